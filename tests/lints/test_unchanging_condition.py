from support.snippets import advice, cases, codes, fiattipo, isengard, lotus, said, yail, yapl

CODE = "unchanging-condition"
STUCK = "warning: Nothing in this loop changes `{}`, so once it starts it never ends."
AFTER_FIRST = (
    "warning: Nothing in this loop changes `{}`, so if it does not end on its first pass, it never ends."
)
KEPT = (
    "warning: Every value that this loop gives `{}` keeps its condition true, so "
    "once it starts it never ends."
)
SET_BACK = "warning: Every pass sets `{}` back to the same value, so once this loop starts it never ends."
SKIPPED = "information: When `{}` is {}, nothing changes `{}`, so the loop repeats that pass for ever."
POINT = "structs { point { int x, y; int near[2]; }; }"


@cases(
    "snippet, names",
    lotus=(lotus("let i = 0: int; while («i < 3») { println($i$); }"), "i"),
    yail=(yail("int i, n;", "n = read(); while («i < n») { write(i); }"), "i, n"),
    isengard=(isengard("Int i; While («i < 3») Begin Outputln(i); End"), "i"),
    fiattipo=(fiattipo("Inteiro I; Enquanto («I < 3») Inicio Imprimir(I); Fim"), "I"),
    yapl=(yapl("set i <- 0; set k <- 0; loop «i < 3» ^ k <- k + 1: @b dspl k; @e"), "i"),
    after_accents_and_crlf=(lotus("println(ação);\r\nlet i: int;\r\nwhile («(i) < 3») { println(é); }"), "i"),
    field=(yail("point p;", "while («p.x < 3») { p.y++; }", POINT), "p.x"),
    position=(isengard("Int v[2]; Int i; While («v[i] == 0») Begin Outputln(i); End"), "i"),
    counter_up_to_a_length=(isengard("Int v[2]; Int i; While («i < @v») Begin v[i] = 1; End"), "i"),
    length_alone=(yail("int v[2];", "while («size(v) < 3») { v[0] = 1; }"), "size(v)"),
    continue_is_no_way_out=(
        lotus("let i, k: int; while («i < 3») { scan(k); if (k > 0) { continue; } println(a); }"),
        "i",
    ),
    call_that_only_reads=(
        isengard(
            "Int i; While («i < 3») Begin show(i); End", "Funct Void show(Int n) Begin Outputln(n); End"
        ),
        "i",
    ),
    local_array_beside_a_shared_one=(
        isengard("Int v[2]; While («v[0] < 3») Begin g[0] = 1; Outputln(g[1]); End", "Int g[2];"),
        "v",
    ),
    shared_array_beside_a_local_one=(
        isengard("Int v[2]; While («g[0] < 3») Begin v[0] = 1; Outputln(v[1]); End", "Int g[2];"),
        "g",
    ),
    globals_that_are_values=(yail("", "while («a[0] < 3») { b[0]++; }", "global { int a[2], b[2]; }"), "a"),
)
def test_nothing_changes_the_condition(snippet, names):
    assert said(snippet, CODE) == [STUCK.format(names)]


@cases(
    "snippet, message",
    fixed_way_out=(
        lotus("let i, k: int; scan(k); while («i < 3») { if (k > 0) { break; } println(a); }"),
        AFTER_FIRST.format("i"),
    ),
    search_that_stands_still=(
        isengard(
            "Int v[2]; Int i; Bool f; While («i < 2 And Not f») Begin If (v[i] > 0) Begin f = True; End End"
        ),
        AFTER_FIRST.format("i"),
    ),
    plus_one=(lotus("let i: int; while («i < 3») { println($i$); i = +1; }"), KEPT.format("i")),
    flag_set_the_wrong_way=(
        yail("bool done; int k;", "while («not done») { k = read(); if (k == 0) { done = false; } }"),
        KEPT.format("done"),
    ),
    set_again=(yapl("set i <- 1; loop «i < 3»: @b dspl i; set i; @e"), KEPT.format("i")),
    start_inside=(
        lotus("let i: int; while («i < 3») { i = 0; println($i$); i = i + 1; }"),
        SET_BACK.format("i"),
    ),
    step_under_an_if=(
        lotus("let i: int; while («i < 9») { if (i % 2 == 0) { i = i + 1; } }"),
        SKIPPED.format("i % 2 == 0", "false", "i"),
    ),
    continue_before_the_step=(
        lotus("let i: int; while («i < 9») { if (i == 4) { continue; } i = i + 1; }"),
        SKIPPED.format("i == 4", "true", "i"),
    ),
    flag_on_what_is_read_once=(
        yail("bool done; int k;", "k = read(); while («not done») { if (k == 0) { done = true; } }"),
        AFTER_FIRST.format("k"),
    ),
    start_inside_a_counted_loop=(
        yail("int i;", "for («i, 1, 5, 1») { i = 1; write(i); }"),
        SET_BACK.format("i"),
    ),
)
def test_other_ways_of_not_getting_on(snippet, message):
    assert said(snippet, CODE) == [message]


