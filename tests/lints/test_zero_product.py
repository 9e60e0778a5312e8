from support.snippets import (
    cases,
    codes,
    fiattipo,
    has_fix,
    isengard,
    lotus,
    printed_after_fix,
    said_by,
    yail,
    yapl,
)

CODE = "zero-product"
ZERO = "warning: `{}` starts at 0, so multiplying it always gives 0."
BY_COUNTER = "warning: On the first pass `{}` is 0, so `{}` becomes 0 and stays 0."


@cases(
    ("snippet", "words"),
    default=(yail("int i, p;", "for (i, 1, 5, 1) { «p *= i;» }"), ZERO.format("p")),
    written=(
        yapl("set p <- 0; set i <- 1; loop i < 5 ^ i <- i + 1: @b «p <- 2 * p;» p <- p * i; @e"),
        ZERO.format("p"),
    ),
    decimal=(
        fiattipo("Flutuante P = 0.0; Repita (Inteiro I = 0, 1, 3) Inicio «P = P * 1.1;» Fim"),
        ZERO.format("P"),
    ),
    truncated=(
        lotus("let p: int; for (let i = 1: int; i < 5; i = i + 1) { «p = p * 1.5;» }"),
        ZERO.format("p"),
    ),
    then_divided=(isengard("Int c; For (Int i = 1, 4) Begin «c = c * (9 - i) / i;» End"), ZERO.format("c")),
    default_without_a_loop=(isengard("Int p, n; Input(n); «p = p * n;»"), ZERO.format("p")),
    result=(
        yail("", "", above="f(int n) int { local { int i; } for (i, 1, n, 1) { «f *= i;» } }"),
        ZERO.format("f"),
    ),
    a_global=(
        isengard("f();", above="Int p; Funct Void f() Begin For (Int i = 1, 4) Begin «p = p * i;» End End"),
        ZERO.format("p"),
    ),
    two_starts=(
        lotus("let a, p: int; if (a > 0) { p = 0; } while (a < 5) { «p = p * 2;» a = a + 1; }"),
        ZERO.format("p"),
    ),
    counter=(isengard("Int p = 1; For (Int i = 0, 5) Begin «p = p * i;» End"), BY_COUNTER.format("i", "p")),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    starts_at_one=yail("int i, p = 1;", "for (i, 1, 5, 1) { p *= i; }"),
    set_on_one_path=lotus("let a, p: int; if (a > 0) { p = 1; } while (a < 5) { p = p * 2; a = a + 1; }"),
    digits=lotus("let n, d: int; while (d < 5) { n = n * 10; n = n + d; d = d + 1; }"),
    digits_at_once=lotus("let n, d: int; while (d < 5) { n = n * 10 + d; d = d + 1; }"),
    input=lotus("let p: int; scan(p); while (p < 99) { p = p * 2; }"),
    sample_of_data=lotus("let p = 0: int; p = p * 2;"),
    parameter=yail("", "", above="f(int p) int { while (p < 99) { p *= 2; } f = p; }"),
    set_by_write_back=isengard(
        "Int p; f(p); For (Int i = 1, 4) Begin p = p * i; End", above="Funct Void f(Int n) Begin n = 1; End"
    ),
    global_set_elsewhere=isengard(
        "p = 1; f();", above="Int p; Funct Void f() Begin For (Int i = 1, 4) Begin p = p * i; End End"
    ),
    global_written_back=isengard(
        "one(p); f();",
        above="Int p; Funct Void one(Int n) Begin n = 1; End "
        "Funct Void f() Begin For (Int i = 1, 4) Begin p = p * i; End End",
    ),
    global_is_a_parameter=yapl(
        "set p; def g: p @b !f; @e def f: @b loop p < 99: @b p <- p * 2; @e @e !g <- 1;"
    ),
    never_set=yapl("def f: @b set i; loop i < 3 ^ i <- i + 1: @b set p <- p * 2; @e @e !f;"),
    not_set_yet=yapl("set i; loop i < 3 ^ i <- i + 1: @b p <- p * 2; @e set p;"),
    divisor=lotus("let p, i = 1: int; while (i < 5) { p = i * 2 / p; i = i + 1; }"),
    counter_plus_one=isengard("Int p = 1; For (Int i = 0, 5) Begin p = p * (i + 1); End"),
    counter_moves_first=lotus("let i, p = 1: int; while (i < 5) { i = i + 1; p = p * i; }"),
    first_pass_is_skipped=isengard("Int p = 1; For (Int i = 0, 5) Begin If (i > 0) Begin p = p * i; End End"),
    started_again_in_the_loop=isengard(
        "Int p = 1; For (Int i = 0, 5) Begin p = p * i; Output(p); p = 3; End"
    ),
    started_again_by_a_call=yapl(
        "def f: @b p <- 3; @e set p <- 1; set i; loop i < 5 ^ i <- i + 1: @b p <- p * i; !f; @e"
    ),
    sum_of_products=isengard("Int s, n; Input(n); s = s + n * 2;"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


@cases(
    ("snippet", "printed"),
    integer=(
        lotus("let p = 0: int; for (let i = 1: int; i < 5; i = i + 1) { p = p * i; } println($p$);"),
        "24\n",
    ),
    decimal=(isengard("Float p = 0.0; For (Int i = 0, 3) Begin p = p * 2.0; End Output(p);"), "8.0"),
    set_again_afterwards=(
        lotus("let p = 0: int; while (p < 5) { p = p * 2; } println($p$); p = 3; println($p$);"),
        "8\n3\n",
    ),
)
def test_the_fix_gives_what_was_meant(snippet, printed):
    assert printed_after_fix(snippet, CODE) == printed


@cases(
    "snippet",
    no_value=yail("int i, p;", "for (i, 1, 5, 1) { p *= i; }"),
    named_constant=yail("int i, p = none;", "for (i, 1, 5, 1) { p *= i; }", above="const { int none = 0; }"),
    two_starts=yail("int i, p = 0;", "if (i > 0) { p = 0; } for (i, 1, 5, 1) { p *= i; }"),
)
def test_only_one_written_zero_has_a_fix(snippet):
    assert not has_fix(snippet, CODE)


def test_a_function_with_an_error_may_set_the_global():
    snippet = yail("", "p = missing; f();", above="global { int p; } f() bool { while (p < 9) { p *= 2; } }")
    assert CODE not in codes(snippet)
