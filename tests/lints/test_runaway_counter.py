from support.snippets import advice, cases, codes, fiattipo, isengard, lotus, said, yail, yapl

CODE = "runaway-counter"
FALLS = "warning: `{}` goes down, but it must go up to `{}` to end this loop."
RISES = "warning: `{}` goes up, but it must go down to `{}` to end this loop."
OVER = "warning: `{}` steps from {} to {}, over `{}`, so the loop does not stop there."


@cases(
    "snippet, message",
    lotus=(lotus("for (let i = 0: int; «i < 5»; i = i - 1) { println($i$); }"), FALLS.format("i", 5)),
    yail=(yail("int n;", "n = read(); while («n > 0») { write(n); n++; }"), RISES.format("n", 0)),
    isengard=(isengard("For (Int «i = 0, 5, ~1») Begin Outputln(i); End"), FALLS.format("i", 5)),
    fiattipo=(fiattipo("Inteiro N = 3; Enquanto («0 < N») Inicio N = 1 + N; Fim"), RISES.format("N", 0)),
    yapl=(yapl("set i <- 5; loop «i >= 1» ^ i <- i + 1: @b dspl i; @e"), RISES.format("i", 1)),
    negated=(yail("int i;", "while («not (i >= 5)») { i--; }"), FALLS.format("i", 5)),
    step_in_a_variable=(
        lotus("let i = 0, by = -2: int; while («i < 5») { i = i + by; }"),
        FALLS.format("i", 5),
    ),
    every_branch=(
        lotus("let i: int; while («i < 5») { if (i % 2 == 0) { i = i - 1; } else { i = i - 3; } }"),
        FALLS.format("i", 5),
    ),
    counted_from_afar=(isengard("For (Int «i = 3, 9, ~1») Begin Outputln(i); End"), FALLS.format("i", 9)),
    counted_up_to_input=(
        isengard("Int n; Input(n); For (Int «i = 0, n, ~1») Begin Outputln(i); End"),
        FALLS.format("i", "n"),
    ),
    sides_of_an_or=(
        lotus("let i, k: int; while («i < 5 || k < 5») { i = i - 1; k = k - 1; }"),
        FALLS.format("i", 5),
    ),
    over_the_limit=(lotus("let i = 1: int; while («i != 10») { i = i + 2; }"), OVER.format("i", 9, 11, 10)),
    over_it_downward=(yail("int i = 7;", "while («i != 0») { i -= 3; }"), OVER.format("i", 1, -2, 0)),
    whole_floats=(
        yapl("set i <- 0; loop «i <> 10» ^ i <- i + 3: @b dspl i; @e", "original"),
        OVER.format("i", 9, 12, 10),
    ),
    huge=(
        yail("int i = 1;", "while («i != 40000000000») { i += 2; }"),
        OVER.format("i", 39999999999, 40000000001, 40000000000),
    ),
    away_from_the_one_value=(lotus("let i = 5: int; while («i != 0») { i = i + 1; }"), RISES.format("i", 0)),
    away_by_fractions=(yail("float x;", "while («x != 1.0») { x -= 0.1; }"), FALLS.format("x", "1.0")),
    after_a_test_of_input=(
        lotus("let n: int; scan(n); if (n > 9) { println(a); } while («n > 0») { n = n + 1; }"),
        RISES.format("n", 0),
    ),
    after_a_test_of_something_else=(
        lotus("let n = 3, k = 1: int; if (k > 0) { while («n > 0») { n = n + 1; } }"),
        RISES.format("n", 0),
    ),
    before_a_test=(
        lotus("let n = 3: int; while («n > 0») { n = n + 1; } n = 1; if (n > 0) { println(a); }"),
        RISES.format("n", 0),
    ),
)
def test_it_does_not_arrive(snippet, message):
    assert said(snippet, CODE) == [message]


@cases(
    "snippet, expected",
    away=(
        lotus("let i: int; while (i < 5) { i = i - 1; }"),
        [
            "Check the sign of the step, and the direction of the comparison.",
            ("i = i - 1;", "It moves here."),
        ],
    ),
    over=(
        lotus("let i: int; while (i != 5) { i = i + 2; }"),
        ["Check the start and the step, or compare with `<` or `>`.", ("i = i + 2;", "It moves here.")],
    ),
    counted=(
        isengard("For (Int i = 0, 5, ~1) Begin Outputln(i); End"),
        ["This kind of loop can only count up. To count down, use a loop with a condition."],
    ),
)
def test_the_advice_fits_the_loop(snippet, expected):
    assert advice(snippet) == expected


