from support.snippets import cases, fiattipo, isengard, lotus, said, yail, yapl

CODE = "float-equality"
MISSES = "warning: `{}` passes `{}` without being exactly equal to it, so this test does not end the loop."
GUESS = "information: Fractions are rounded, so `{}` may pass `{}` without being exactly equal to it."


@cases(
    "snippet, message",
    lotus=(lotus("let x: double; while («x != 1») { x = x + 0.1; }"), MISSES.format("x", 1)),
    yail=(yail("float x = 1;", "while («not (0 == x)») { x -= 0.1; }"), MISSES.format("x", 0)),
    isengard=(isengard("Float x; While («x != 2.0») Begin x = x + 0.2; End"), MISSES.format("x", "2.0")),
    fiattipo=(
        fiattipo("Flutuante X; Enquanto («X != 1.0») Inicio X = X + 0.1; Fim"),
        MISSES.format("X", "1.0"),
    ),
    yapl=(yapl("set x <- 0; loop «x != 1» ^ x <- x + 0.1: @b dspl x; @e"), MISSES.format("x", 1)),
    original=(
        yapl("set x <- 0; loop «x <> 1» ^ x <- x + 0.1: @b dspl x; @e", "original"),
        MISSES.format("x", 1),
    ),
    step_in_a_variable=(yail("float x, by = 0.1;", "while («x != 1») { x += by; }"), MISSES.format("x", 1)),
    interest=(yail("float x = 100;", "while («x != 200») { x *= 1.1; }"), MISSES.format("x", 200)),
    test_of_a_break=(
        lotus("let x: double; while (true) { x = x + 0.1; if («x == 1») { break; } }"),
        MISSES.format("x", 1),
    ),
    test_of_a_flag=(
        yail("float x; bool done;", "while (not done) { x += 0.1; if («x == 1») { done = true; } }"),
        MISSES.format("x", 1),
    ),
    one_test_for_two_jumps=(
        lotus("let x: double; while (true) { x = x + 0.1; if («x == 1») { if (x > 0) { break; } break; } }"),
        GUESS.format("x", 1),
    ),
    one_of_two_ways_out=(
        yail("float x; int n;", "while («x != 1» and n < 50) { x += 0.1; n++; }"),
        GUESS.format("x", 1),
    ),
    start_that_is_read=(
        lotus("let x: double; scan(x); while («x != 0») { x = x - 0.1; }"),
        GUESS.format("x", 0),
    ),
    amounts_that_are_read=(
        yail("float x = 9, paid;", "while («x != 0») { paid = read(); x -= paid; }"),
        GUESS.format("x", 0),
    ),
    limit_too_far_to_try=(yail("float x;", "while («x != 9000») { x += 0.1; }"), GUESS.format("x", 9000)),
)
def test_it_waits_for_equality(snippet, message):
    assert said(snippet, CODE) == [message]


@cases(
    "snippet",
    inequality=yail("float x;", "while (x < 1) { x += 0.1; } write(x == 1);"),
    arrives_after_all=yail("float x;", "while (x != 0.5) { x += 0.1; }"),
    quarters=yail("float x;", "while (x != 2) { x += 0.25; }"),
    halves_from_input=yail("float x;", "x = read(); while (x != 0) { x -= 0.5; }"),
    whole_amounts=yail("float x = 9; int n;", "while (x != 0) { n = read(); x -= n; }"),
    integers=lotus("let i, by: int; scan(by); while (i != 10) { i = i + by; }"),
    doubled_integer=yapl("set x <- 0.5; dspl x; x <- 3; loop x != 10: @b x <- x * 2; @e"),
    no_integers_in_the_language=yapl(
        "def count: by @b set i <- 0; loop i <> 10 ^ i <- i + by: @b dspl i; @e @e exec count <- 2;",
        "original",
    ),
    sentinel=lotus("let x = 1: double; while (x != 0) { scan(x); }"),
    halved_to_nothing=yail("float x = 1;", "while (x != 0) { x /= 2; }"),
    sign_that_turns=yail("float x = 1;", "while (x != 4) { x *= -2; }"),
    until_it_settles=yail("float x = 2, old;", "while (x != old) { old = x; x = (x + 2 / x) / 2; }"),
    limit_that_moves=yail("float x, y = 1;", "while (x != y) { x += 0.1; y = x; }"),
    goes_on_while_equal=yail("float x;", "while (x == 0) { x += 0.1; }"),
    leaves_when_unequal=lotus("let x: double; while (true) { if (x != 0) { break; } x = x + 0.1; }"),
    clamped=yail("float x;", "while (x != 1) { x += 0.1; if (x > 1) { x = 1; } }"),
    clamped_by_a_call=yapl(
        "def clamp: @b check x > 1: @b x <- 1.0; @e @e set x <- 0.0; loop x != 1: @b x <- x + 0.1; !clamp; @e"
    ),
    test_that_ends_nothing=yail("float x;", "while (x < 2) { x += 0.1; if (x == 1) { write(x); } }"),
    counted_loop_has_its_own_end=isengard(
        "Float x; For (Int i = 0, 9) Begin x = x + 0.1; If (x == 0.3) Begin Return 1; End End"
    ),
    move_on_some_passes=yail("float x = 1; int n;", "while (x != 5) { n = read(); if (n > 0) { x *= 2; } }"),
    product_of_another=yail("float x, y = 3;", "while (x != 4) { x = y * 2; y = read(); }"),
    product_up_to_input=yail("float x = 1, top;", "top = read(); while (x != top) { x *= 2; }"),
    limit_first=yail("float x, top = 2;", "while (top != x) { x += 0.5; }"),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []
