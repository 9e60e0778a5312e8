from support.snippets import advice, cases, codes, fiattipo, isengard, lotus, said, yail, yapl

CODE = "shared-counter"
USES = "warning: `{}` also uses the global `{}`, so this call changes the loop's counter."
LEADS = "warning: This call leads to `{}`, which also uses the global `i`, and so changes the loop's counter."
RECURSIVE = (
    "warning: Every call of `f` counts with the same global `i`, so this call changes the loop's counter."
)
NESTED = "warning: This loop starts `{}` anew, and so changes the counter of the loop around it."
COUNTS = "set i <- 0; loop i < 5 ^ i <- i + 1: @b dspl i; @e"


def calling(call, definitions):
    return yapl(f"{definitions}\nset i <- 0; loop i < 3 ^ i <- i + 1: @b {call} @e")


@cases(
    "snippet, message",
    yapl=(calling("«!f;»", f"def f: @b {COUNTS} @e"), USES.format("f", "i")),
    yail=(
        yail(
            "", "for (i, 1, 3, 1) { «f();» }", "global { int i; } f() bool { for (i, 1, 5, 1) { write(i); } }"
        ),
        USES.format("f", "i"),
    ),
    isengard=(
        isengard("For (i = 0, 3) Begin «f();» End", "Int i; Funct Void f() Begin Input(i); Outputln(i); End"),
        USES.format("f", "i"),
    ),
    fiattipo=(
        fiattipo(
            "Enquanto (I < 3) Inicio Imprimir(«f()»); I = I + 1; Fim",
            "Inteiro I; Funcao Inteiro f() Inicio I = 7; Devolve I; Fim",
        ),
        USES.format("f", "I"),
    ),
    parameter=(calling("«!f <- 7;»", "def f: i @b dspl i; @e"), USES.format("f", "i")),
    parameter_on_the_second_call=(
        calling("!f <- i; «!f <- 7;»", "def f: i @b dspl i; @e"),
        USES.format("f", "i"),
    ),
    parameter_that_is_used_up=(
        calling("«!f <- i;»", "def f: i @b loop i > 0 ^ i <- i - 1: @b dspl i; @e @e"),
        USES.format("f", "i"),
    ),
    starts_from_a_variable=(
        calling("«!f <- 7;»", "def f: k @b set i <- k; dspl i; @e"),
        USES.format("f", "i"),
    ),
    through_another=(calling("«!f;»", f"def g: @b {COUNTS} @e def f: @b !g; @e"), LEADS.format("g")),
    recursion=(
        yapl("def f: n @b set i <- 0; loop i < n ^ i <- i + 1: @b «!f <- n - 1;» @e @e !f <- 3;"),
        RECURSIVE,
    ),
)
def test_a_function_takes_the_counter(snippet, message):
    assert said(snippet, CODE) == [message]


def test_a_long_chain_of_calls():
    chain = "".join(f"def f{number}: @b !f{number + 1}; @e\n" for number in range(1200))
    assert said(calling("«!f0;»", f"{chain}def f1200: @b {COUNTS} @e"), CODE) == [LEADS.format("f1200")]


@cases(
    "snippet",
    lotus=lotus(
        "for (let i = 0: int; i < 3; i = i + 1) { for (let i = 0: int; "
        "«i < 5»; i = i + 1) { println($i$); } }"
    ),
    yail=yail("int i, n;", "n = read(); for (i, 1, 3, 1) { for («i, n, 5, 1») { write(i); } }"),
    isengard=isengard("Int i; For (i = 0, 3) Begin For («i = 0, 5») Begin Outputln(i); End End"),
    yapl=calling(COUNTS.replace("i < 5", "«i < 5»"), ""),
    two_loops_in=yail(
        "int i, k;", "for (i, 1, 3, 1) { for (k, 1, 2, 1) { for («i, 1, 5, 1») { write(i); } } }"
    ),
)
def test_an_inner_loop_takes_the_counter(snippet):
    assert said(snippet, CODE) == [NESTED.format("i")]


def test_the_label_is_on_the_loop():
    assert advice(calling("!f;", f"def f: @b {COUNTS} @e")) == [
        "Use another variable in one of the two.",
        ("i < 3", "This loop counts with `i`."),
    ]


@cases(
    "snippet",
    other_name=calling("!f;", "def f: @b set k <- 0; loop k < 5 ^ k <- k + 1: @b dspl k; @e @e"),
    only_reads=calling("!f;", "def f: @b dspl i; @e"),
    skips_on_purpose=calling("!f;", "def f: @b i <- i + 1; @e"),
    ends_it_on_purpose=calling("!f;", "def f: @b i <- 9; @e"),
    passes_the_counter_itself=calling("!f <- i;", "def f: i @b dspl i; @e"),
    callee_restores=calling("!f;", f"def f: @b set kept <- i; {COUNTS} i <- kept; @e"),
    callee_restores_after_a_call=calling(
        "!f;", f"def g: @b {COUNTS} @e def f: @b set kept <- i; !g; i <- kept; @e"
    ),
    caller_restores=calling("set kept <- i; !f; i <- kept;", f"def f: @b {COUNTS} @e"),
    harmless_recursion=calling("!f <- 2;", "def f: n @b check n > 0: @b !f <- n - 1; @e @e"),
    local_of_the_same_name=yail(
        "",
        "for (i, 1, 3, 1) { f(); }",
        "global { int i; } f() bool { local { int i; } for (i, 1, 5, 1) { write(i); } }",
    ),
    on_the_way_out=isengard(
        "For (i = 0, 3) Begin If (i == 2) Begin f(); Return 1; End End",
        "Int i; Funct Void f() Begin Input(i); Outputln(i); End",
    ),
    inner_has_its_own=isengard("For (Int i = 0, 3) Begin For (Int k = 0, 5) Begin Outputln(i, k); End End"),
    inner_takes_up_the_count=yail("int i;", "for (i, 1, 30, 1) { for (i, i + 1, 9, 1) { write(i); } }"),
    inner_goes_from_a_saved_place=yail(
        "int i, k;", "while (i < 30) { k = read(); i = k; while (i < k + 3) { i++; } i++; }"
    ),
    restored_after_the_inner=yail(
        "int i, k;", "while (i < 3) { k = i; for (i, 1, 5, 1) { write(i); } i = k + 1; }"
    ),
    inner_on_the_way_out=lotus(
        "let i: int; for (i = 0; i < 9; i = i + 1) { if (i > 5) { for (i = 0; "
        "i < 2; i = i + 1) { println(a); } break; } }"
    ),
    outer_counts_with_another=yail(
        "int i, k;", "for (k, 1, 3, 1) { for (i, 1, 5, 1) { write(i); } i++; write(i); }"
    ),
    callee_restores_what_the_caller_kept=calling("set kept <- i; !f;", f"def f: @b {COUNTS} i <- kept; @e"),
    inner_start_on_one_path=yail(
        "int i, k;", "while (i < 30) { k = read(); if (k > 0) { i = 0; } while (i < k) { i++; } i++; }"
    ),
    inner_start_from_input=yail("int i;", "while (i < 30) { i = read(); while (i < 5) { i++; } i++; }"),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []


def test_a_function_with_an_error_is_not_looked_into():
    assert codes(calling("!f;", f"def f: @b dspl missing; {COUNTS} @e")) == ["undefined-name"]
