from support.snippets import cases, fiattipo, isengard, lotus, said_by, yail, yapl

CODE = "last-pass-only"
LAST = "information: Each pass replaces `{}`, so after the loop it holds only what the last pass gave it."


@cases(
    ("snippet", "words"),
    element=(
        yail("int v[3]; int i, total;", "for (i, 0, 2, 1) { «total = v[i];» } write(total);"),
        LAST.format("total"),
    ),
    counter=(
        yapl("set suma; set i; loop i < 5 ^ i <- i + 1: @b «suma <- i;» @e dspl suma;"),
        LAST.format("suma"),
    ),
    digit=(
        lotus("let n, soma: int; scan(n); while (n > 0) { «soma = n % 10;» n = n / 10; } println($soma$);"),
        LAST.format("soma"),
    ),
    input_copied=(
        fiattipo(
            "Inteiro X, SomaNotas; Repita (Inteiro I = 0, 1, 3) Inicio Entrada(X); "
            "«SomaNotas = X;» Fim Imprimir(SomaNotas);"
        ),
        LAST.format("SomaNotas"),
    ),
    second_counter=(
        lotus(
            "let k, sum: int; for (let i = 0: int; i < 3; i = i + 1) { k = k + 2; «sum = k;» } "
            "println($sum$);"
        ),
        LAST.format("sum"),
    ),
    pure_call=(
        isengard(
            "Int sum; For (Int i = 0, 3) Begin «sum = f(i);» End Output(sum);",
            above="Funct Int f(Int n) Begin Return n * n; End",
        ),
        LAST.format("sum"),
    ),
    global_for_the_caller=(
        isengard(
            "f(); Output(sum);",
            above="Int sum; Funct Void f() Begin For (Int i = 0, 3) Begin «sum = i;» End End",
        ),
        LAST.format("sum"),
    ),
    written_back=(
        isengard("", above="Funct Void f(Int sum) Begin For (Int i = 0, 3) Begin «sum = i;» End End"),
        LAST.format("sum"),
    ),
    global_for_a_later_call=(
        isengard(
            "For (Int i = 0, 3) Begin «sum = i;» End f();",
            above="Int sum; Funct Void f() Begin Output(sum); End",
        ),
        LAST.format("sum"),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    adds_up=yail("int i, total;", "for (i, 0, 2, 1) { total += i; } write(total);"),
    another_name=yail("int i, last;", "for (i, 0, 2, 1) { last = i; } write(last);"),
    used_in_each_pass=yail(
        "int i, total;", "for (i, 0, 2, 1) { total = i * 2; write(total); } write(total);"
    ),
    only_in_some_passes=yail(
        "int i, total;", "for (i, 0, 9, 1) { if (i % 4 == 1) { total = i; } } write(total);"
    ),
    loop_is_left_early=lotus(
        "let i, total: int; while (i < 9) { total = i; if (i > 4) { break; } i = i + 1; } println($total$);"
    ),
    also_set_elsewhere=yail(
        "int i, total;", "for (i, 0, 2, 1) { total = i; if (i > 1) { total = 0; } } write(total);"
    ),
    same_in_each_pass=yail("int i, n, total;", "for (i, 0, 2, 1) { total = n; } write(total);"),
    input=yail("int i, total;", "for (i, 0, 2, 1) { total = read(); } write(total);"),
    copy_of_a_sum=yail("int i, s, total;", "for (i, 0, 2, 1) { s += i; total = s * 2; } write(total);"),
    copy_of_a_count=yail(
        "int i, n, total;", "for (i, 0, 9, 1) { if (i > 2) { n++; } total = n; } write(total);"
    ),
    copy_of_a_product=yail("int i, p = 1, total;", "for (i, 1, 9, 1) { p *= i; total = p; } write(total);"),
    call_keeps_the_total=isengard(
        "Int sum; For (Int i = 0, 3) Begin sum = f(i); End Output(sum);",
        above="Int g; Funct Int f(Int n) Begin g = g + n; Return g; End",
    ),
    read_by_a_call=yapl(
        "def f: @b dspl suma; @e set i; loop i < 5 ^ i <- i + 1: @b set suma <- i; !f; @e dspl suma;"
    ),
    not_used_afterwards=lotus("let total: int; for (let i = 0: int; i < 3; i = i + 1) { total = i; }"),
    replaced_afterwards=isengard(
        "",
        above="Int sum; Funct Void f() Begin For (Int i = 0, 3) Begin sum = i; End sum = 0; Output(sum); End",
    ),
    outside_the_loop=yail("int i, total;", "while (i < 3) { i++; } if (i > 0) { total = i; } write(total);"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []
