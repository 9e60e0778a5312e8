from support.snippets import cases, fiattipo, isengard, lotus, said, yail, yapl

CODE = "self-comparison"
POINT = "structs { point { int x, y; }; }"


@cases(
    "snippet, value, truth",
    lotus=(lotus("let a: int; scan(a); println($«a + 1 <= a + 1»$);"), "a + 1", "true"),
    yail=(yail("point p;", "write(«p.x != p.x»);", POINT), "p.x", "false"),
    isengard=(isengard("Int v[2]; Int i; Outputln(«v[i] > v[i]»);"), "v[i]", "false"),
    fiattipo=(fiattipo("Flutuante X; Imprimir(«X < X»);"), "X", "false"),
    yapl=(yapl('set a <- 1; dspl a; a <- "x"; check «a == (a)»: @b dspl 1; @e'), "a", "true"),
)
def test_both_sides_are_the_same(snippet, value, truth):
    assert said(snippet, CODE) == [f"warning: `{value}` is compared with itself, so this is always {truth}."]


@cases(
    "snippet",
    other_position=isengard("Int v[2]; Int i; Outputln(v[i] > v[i + 1]);"),
    other_field=yail("point p;", "write(p.x == p.y);", POINT),
    other_struct=yail("point p, q;", "write(p.x == q.x);", POINT),
    other_operator=lotus("let a: int; scan(a); println($a + 2 == a * 2$);"),
    two_calls=yail("", "write(next() == next());", "next() int { next = read(); }"),
    endless_loop=lotus("while (1 == 1) { println(a); }"),
    test_for_not_a_number=lotus("let x: double; scan(x); println($x != x$);"),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []
