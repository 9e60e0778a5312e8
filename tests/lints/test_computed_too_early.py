from support.snippets import cases, fiattipo, isengard, lotus, said_by, yail, yapl

CODE = "computed-too-early"
EARLY = "{}: `{}` is worked out before `{}` gets its value, and does not change when it does."
SIZE = "warning: `v` gets its size while `n` is still 0, and does not grow when that changes."


@cases(
    ("snippet", "words"),
    before_input=(
        fiattipo("Inteiro A, B, S; «S = A + B»; Entrada(A, B); Imprimir(S);"),
        EARLY.format("warning", "S", "A"),
    ),
    in_a_declaration=(
        isengard("Int y = 0; Int «age = 2026 - y»; Input(y); Output(age);"),
        EARLY.format("warning", "age", "y"),
    ),
    text=(
        lotus('let n = "": string; let «m = "Olá " + n»: string; scanln(n); println($m$);'),
        EARLY.format("warning", "m", "n"),
    ),
    copy=(lotus("let a, b: int; «b = a»; scan(a); println($b$);"), EARLY.format("warning", "b", "a")),
    input_in_a_loop=(
        lotus("let a, b: int; «b = a + 1»; while (a < 1) { scan(a); } println($b$);"),
        EARLY.format("warning", "b", "a"),
    ),
    in_one_branch=(
        lotus("let a, b, c: int; if (c > 0) { «b = a + 1»; scan(a); println($b$); }"),
        EARLY.format("warning", "b", "a"),
    ),
    before_an_assignment=(
        yapl("set a; set «b <- a + 2»; a <- 5; dspl b;"),
        EARLY.format("information", "b", "a"),
    ),
    mean_before_the_sum=(
        yail("int i, s = 0, m;", "«m = s / 3»; for (i, 1, 3, 1) { s += i; } write(m);"),
        EARLY.format("information", "m", "s"),
    ),
    size=(yail("int n; int «v»[n];", "n = read(); write(v[0]);"), SIZE),
    size_of_an_array_that_is_passed=(
        isengard("Int n; Int «v»[n]; Input(n); f(v);", above="Funct Void f(Int v[]) Begin v[0] = 1; End"),
        SIZE,
    ),
    input_in_a_function=(
        isengard(
            "Int «twice = n * 2»; ask(); Output(twice);", above="Int n; Funct Void ask() Begin Input(n); End"
        ),
        EARLY.format("information", "twice", "n"),
    ),
    input_written_back=(
        isengard(
            "Int n; Int «twice = n * 2»; ask(n); Output(twice);",
            above="Funct Void ask(Int x) Begin Input(x); End",
        ),
        EARLY.format("information", "twice", "n"),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    input_first=lotus("let a, b: int; scan(a); b = a + 1; scan(a); println($b$);"),
    has_a_value=lotus("let a = 5, b: int; b = a + 1; scan(a); println($b$);"),
    used_before_the_input=lotus("let a, b: int; b = a + 1; println($b$); scan(a); println($b$);"),
    never_used=lotus("let a, b: int; b = a + 1; scan(a);"),
    worked_out_again=lotus("let a, b: int; b = a + 1; scan(a); b = a + 1; println($b$);"),
    added_to=lotus("let a, b: int; b = b + a; scan(a); println($b$);"),
    from_the_pass_before=lotus("let a, b: int; while (a < 9) { b = a * 2; scan(a); println($b$); }"),
    other_branch=lotus("let a, b, c: int; if (c > 0) { b = a + 1; } else { scan(a); } println($b$);"),
    start_is_kept=lotus("let a = 0, b: int; b = a; scan(a); println($b$);"),
    start_of_a_counter_is_kept=lotus("let i, b: int; b = i; i = i + 5; println($b$);"),
    limit_from_a_start=lotus("let i = 0, b: int; b = i + 10; i = i + 5; println($b$);"),
    only_cleared=lotus("let a, b: int; b = a + 1; a = 0; println($b$);"),
    set_by_a_call=isengard(
        "Int a, b; f(a); b = a + 1; Input(a); Output(b);", above="Funct Void f(Int n) Begin Input(n); End"
    ),
    used_by_a_call=yapl("def f: @b dspl b; @e set a; set b <- a + 2; !f; a <- 5; dspl b;"),
    worked_out_again_by_a_call=yapl("def f: @b b <- a + 2; @e set a; set b <- a + 2; a <- 5; !f; dspl b;"),
    resized=yail("int n; int v[n];", "n = read(); resize(v, n); write(v[0]);"),
    step_of_a_loop=isengard("Int k; For (Int i = 0, 9, k + 1) Begin Input(k); End"),
    into_an_element=isengard("Int a, v[2]; v[0] = a + 1; Input(a); Output(v[0]);"),
    from_an_element=isengard("Int b, v[2]; v[0] = 0; b = v[1] + 1; Input(v[0]); Output(b);"),
    first_element=yail("int v[2], i, top;", "top = v[i] + 1; for (i, 0, 1, 1) { write(top - v[i]); }"),
    old_value_beside_the_new=lotus("let now, was: int; was = now; scan(now); println($now - was$);"),
    function_only_prints=isengard(
        "Int k = n + 2; show(); Output(k);", above="Int n; Funct Void show() Begin Output(n); End"
    ),
    function_only_counts=isengard(
        "Int k = n + 2; bump(); Output(k);", above="Int n; Funct Void bump() Begin n = 4; End"
    ),
    function_works_it_out_again=isengard(
        "k = n + 2; ask(); Output(k);", above="Int n, k; Funct Void ask() Begin Input(n); k = n + 2; End"
    ),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []
