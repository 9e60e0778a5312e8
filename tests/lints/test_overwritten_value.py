from lotus_lang.diagnostics.catalogue import render
from support.snippets import cases, codes, fiattipo, found_by, isengard, lotus, said_by, yail, yapl

CODE = "overwritten-value"
LOST = "warning: This value of `{}` is never used: it is replaced before anything reads it."
INPUT = "information: What is read into `{}` here is never used: it is replaced first."


@cases(
    ("snippet", "words"),
    constant=(yapl("set «n» <- 100; n <- 15; dspl n;"), LOST.format("n")),
    across_the_entry_point=(
        yapl("def start_point: @b n <- 15; dspl n; @e set «n» <- 100;"),
        LOST.format("n"),
    ),
    calculation=(isengard("Int a, r; Input(a); «r» = a * 2; r = a * 3; Output(r);"), LOST.format("r")),
    in_every_branch=(
        lotus("let a, r: int; «r» = a * 2; if (a > 0) { r = 1; } else { r = 2; } println($r$);"),
        LOST.format("r"),
    ),
    missing_else=(
        fiattipo("Inteiro A, R; Se (A > 0) Inicio «R» = 1; Fim R = 2; Imprimir(R);"),
        LOST.format("R"),
    ),
    update=(lotus("let a, r: int; scan(r); «r» = r + 1; r = a * 2; println($r$);"), LOST.format("r")),
    result=(
        yail("", "write(f(1));", above="f(int n) int { if (n < 0) { «f» = -n; } f = n; }"),
        LOST.format("f"),
    ),
    element=(isengard("Int v[3]; «v[0]» = 5; v[1] = 6; v[0] = 7;"), LOST.format("v[0]")),
    field=(yail("p a;", "«a.x» = 5; a.x = 6;", above="structs { p { int x, y; }; }"), LOST.format("a.x")),
    past_a_call_that_does_not_read_it=(
        yapl("def f: @b dspl 1; @e set «n» <- 7; !f; n <- 8; dspl n;"),
        LOST.format("n"),
    ),
    input_replaced=(lotus("let n: int; scan(«n»); n = 5; println($n$);"), INPUT.format("n")),
    input_meant_for_its_twin=(
        lotus("let a, b: int; scan(«a»); scan(a); println($a + b$);"),
        INPUT.format("a"),
    ),
    local_with_a_first_value=(isengard("Int «n» = 7; n = 8; Output(n);"), LOST.format("n")),
    global_set_twice=(isengard("«g» = 7; g = 8; Output(g);", above="Int g;"), LOST.format("g")),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    read_between=lotus("let n = 7: int; println($n$); n = 8; println($n$);"),
    built_on=lotus("let n = 7: int; n = n + 1; println($n$);"),
    placeholder=lotus("let n = -1: int; n = 8; println($n$);"),
    placeholder_in_a_loop=lotus("let n: int; while (n < 9) { let k = 1: int; k = n + 2; n = k; }"),
    placeholder_set_in_a_loop=lotus("let n, k: int; while (n < 9) { k = 0; k = n + 2; n = k; }"),
    placeholder_in_an_element=isengard("Int v[3], a; If (a > 0) Begin v[0] = 0; v[0] = 7; End"),
    replaced_on_one_path=lotus("let a: int; let r = a * 2: int; if (a > 0) { r = 1; } println($r$);"),
    kept_on_an_early_exit=isengard(
        "",
        above="Int g; Funct Int f(Int a) Begin g = a * 2; If (a > 0) Begin Return 1; End g = 3; "
        "Return g; End",
    ),
    read_on_the_next_pass=lotus(
        "let a, r: int; while (a < 9) { a = a + r; r = a * 2; if (a < 3) { continue; } r = 1; }"
    ),
    default_for_the_branches=lotus(
        "let a: int; let r = 9: int; if (a > 0) { r = 1; } else { r = 2; } println($r$);"
    ),
    default_for_input=lotus("let n = 7: int; scan(n); println($n$);"),
    default_for_a_counter=lotus("let i = 7: int; for (i = 0; i < 3; i = i + 1) { println($i$); }"),
    declared_again=lotus("let n = 7: int; let n = 8: int; println($n$);"),
    default_of_a_global=isengard("limit = 60; Output(limit);", above="Int limit = 50;"),
    cleared_after_its_last_use=lotus("let n: int; scan(n); n = n + 1; n = 0; println($n$);"),
    last_step_of_a_count=lotus("let a, n: int; if (a > 0) { n = n + 1; } n = 7; println($n$);"),
    read_by_a_call=yapl("def f: @b dspl n; @e set n <- 7; !f; n <- 8; dspl n;"),
    stored_to_make_a_call=yail("int r;", "r = f(); r = 7; write(r);", above="f() int { f = read(); }"),
    stored_to_resize=yail("int v[2]; int r;", "r = resize(v, 3); r = 7; write(r);"),
    input_skipped=lotus("let n, one = 1: int; scan(n); scan(n); println($n + one$);"),
    never_read=lotus("let n = 7: int; n = 8;"),
    whole_vector=yail("int v[] = {4, 5}; int w[2];", "v = w; write(v[0]);"),
    another_position=isengard("Int v[3], i; v[i] = 5; i = 2; v[i] = 6;"),
    element_used_as_a_position=isengard("Int v[9], w[9]; v[0] = 5; v[1] = 2; w[v[0]] = 1; v[0] = 6;"),
    element_built_on=yail("int v[3];", "v[0] = 5; v[1] = 2; v[0] += 1;"),
    element_read_by_another_name=isengard(
        "", above="Funct Void f(Int v[], Int w[]) Begin Int t; v[0] = 5; t = w[0]; v[0] = 6; End"
    ),
    expressions_tried_out=lotus(
        "let a, r: int; r = a + 2; r = a - 2; r = a * 2; r = a / 2; r = a % 2; println($r$);"
    ),
    read_in_the_test_of_a_loop=lotus(
        "let a, r: int; while (r < 9) { r = a * 2; if (a < 3) { continue; } r = 1; } r = 2;"
    ),
    replaced_only_by_the_next_pass=lotus(
        "let a, r: int; println($r$); while (true) { scan(a); r = a * 2; } r = 1;"
    ),
    default_for_a_later_branch=lotus(
        "let a, r: int; r = 9; if (a > 0) { r = 1; println($r$); } r = 2; println($r$);"
    ),
    flag_that_a_pass_clears=lotus("let a, r: int; while (a < 9) { if (a > 3) { r = 5; } r = 2; a = a + r; }"),
    twin_of_another_type=lotus("let n: int; let s: string; scan(n); scan(n); println($n$ $s$);"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


@cases(
    ("program", "hint"),
    branch=("if (a > 0) { «r» = a; } r = 2;", "The later assignment runs in every case."),
    loop=("while (a > 0) { «r» = a; a = a - 1; } r = 2;", "Check whether one of the two"),
    straight=("«r» = a; r = 2;", "Check whether one of the two"),
)
def test_only_a_branch_gets_the_hint_about_branches(program, hint):
    (problem,) = found_by(lotus(f"let a, r: int; {program} println($r$);"), CODE)
    assert render(problem.hint).startswith(hint)


def test_the_replacement_that_is_shown_is_another_statement():
    snippet = lotus("let a, r: int; while (true) { «r» = a * 2; if (a > 0) { r = 7; println($r$); } }")
    (problem,) = found_by(snippet, CODE)
    assert [label.start for label in problem.related] == [snippet.source.index("r = 7")]


def test_a_self_assignment_is_reported_as_that():
    assert codes(lotus("let a, r: int; scan(r); r = r; r = a + 1; println($r$);")) == ["self-assignment"]
