from support.lint_cases import cases, codes, said

CODE = "self-assignment"
SAME = "warning: `{}` is given the value that it already has, so nothing changes."


@cases(
    ("language", "program", "words"),
    variable=("lotus", "let n: int; scan(n); «n = n;» println($n$);", SAME.format("n")),
    parentheses=("fiattipo", "Inteiro N; Entrada(N); «N = (N);»", SAME.format("N")),
    element=("isengard", "Int v[3], i; Input(i); «v[i + 1] = v[i + 1];»", SAME.format("v[i + 1]")),
    field=("yail", "structs { p { int x; }; } § local { p a; } «a.x = a.x;»", SAME.format("a.x")),
    whole_vector=("yail", "local { int v[2]; } «v = v;»", SAME.format("v")),
    dynamic=("yapl", "set n <- 1; n <- 1.5; «n <- n;»", SAME.format("n")),
)
def test_found(language, program, words):
    assert set(said(CODE, language, program)) == {words}


@cases(
    ("language", "program"),
    another_element=("isengard", "Int v[3], i; v[i] = v[i + 1];"),
    another_field=("yail", "structs { p { int x, y; }; } § local { p a; } a.x = a.y;"),
    position_from_a_call=("yail", "f() int { f = read(); } § local { int v[3]; } v[f()] = v[f()];"),
    negated=("lotus", "let n = 1: int; n = -n;"),
    start_of_a_loop=("lotus", "let i = 2: int; for (i = i; i < 5; i = i + 1) { println($i$); }"),
    declared_again_with_another_type=("lotus", "let n = 1: int; let n = n: double;"),
    inner_copy=("isengard", "Int n = 1; If (n > 0) Begin Int n = n; Output(n); End"),
)
def test_left_alone(language, program):
    assert said(CODE, language, program) == []


def test_it_is_the_only_diagnostic_of_a_parameter():
    assert codes("yail", "f(int n) bool { n = n; } § f(1);") == [CODE]