def test_the_label_is_on_the_write_in_another_item():
    snippet = yapl("def start_point: @b loop i < 3: @b i <- 0; dspl i; i <- i + 1; @e @e\nset i <- 0;")
    assert advice(snippet) == [
        "Give `i` its first value before the loop.",
        ("i <- 0;", "The value is given here."),
    ]


@cases(
    "snippet",
    input=lotus("let n = 1: int; while (n != 0) { scan(n); }"),
    halving=lotus("let n = 9: int; while (n > 0) { n = n / 2; }"),
    text_that_grows=lotus('let s = "": string; while (s != "aaa") { s = s + "a"; }'),
    endless_on_purpose=lotus("while (true) { println(a); }"),
    turned_off_by_a_flag=lotus("let debug = false: bool; while (debug) { println(a); }"),
    way_out_on_input=lotus("let on = true: bool; let k: int; while (on) { scan(k); if (k == 0) { break; } }"),
    continue_decides_the_way_out=lotus(
        "let on = true: bool; let k: int; while (on) { scan(k); if (k > 0) { continue; } break; }"
    ),
    flag_set_on_input=lotus("let k, n: int; while (n < 1) { scan(k); if (k == 0) { n = 1; } }"),
    flag_given_input=lotus("let f, k, n: int; while (f < 1 && n < 1) { scan(k); if (n < 1) { f = k; } }"),
    flag_set_on_every_pass=lotus("let n, f: int; while (n < 1 && f < 1) { f = 1; }"),
    one_of_the_values_ends_it=lotus(
        "let k, n: int; while (n < 2) { scan(k); if (k > 0) { n = 1; } else { n = 2; } }"
    ),
    constant_and_input=lotus(
        "let k, n: int; while (n < 2) { scan(k); if (k > 0) { n = 1; } else { n = k + 9; } }"
    ),
    constant_with_a_way_out=lotus("let k, n: int; while (n < 2) { n = 1; scan(k); if (k > 0) { break; } }"),
    constant_while_the_limit_is_read=lotus("let n: int; let k = 5: int; while (n <= k) { n = 1; scan(k); }"),
    constant_for_an_element=isengard("Int v[2]; While (v[0] == 0) Begin v[1] = 0; Input(v[0]); End"),
    reset_and_recounted=lotus("let k: int; let n = 0: int; while (n < 2) { n = 0; scan(k); n = n + k; }"),
    element=isengard("Int v[2]; While (v[0] < 3) Begin v[0] = v[0] + 1; End"),
    field=yail("point p;", "while (p.x < 3) { p.x++; }", POINT),
    whole_struct=yail("point p, q;", "q.x = 5; while (p.x < 3) { p = q; }", POINT),
    position_of_a_field=yail("point p[3]; int i;", "p[2].x = 1; while (p[i].x == 0) { i++; }", POINT),
    resize=yail("int v[1];", "while (size(v) < 3) { resize(v, size(v) + 1); }"),
    resize_in_an_assignment=yail("int v[1];", "while (size(v) < 3) { v[0] = resize(v, 3); }"),
    resized_field=yail(
        "point p;", "while (p.near[0] < size(p.near) - 1) { p.x = resize(p.near, 1); }", POINT
    ),
    resize_in_the_test=yail("int v[1];", "while (resize(v, 0) > 0) { write(1); }"),
    longer_vector=yail("int v[1], w[4];", "while (size(v) < 3) { v = w; }"),
    length_at_a_moving_position=yail(
        "point p[2]; int i;", "resize(p[1].near, 1); while (size(p[i].near) > 1) { i++; }", POINT
    ),
    call_in_the_test=yail("", "while (more()) { write(1); }", "more() bool { more = read(); }"),
    write_back=isengard("Int i; While (i < 3) Begin up(i); End", "Funct Void up(Int n) Begin n = n + 1; End"),
    by_reference=fiattipo(
        "Inteiro V[1]; Enquanto (V[0] < 3) Inicio up(V); Fim",
        "Funcao Inteiro up(Inteiro W[]) Inicio W[0] = W[0] + 1; Devolve 0; Fim",
    ),
    alias=isengard(
        "Int v[1]; f(v, v);", "Funct Void f(Int a[], Int b[]) Begin While (a[0] < 3) Begin b[0] = 3; End End"
    ),
    alias_in_a_call=isengard(
        "f(g);",
        "Int g[1]; Funct Void up() Begin g[0] = 3; End "
        "Funct Void f(Int a[]) Begin While (a[0] < 3) Begin up(); End End",
    ),
    global_in_a_call=yapl("def up: @b i <- i + 1; @e set i <- 0; loop i < 3: @b !up; @e"),
    constant_and_a_call=yapl("def stop: @b i <- 9; @e set i <- 0; loop i < 3: @b i <- 1; dspl i; !stop; @e"),
    way_out_changed_by_a_call=isengard(
        "Bool on = True; While (on) Begin If (g > 3) Begin Return 1; End up(); End",
        "Int g; Funct Void up() Begin g = g + 1; End",
    ),
    step_in_both_branches=lotus(
        "let i: int; while (i < 9) { if (i > 4) { i = i + 2; } else { i = i + 1; } }"
    ),
    branch_that_is_always_taken=lotus("let n = 9: int; while (n > 1) { if (n > 0) { n = n - 1; } }"),
    branch_on_a_setting=lotus("let i, k: int; scan(k); while (i < 9) { if (k > 0) { i = i + 1; } }"),
    branch_on_what_is_read=lotus("let i, k: int; while (i < 9) { scan(k); if (k > i) { i = i + 1; } }"),
    branch_after_a_step=lotus("let i = 9, k = 1: int; while (i > 0) { i = i / 2; if (k > 0) { k = 0; } }"),
    branch_that_leaves=lotus("let i: int; while (i < 9) { if (i == 4) { break; } i = i * 2 + 1; }"),
    branch_into_the_outer_loop=lotus(
        "let i, k: int; while (k < 2) { k = k + 1; while (i < 9) { if (i == 4) { break; } i = i * 2 + 1; } }"
    ),
    branch_with_a_call=yapl(
        "def up: @b i <- i + 1; @e set i <- 0; "
        "loop i < 3: @b check i > 1: @b i <- i + 1; @e nottrue: @b !up; @e @e"
    ),
    two_branches_in_turn=lotus(
        "let a = 6, b = 4: int; while (a != b) { if (a > b) { a = a - b; } if (b > a) { b = b - a; } }"
    ),
    endless_on_purpose_with_a_branch=lotus("let i: int; while (true) { if (i < 3) { i = i + 1; } }"),
    flag_under_a_switch=lotus("let done: bool; while (!done) { if (true) { done = true; } }"),
    global_by_another_name=isengard(
        "f(g);", "Int g[1]; Funct Void f(Int a[]) Begin While (g[0] < 3) Begin a[0] = 3; End End"
    ),
    field_beside_a_resize=yail(
        "point p;",
        "p.near[1] = 1; while (p.near[1] > 0) { p.x = resize(p.near, 1) + resize(p.near, 2); }",
        POINT,
    ),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []


@cases(
    "snippet, code",
    empty=(lotus("let i: int; while (i < 3) { }"), "empty-block"),
    single_pass=(lotus("let i: int; while (i < 3) { println(a); break; }"), "single-pass-loop"),
    length_of_a_growing_text=(lotus('let s = "": string; while (3 > s) { s = s + "a"; }'), "lossy-coercion"),
)
def test_another_lint_says_it_better(snippet, code):
    assert codes(snippet) == [code]
