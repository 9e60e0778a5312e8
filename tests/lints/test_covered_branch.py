from support.snippets import advice, cases, codes, fiattipo, isengard, lotus, said, yail, yapl

CODE = "covered-branch"
TAKEN = "warning: `{}` is never true here: every value that meets it has already been taken by `{}`."
SAME = "warning: `{}` has already been tested, and was false, so it is never true here."
TOGETHER = "warning: `{}` is never true here: the tests before it have already ruled it out."
INSIDE = "warning: `{}` is never true here, because the program gets here only when `{}` is true."


def given(statements, of="int"):
    """Reads `a` and `b`. In the statements, `…` stands for a block."""
    statements = statements.replace("…", "{ println(é); }")
    return lotus(f"let a, b: {of}; scan(a, b); println($a$ $b$);\r\n{statements}")


@cases(
    "snippet, message",
    lotus=(given("if (a >= 5) … elsif («a >= 9») …"), TAKEN.format("a >= 9", "a >= 5")),
    yail=(
        yail("float x;", "x = read(); if (x < 9) { write(1); } else { if («x < 2.5») { write(2); } }"),
        TAKEN.format("x < 2.5", "x < 9"),
    ),
    isengard=(
        isengard("Int n; Input(n); If (n > 0) Begin Return 1; End If («n == 5») Begin Return 2; End"),
        TAKEN.format("n == 5", "n > 0"),
    ),
    fiattipo=(
        fiattipo("Inteiro N; Entrada(N); Se (N > 5) Inicio Se («N < 2») Inicio Imprimir(N); Fim Fim"),
        INSIDE.format("N < 2", "N > 5"),
    ),
    yapl=(
        yapl('set s <- "a"; check s == "b": @b dspl 1; @e nottrue: @b check «s == "b"»: @b dspl 2; @e @e'),
        SAME.format('s == "b"'),
    ),
    mirrored=(given("if (a > b) … elsif («b < a») …"), TAKEN.format("b < a", "a > b")),
    fizz_buzz=(
        given("if (a % 3 == 0) … elsif (a % 5 == 0) … elsif («a % 3 == 0 && a % 5 == 0») …"),
        TAKEN.format("a % 3 == 0 && a % 5 == 0", "a % 5 == 0"),
    ),
    together=(given("if (a < 0) … elsif (a > 0) … elsif («a != 0») …"), TOGETHER.format("a != 0")),
    past_other_statements=(given("if (a > 5) { b = 1; if («a < 2») … }"), INSIDE.format("a < 2", "a > 5")),
    once_for_a_dead_branch=(
        given("if (a > 5) … elsif («a > 7») { if (a > 9) … }"),
        TAKEN.format("a > 7", "a > 5"),
    ),
)
def test_ruled_out(snippet, message):
    assert said(snippet, CODE) == [message]


@cases(
    "statements, hint",
    order=("if (a > 5) … elsif (a > 9) …", "Test the narrowest case first, or correct the condition."),
    same=("if (a > 5) … elsif (a > 5) …", "One of the two was probably meant to be different."),
    inside=("if (a > 5) { if (a < 2) … }", "Move this test out of the other one, or correct the condition."),
)
def test_the_advice_fits_the_mistake(statements, hint):
    assert advice(given(statements)) == [hint, ("a > 5", "This test comes first.")]


@cases(
    "snippet",
    narrowest_first=given("if (a >= 9) … elsif (a >= 5) …"),
    separate_ifs=given("if (a >= 5) … if (a >= 9) …"),
    needless_but_true=given("if (a > 5) … elsif (a <= 5) …"),
    other_variable=given("if (a > 5) … elsif (b > 9) …"),
    fraction_between=given("if (a >= 5) … elsif (a > 4) …", "double"),
    negative_remainder=given("if (a % 2 == 0) … elsif (a % 2 == 1) … elsif (a % 2 != 0) …"),
    read_again=given("if (a > 5) { scan(a); if (a < 2) … }"),
    other_side_changed=given("if (a > 5 && b > 0) … else { b = 1; if (a > 5 && b > 0) … }"),
    switch=given("if (true) … elsif (a > 0) …"),
    sample=lotus("let n = 5: int; if (n > 0) { println(a); } elsif (n < 0) { println(b); }"),
    ruled_out_by_a_loop=given("for (let i = 0: int; i < 5; i = i + 1) { if (i == 7) … }"),
    loop_under_an_if=given("if (a > 5) { while (a < 2) { scan(a); } }"),
    on_a_later_pass=given("if (a > 5) { while (b < 9) { if (a < 2) … a = a - 1; b = b + 1; } }"),
    element_changed=isengard("Int v[1]; If (v[0] < 1) Begin v[0] = 5; If (v[0] > 2) Begin Return 1; End End"),
    changed_by_a_call=yapl("def up: @b n <- 9; @e set n; check n < 1: @b !up; check n > 5: @b dspl n; @e @e"),
    changed_by_a_call_in_the_test=yail(
        "",
        "if (n > 0) { write(1); } else { if (next() and n > 0) { write(2); } }",
        "global { int n; } next() bool { n = read(); next = true; }",
    ),
    ruled_out_by_a_loop_before_another_if=given(
        "for (let i = 0: int; i < 5; i = i + 1) { if (i == 7) … if (a > 0) … }"
    ),
    two_switches=yail(
        "int n;",
        "n = read(); if (n > 0 and A) { write(1); } else { if (n > 0 and B) { write(2); } }",
        "const { bool A = true, B = true; }",
    ),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []


@cases(
    "statements",
    impossible="if (a == 3) … elsif (a < 0 && a > 9) …",
    after_one_that_is_always_true="if (a != 1 || a != 2) … elsif (a == 1) …",
)
def test_a_constant_condition_is_reported_once(statements):
    assert codes(given(statements)) == ["constant-condition"]
