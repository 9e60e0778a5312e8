from support.lint_cases import cases, codes, said

CODE = "result-never-set"
NEVER = "warning: `f` never assigns its result, so it always gives {}."


@cases(
    ("language", "program", "words"),
    kept_in_a_local=("yail", "«f»(int a) int { local { int m; } m = a; } § write(f(1));", NEVER.format(0)),
    in_a_condition=("yail", "«f»(int a) bool { write(a); } § if (f(1)) { write(2); }", NEVER.format("false")),
    as_an_argument=(
        "yail",
        "«f»() float { write(1); } g(float x) bool { write(x); } § f(); g(f());",
        NEVER.format(0),
    ),
    only_read=("yail", "«f»() int { write(f); } § write(f());", NEVER.format(0)),
)
def test_found(language, program, words):
    assert set(said(CODE, language, program)) == {words}


@cases(
    ("language", "program"),
    assigned=("yail", "f(int a) int { f = a; } § write(f(1));"),
    assigned_in_a_branch=("yail", "f(int a) int { if (a > 0) { f++; } } § write(f(1));"),
    input=("yail", "f() int { f = read(); } § write(f());"),
    counter_of_a_loop=("yail", "f() int { for (f, 1, 3, 1) { write(1); } } § write(f());"),
    procedure=("yail", "f() int { write(1); } g() int { g = 2; } § f(); write(g());"),
    never_called=("yail", "f() int { write(1); } §"),
    struct=("yail", "structs { p { int x; }; } § local { p a; } write(a.x);"),
)
def test_left_alone(language, program):
    assert said(CODE, language, program) == []


@cases(
    "program",
    in_the_function="f() int { ff = 1; } § write(f());",
    in_the_caller="f() int { write(1); } § write(f(), x);",
)
def test_an_error_is_the_only_diagnostic(program):
    assert codes("yail", program) == ["undefined-name"]
