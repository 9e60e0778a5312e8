from support.snippets import cases, codes, fiattipo, isengard, said_by, yail, yapl

CODE = "endless-recursion"
ALWAYS = "warning: `f` calls itself on every path, so the calls never end."
NO_NEARER = (
    "{}: `{}` gets no nearer to the case that stops `f`, so it leads to this same call again and again."
)
MUTUAL = "warning: `{0}` always calls `{1}`, which always leads back to `{0}`, so the calls never end."


@cases(
    ("snippet", "words"),
    no_base_case=(yail("", "", above="f(int n) int { f = n * «f(n - 1)»; }"), ALWAYS),
    base_case_too_late=(
        fiattipo(
            "",
            above="Funcao Inteiro f(Inteiro N) Inicio Inteiro R = «f(N - 1)»; "
            "Se (N < 1) Inicio Devolve 1; Fim Devolve R; Fim",
        ),
        ALWAYS,
    ),
    in_both_branches=(
        isengard(
            "", above="Funct Int f(Int n) Begin If (n > 0) Begin Return «f(n - 1)»; End Return f(n + 1); End"
        ),
        ALWAYS,
    ),
    procedure=(yapl("def f: @b dspl 1; «!f;» @e"), ALWAYS),
    same_argument=(
        isengard("", above="Funct Int f(Int n) Begin If (n == 0) Begin Return 0; End Return n + «f(n)»; End"),
        NO_NEARER.format("warning", "f(n)"),
    ),
    moves_up=(
        isengard("", above="Funct Int f(Int n) Begin If (n <= 1) Begin Return 1; End Return «f(n + 1)»; End"),
        NO_NEARER.format("warning", "f(n + 1)"),
    ),
    moves_down=(
        yail("", "", above="f(int i, int n) int { if (n > i) { f = «f(i - 1, n)»; } }"),
        NO_NEARER.format("warning", "f(i - 1, n)"),
    ),
    moves_another=(
        yail("", "", above="f(int n, int s) int { if (n > 0) { f = «f(n, s + n)»; } }"),
        NO_NEARER.format("warning", "f(n, s + n)"),
    ),
    global_is_not_changed=(
        yapl("def f: @b check n > 0: @b dspl n; «!f;» @e @e set n <- 3;"),
        NO_NEARER.format("warning", "!f"),
    ),
    counts_up_to_zero=(
        yail("", "write(f(3));", above="f(int n) int { if (n == 0) { f = 1; } else { f = «f(n + 1)»; } }"),
        NO_NEARER.format("information", "f(n + 1)"),
    ),
    pair=(yapl("def f: @b «!g;» @e def g: @b !f; @e"), MUTUAL.format("f", "g")),
    ring=(
        yail(
            "",
            "",
            above="e() int { e = g(); } f() int { f = «g()»; } g() int { g = h(); } h() int { h = f(); }",
        ),
        MUTUAL.format("f", "g"),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    base_case=yail("", "", above="f(int n) int { if (n < 2) { f = 1; } else { f = n * f(n - 1); } }"),
    counts_down_to_zero=yail("", "", above="f(int n) int { if (n != 0) { f = f(n - 1); } }"),
    counts_up_to_a_limit=yail("", "", above="f(int n) int { if (n != 10) { f = f(n + 1); } }"),
    counts_up_from_below=yail("", "write(f(-3));", above="f(int n) int { if (n != 0) { f = f(n + 1); } }"),
    counts_up_from_a_negation=yail(
        "int k = 3;", "write(f(-k));", above="f(int n) int { if (n != 0) { f = f(n + 1); } }"
    ),
    adds_a_negative=yail("", "", above="f(int n) int { if (n > 0) { f = f(n + -1); } }"),
    comes_from_another=yail("", "", above="f(int n, int k) int { if (n > 0) { f = f(k + 1, k - 1); } }"),
    both_ends_move=yail("", "", above="f(int a, int b) int { if (a < b) { f = f(a - 1, b - 2); } }"),
    limit_rests_on_it=yail("", "", above="f(int n) int { if (n > n * n - 50) { f = f(n + 1); } }"),
    tests_a_formula=yail("", "", above="f(int n) int { if (9 - n > 0) { f = f(n + 1); } }"),
    short_circuit=isengard("", above="Funct Bool f(Int n) Begin Return n < 1 Or f(n - 1); End"),
    parameter_changed_first=yail("", "", above="f(int n) int { if (n > 0) { n--; f = f(n); } }"),
    global_changed_first=yapl("def f: @b check n > 0: @b n <- n - 1; !f; @e @e set n <- 3;"),
    global_changed_by_a_call=yapl(
        "def g: @b n <- n - 1; @e def f: @b check n > 0: @b !g; !f; @e @e set n <- 3;"
    ),
    global_changed_in_the_statement=yail(
        "", "", above="global { int n; } g() int { n--; g = 1; } f() int { if (n > 0) { f = g() + f(); } }"
    ),
    element_changed_first=isengard(
        "", above="Funct Void f(Int v[]) Begin If (v[0] > 0) Begin v[0] = v[0] - 1; f(v); End End"
    ),
    resized_in_the_statement=yail(
        "",
        "",
        above="global { int v[3]; } f() int { if (size(v) < 9) { f = resize(v, size(v) + 1) + f(); } }",
    ),
    asks_again=yail("", "", above="f() int { local { int n; } n = read(); if (n < 0) { f = f(); } }"),
    switched_off=yail("", "", above="const { bool again = false; } f() int { if (again) { f = f(); } }"),
    in_a_loop=yail("", "", above="f(int n) int { local { int i; } for (i, 1, n, 1) { f += f(n - i); } }"),
    never_ends_anyway=yail(
        "", "", above="f(int n) int { while (true) { n = read(); if (n > 0) { f = f(n); } } }"
    ),
    pair_with_a_base_case=yail(
        "", "", above="f(int n) int { f = g(n - 1); } g(int n) int { if (n > 0) { g = f(n); } }"
    ),
    pair_with_a_short_circuit=yail(
        "", "", above="f(int n) bool { f = g(n - 1); } g(int n) bool { g = n < 1 or f(n); }"
    ),
    chain=yapl("def f: @b !g; @e def g: @b !h; @e def h: @b dspl 1; @e"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


def test_an_entry_point_that_calls_itself():
    assert said_by(yapl("set n; def start_point: @b dspl n; «!start_point;» @e"), CODE) != []


def test_each_ring_is_reported_once():
    program = "def a: @b «!b;» @e def b: @b !a; @e def c: @b «!d;» @e def d: @b !c; @e"
    assert said_by(yapl(program), CODE) == [MUTUAL.format("a", "b"), MUTUAL.format("c", "d")]


def test_a_function_with_an_error_closes_no_ring():
    assert codes(yapl("def f: @b !g; @e def g: @b dspl x; !f; @e")) == ["undefined-name"]