@cases(
    "snippet",
    up=lotus("for (let i = 0: int; i < 5; i = i + 1) { println($i$); }"),
    down=yail("int i;", "for (i, 5, 1, -1) { write(i); }"),
    step_that_is_read=yail("int i, by;", "by = read(); for (i, 1, 5, by) { write(i); }"),
    taking_a_negative=lotus("let i: int; while (i < 5) { i = i - -1; }"),
    step_that_turns=lotus("let i = 0, by = -1: int; while (i < 5) { i = i + by; by = by + 1; }"),
    limit_that_comes_closer=lotus("let i = 0, n = 5: int; while (i < n) { i = i - 1; n = n - 2; }"),
    forward_and_back=lotus("let i: int; while (i < 9) { i = i + 3; println($i$); i = i - 1; }"),
    back_and_forward=lotus("let i = 9: int; while (i > 0) { i = i - 3; println($i$); i = i + 1; }"),
    also_read=lotus("let i: int; while (i < 9) { scan(i); i = i - 1; }"),
    way_out=lotus("let i = 1: int; while (i > 0) { i = i + 1; if (i % 7 == 0) { break; } }"),
    other_side_of_an_and=lotus("let i: int; while (i >= 0 && i < 5) { i = i + 1; }"),
    side_of_an_or_that_need_not_hold=lotus("let t: int; scan(t); while (t < 0 || t > 9) { t = t - 1; }"),
    lands_on_the_limit=lotus("let i = 0: int; while (i != 10) { i = i + 2; }"),
    starts_on_the_limit=lotus("let i = 0, n = 0: int; while (i != n) { i = i - 2; }"),
    start_that_is_read=lotus("let i: int; scan(i); while (i != 0) { i = i - 2; }"),
    limit_that_is_read=lotus("let i, n: int; scan(n); while (i != n) { i = i + 2; }"),
    uneven_steps=lotus("let i: int; while (i != 3) { if (i == 0) { i = i + 2; } else { i = i + 1; } }"),
    exact_fractions=yail("float x;", "while (x != 3.0) { x += 1.5; }"),
    sample_kept_out=lotus("let n = 7: int; if (n % 2 == 0) { while (n != 0) { n = n - 2; } }"),
    step_kept_out=lotus("let i = 0, by = -1: int; if (by > 0) { while (i < 5) { i = i + by; } }"),
    constant_kept_out=yail(
        "int i;", "if (N % 2 == 0) { while (i != N) { i += 2; } }", "const { int N = 7; }"
    ),
    counter_changed_by_a_call=isengard(
        "Int i; While (i < 5) Begin i = i - 1; up(i); End", "Funct Void up(Int n) Begin n = n + 2; End"
    ),
    limit_changed_by_a_call=yapl(
        "def cut: @b n <- n - 2; @e set n <- 5; set i <- 0; loop i < n ^ i <- i - 1: @b !cut; @e"
    ),
    step_changed_by_a_call=yapl(
        "def turn: @b by <- 1; @e set by <- -1; set i <- 0; loop i < 5 ^ i <- i + by: @b !turn; @e"
    ),
    over_a_limit_that_is_an_order=lotus("for (let i = 0: int; i < 5; i = i + 2) { println($i$); }"),
    fractions_that_land=yail("float x = 0.5;", "while (x != 8) { x += 2.5; }"),
    amounts_that_are_read=lotus("let n, k: int; scan(n); while (n > 0) { scan(k); n = n - k; }"),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []


@cases(
    "snippet",
    fails_at_once=lotus("for (let i = 0: int; i > 5; i = i + 1) { println($i$); }"),
    countdown_from_input=isengard("Int n; Input(n); For (Int i = n, 0, ~1) Begin Outputln(i); End"),
)
def test_a_loop_that_does_not_start_is_told_just_that(snippet):
    assert codes(snippet) == ["loop-never-runs"]
