from support.snippets import cases, codes, fiattipo, isengard, lotus, said_by, yail, yapl

CODE = "self-assignment"
SAME = "warning: `{}` is given the value that it already has, so nothing changes."


@cases(
    ("snippet", "words"),
    variable=(lotus("let n: int; scan(n); «n = n;» println($n$);"), SAME.format("n")),
    parentheses=(fiattipo("Inteiro N; Entrada(N); «N = (N);»"), SAME.format("N")),
    element=(isengard("Int v[3], i; Input(i); «v[i + 1] = v[i + 1];»"), SAME.format("v[i + 1]")),
    field=(yail("p a;", "«a.x = a.x;»", above="structs { p { int x; }; }"), SAME.format("a.x")),
    whole_vector=(yail("int v[2];", "«v = v;»"), SAME.format("v")),
    dynamic=(yapl("set n <- 1; n <- 1.5; «n <- n;»"), SAME.format("n")),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    another_element=isengard("Int v[3], i; v[i] = v[i + 1];"),
    another_field=yail("p a;", "a.x = a.y;", above="structs { p { int x, y; }; }"),
    position_from_a_call=yail("int v[3];", "v[f()] = v[f()];", above="f() int { f = read(); }"),
    negated=lotus("let n = 1: int; n = -n;"),
    start_of_a_loop=lotus("let i = 2: int; for (i = i; i < 5; i = i + 1) { println($i$); }"),
    declared_again_with_another_type=lotus("let n = 1: int; let n = n: double;"),
    inner_copy=isengard("Int n = 1; If (n > 0) Begin Int n = n; Output(n); End"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


def test_it_is_the_only_diagnostic_of_a_parameter():
    assert codes(yail("", "f(1);", above="f(int n) bool { n = n; }")) == [CODE]
