from support.snippets import cases, fiattipo, isengard, lotus, said_by, yail, yapl

CODE = "reset-in-loop"
RESET = "warning: `{}` starts again on every pass, so it forgets what the earlier passes gathered."
DECLARED = (
    "warning: `{}` is declared inside the loop, so it starts again on every pass and "
    "forgets the earlier ones."
)


@cases(
    ("snippet", "words"),
    sum=(yail("int i, s;", "for (i, 1, 3, 1) { «s» = 0; s += i; } write(s);"), RESET.format("s")),
    count=(
        fiattipo(
            "Inteiro N; Repita (Inteiro I = 0, 1, 9) Inicio «N» = 0; "
            "Se (I > 4) Inicio N = N + 1; Fim Fim Imprimir(N);"
        ),
        RESET.format("N"),
    ),
    declared=(
        yapl("set i; loop i < 3 ^ i <- i + 1: @b set «s» <- 0; s <- s + i; @e dspl s;"),
        DECLARED.format("s"),
    ),
    balance=(
        yail("int i, s;", "for (i, 1, 3, 1) { «s» = 500; s += i; s -= 1; } write(s);"),
        RESET.format("s"),
    ),
    record=(
        isengard(
            "Int v[3], m, at; For (Int i = 0, 3) Begin «m» = 0; If (v[i] > m) Begin m = v[i]; "
            "at = i; End End Output(m);"
        ),
        RESET.format("m"),
    ),
    record_from_the_first=(
        isengard(
            "Int v[3], m; For (Int i = 0, 3) Begin «m» = v[0]; If (v[i] > m) Begin m = v[i]; End "
            "End Output(m);"
        ),
        RESET.format("m"),
    ),
    record_until_a_sentinel=(
        lotus(
            "let x = 1, m: int; while (x != 0) { «m» = 999; scan(x); if (x < m) { m = x; } } println($m$);"
        ),
        RESET.format("m"),
    ),
    sum_until_a_sentinel=(
        lotus("let x = 1, s: int; while (x != 0) { «s» = 0; scan(x); s = s + x; } println($s$);"),
        RESET.format("s"),
    ),
    rows_of_a_grand_total=(
        yail("int i, j, s;", "for (i, 1, 3, 1) { «s» = 0; for (j, 1, 3, 1) { s += j; } } write(s);"),
        RESET.format("s"),
    ),
    shown_as_it_grows=(
        yail("int i, s;", "for (i, 1, 3, 1) { «s» = 0; s += i; write(s); } write(s);"),
        RESET.format("s"),
    ),
    own_counter=(
        lotus("let i, n: int; scan(n); while (i < n) { «i» = 0; println($i$); i = i + 1; }"),
        RESET.format("i"),
    ),
    global_for_the_caller=(
        yapl("def f: @b set i; loop i < 3 ^ i <- i + 1: @b «s» <- 0; s <- s + i; @e @e set s; !f; dspl s;"),
        RESET.format("s"),
    ),
    own_counter_with_a_way_out=(
        lotus("let i, n: int; while (i < 5) { «i» = 0; scan(n); if (n > 0) { break; } i = i + 1; }"),
        RESET.format("i"),
    ),
    record_of_an_inner_loop=(
        yail(
            "int i, j, m;",
            "for (i, 1, 3, 1) { «m» = 0; for (j, 1, i, 1) { if (j > m) { m = j; } } } write(m);",
        ),
        RESET.format("m"),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    reported_as_endless=lotus("let i: int; while (i < 5) { i = 0; i = i + 1; }"),
    started_above=yail("int i, s;", "s = 0; for (i, 1, 3, 1) { s += i; } write(s);"),
    sum_of_each_row=yail(
        "int i, j, s;", "for (i, 1, 3, 1) { s = 0; for (j, 1, 3, 1) { s += j; } write(s); } write(s);"
    ),
    shown_only_in_the_loop=lotus(
        "let s: int; for (let i = 0: int; i < 3; i = i + 1) { s = 0; s = s + i; println($s$); }"
    ),
    price_of_each_pass=yail("int i, s;", "for (i, 1, 3, 1) { s = 50; s += i; write(s); } write(s);"),
    used_in_each_pass=yail("int i, s, t;", "for (i, 1, 3, 1) { s = 0; s += i; t += s; } write(s, t);"),
    only_in_some_passes=yail("int i, s;", "for (i, 1, 9, 1) { if (i == 4) { s = 0; } s += i; } write(s);"),
    flag=yail("int i; bool f;", "for (i, 1, 3, 1) { f = false; if (i > 1) { f = true; } } write(f);"),
    fresh_value=yail("int i, s;", "for (i, 1, 3, 1) { s = i; s += 2; } write(s);"),
    worked_out_from_a_base=yail("int i, b, s;", "for (i, 1, 3, 1) { s = b; s += i; } write(s);"),
    search_for_a_position=lotus(
        "let m, at: int; for (let i = 0: int; i < 3; i = i + 1) { m = 99; "
        "for (let j = i: int; j < 3; j = j + 1) { if (j < m) { m = j; at = j; } } "
        "println($at$); } println($m$);"
    ),
    test_is_of_something_else=yail(
        "int i, m;", "for (i, 1, 3, 1) { m = 0; if (m < 2) { m = i; } } write(m);"
    ),
    asked_again=lotus(
        "let ok, p: int; while (ok == 0) { p = 100; scan(ok); if (ok > 1) { p = p - 10; } } println($p$);"
    ),
    tried_again=lotus(
        "let ok, x, s: int; while (ok == 0) { s = 0; scan(x); s = s + x; scan(x); s = s + x; "
        "scan(ok); } println($s$);"
    ),
    search_ends_early=lotus(
        "let s: int; for (let i = 0: int; i < 9; i = i + 1) { s = 0; s = s + i; s = s * 2; "
        "if (i > 4) { break; } } println($s$);"
    ),
    judged_by_the_loop=lotus("let x, s: int; while (s < 10) { s = 0; scan(x); s = s + x; }"),
    changes_counted_for_the_loop=lotus(
        "let x, n = 1: int; while (n > 0) { n = 0; scan(x); if (x > 0) { n = n + 1; } }"
    ),
    passed_to_a_call=yail(
        "int i, s;",
        "for (i, 1, 3, 1) { s = 0; s = f(s); } write(s);",
        above="f(int n) int { write(n); f = n + 1; }",
    ),
    read_by_a_call=yapl(
        "def f: @b dspl s; @e set i; loop i < 3 ^ i <- i + 1: @b set s <- 0; s <- s + i; !f; @e dspl s;"
    ),
    not_used_afterwards=lotus("let s: int; for (let i = 0: int; i < 3; i = i + 1) { s = 0; s = s + i; }"),
    used_for_something_else_afterwards=yail(
        "int i, s;", "for (i, 1, 3, 1) { s = 0; s += i; } s = read(); write(s);"
    ),
    nothing_is_gathered=yail("int i, s;", "for (i, 1, 3, 1) { s = 0; } write(s);"),
    outside_the_loop=yail("int i, s;", "while (i < 3) { i++; } if (i > 0) { s = 0; } write(s);"),
    record_of_each_pair=yail(
        "int i, a, b, m;",
        "for (i, 1, 3, 1) { a = read(); b = read(); m = a; if (b > m) { m = b; } } write(m);",
    ),
    set_under_a_flag=yail("int i, s; bool f;", "for (i, 1, 3, 1) { s = 0; if (f) { s = i; } } write(s);"),
    loop_runs_once=lotus("let s: int; while (true) { s = 0; s = s + 2; break; } println($s$);"),
    counter_moves_on_success=lotus(
        "let i, x, s: int; while (i < 1) { s = 50; scan(x); s = s - x; "
        "if (x > 0) { i = i + 1; } } println($s$);"
    ),
    set_again_for_the_loop=lotus(
        "let k, x, n = 1: int; scan(k); while (n > k) { n = 0; n = n + 1; scan(x); if (x > 0) { n = 0; } }"
    ),
    limit_for_the_loop=lotus("let k, n = 1: int; scan(k); while (n < k) { n = 8; n = n + 1; }"),
    doubled_for_the_loop=lotus("let k, n: int; scan(k); while (n < k) { n = 1; n = n * 2; }"),
    local_of_a_function=yail(
        "", "", above="f() bool { local { int i, s; } for (i, 1, 3, 1) { s = 0; s += i; } }"
    ),
    copy_of_an_argument=yail(
        "", "", above="f(int s) bool { local { int i; } for (i, 1, 3, 1) { s = 0; s += i; } }"
    ),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []
