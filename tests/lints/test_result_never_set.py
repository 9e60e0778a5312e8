from support.snippets import cases, codes, said_by, yail

CODE = "result-never-set"
NEVER = "warning: `f` never assigns its result, so it always gives {}."


@cases(
    ("snippet", "words"),
    kept_in_a_local=(
        yail("", "write(f(1));", above="«f»(int a) int { local { int m; } m = a; }"),
        NEVER.format(0),
    ),
    in_a_condition=(
        yail("", "if (f(1)) { write(2); }", above="«f»(int a) bool { write(a); }"),
        NEVER.format("false"),
    ),
    as_an_argument=(
        yail("", "f(); g(f());", above="«f»() float { write(1); } g(float x) bool { write(x); }"),
        NEVER.format(0),
    ),
    only_read=(yail("", "write(f());", above="«f»() int { write(f); }"), NEVER.format(0)),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    assigned=yail("", "write(f(1));", above="f(int a) int { f = a; }"),
    assigned_in_a_branch=yail("", "write(f(1));", above="f(int a) int { if (a > 0) { f++; } }"),
    input=yail("", "write(f());", above="f() int { f = read(); }"),
    counter_of_a_loop=yail("", "write(f());", above="f() int { for (f, 1, 3, 1) { write(1); } }"),
    procedure=yail("", "f(); write(g());", above="f() int { write(1); } g() int { g = 2; }"),
    never_called=yail("", "", above="f() int { write(1); }"),
    struct=yail("p a;", "write(a.x);", above="structs { p { int x; }; }"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


@cases(
    "snippet",
    in_the_function=yail("", "write(f());", above="f() int { ff = 1; }"),
    in_the_caller=yail("", "write(f(), x);", above="f() int { write(1); }"),
)
def test_an_error_is_the_only_diagnostic(snippet):
    assert codes(snippet) == ["undefined-name"]
