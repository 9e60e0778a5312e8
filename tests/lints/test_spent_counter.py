from support.snippets import advice, cases, codes, fiattipo, isengard, lotus, said, yail, yapl

CODE = "spent-counter"
AFTER = "warning: This loop never runs: `{}` still has the value that ended an earlier loop."
NESTED = (
    "warning: This loop runs only on the outer loop's first pass: "
    "after that, `{}` still has the value that ended it."
)
FIRST = "let i, n: int; scan(n); while (i < n) { i = i + 1; } "


@cases(
    "snippet, name",
    lotus=(lotus(FIRST + "while («i < n») { i = i + 1; }"), "i"),
    yail=(yail("int i;", "for (i, 0, 4, 1) { write(i); } while («i < 5») { i++; }"), "i"),
    isengard=(
        isengard("Int i, n; Input(n); For (i, n) Begin Outputln(i); End For («i, n») Begin Outputln(i); End"),
        "i",
    ),
    fiattipo=(
        fiattipo(
            "Inteiro I; Enquanto (I < 5) Inicio I = I + 1; Fim Enquanto («I < 3») Inicio I = I + 1; Fim"
        ),
        "I",
    ),
    yapl=(
        yapl("set i <- 3; loop i > 0 ^ i <- i - 1: @b dspl i; @e loop «i > 0» ^ i <- i - 1: @b dspl i; @e"),
        "i",
    ),
    past_an_if=(lotus(FIRST + "if (n > 9) { println(a); } while («i < n») { i = i + 1; }"), "i"),
    past_a_harmless_call=(
        yapl(
            "def say: @b dspl 0; @e set i <- 0; loop i < 3 ^ i <- i + 1: @b dspl i; @e "
            "!say; loop «i < 3» ^ i <- i + 1: @b dspl i; @e"
        ),
        "i",
    ),
    first_may_return=(
        isengard(
            "Int i, n; For (i, 5) Begin Input(n); If (n < 0) Begin Return 1; End End "
            "For («i, 5») Begin Outputln(i); End"
        ),
        "i",
    ),
)
def test_after_another_loop(snippet, name):
    assert said(snippet, CODE) == [AFTER.format(name)]


@cases(
    "snippet",
    lotus=lotus("let i, k: int; while (k < 3) { while («i < 3») { i = i + 1; } k = k + 1; }"),
    yail=yail("int i, k;", "for (k, 1, 3, 1) { while («i < 3») { i++; } }"),
    isengard=isengard("Int i, n; Input(n); For (Int k = 0, 3) Begin For («i, n») Begin Outputln(i); End End"),
    yapl=yapl("set i; set k; loop k < 3 ^ k <- k + 1: @b loop «i < 3» ^ i <- i + 1: @b dspl i; @e @e"),
)
def test_inside_another_loop(snippet):
    assert said(snippet, CODE) == [NESTED.format("i")]


def test_the_label_is_on_the_earlier_loop():
    assert advice(lotus(FIRST + "while (n > i) { i = i + 1; }")) == [
        "Set `i` back to its start just before this loop.",
        ("i < n", "This loop counts `i` to its end."),
    ]


@cases(
    "snippet",
    set_back=lotus(FIRST + "i = 0; while (i < n) { i = i + 1; }"),
    set_back_on_one_path=lotus(FIRST + "if (n > 9) { i = 0; } while (i < n) { i = i + 1; }"),
    new_limit=lotus(FIRST + "scan(n); while (i < n) { i = i + 1; }"),
    further_limit=lotus(FIRST + "while (i < n + 5) { i = i + 1; }"),
    one_more=lotus(FIRST + "while (i <= n) { i = i + 1; }"),
    back_down=lotus(FIRST + "while (i > 0) { i = i - 1; }"),
    limit_from_the_counter=isengard(
        "Int i; For (i, i + 3) Begin Outputln(i); End For (i, i + 3) Begin Outputln(i); End"
    ),
    limit_changed_in_the_first=isengard(
        "Int i; Int n = 2; For (i, n) Begin n = n + 2; End For (i, n) Begin Outputln(i); End"
    ),
    left_over=lotus("let i, n: int; scan(n); while (i < n) { i = i + 4; } while (i < n) { i = i + 1; }"),
    rest_of_a_merge=lotus(
        "let i, k: int; while (i < 5 && k < 3) { i = i + 1; k = k + 1; } while (i < 5) { i = i + 1; }"
    ),
    first_counts_another=lotus(
        "let i, k: int; while (k < 5) { k = k + 1; i = k / 2; } while (i < 5) { i = i + 1; }"
    ),
    first_may_break=lotus(
        "let i, n: int; while (i < 5) { scan(n); if (n < 0) { break; "
        "} i = i + 1; } while (i < 5) { i = i + 1; }"
    ),
    first_may_be_skipped=lotus(
        "let i, n: int; scan(n); if (n > 0) { while (i < 5) { i = i + 1; } } while (i < 5) { i = i + 1; }"
    ),
    set_back_by_a_call=yapl(
        "def again: @b i <- 0; @e set i <- 0; loop i < 3 ^ i <- i + 1: @b dspl i; @e "
        "!again; loop i < 3 ^ i <- i + 1: @b dspl i; @e"
    ),
    limit_raised_by_a_call=yapl(
        "def more: @b n <- 9; @e set n <- 3; set i <- 0; loop i < n ^ i <- i + 1: @b dspl i; @e "
        "!more; loop i < n ^ i <- i + 1: @b dspl i; @e"
    ),
    inner_set_back=lotus("let i, k: int; while (k < 3) { while (i < 3) { i = i + 1; } i = 0; k = k + 1; }"),
    inner_limit_grows=lotus("let i, k: int; while (k < 3) { while (i < k) { i = i + 1; } k = k + 1; }"),
    inner_on_some_passes=yail("int i, k;", "for (k, 1, 3, 1) { if (k == 2) { while (i < 3) { i++; } } }"),
    inner_may_break=lotus(
        "let i, k: int; while (k < 3) { while (i < 9) { i = i + 1; if (i % 3 == 0) { break; } } k = k + 1; }"
    ),
    inner_set_back_by_a_call=yapl(
        "def again: @b i <- 0; @e set i; set k; "
        "loop k < 3 ^ k <- k + 1: @b !again; loop i < 3 ^ i <- i + 1: @b dspl i; @e @e"
    ),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []


@cases(
    "snippet, code",
    runaway=(yail("int i, k;", "for (k, 1, 3, 1) { while (i < 3) { i--; } }"), "runaway-counter"),
    one_outer_pass=(
        lotus("let i, k: int; while (k < 3) { while (i < 3) { i = i + 1; } break; }"),
        "single-pass-loop",
    ),
)
def test_another_lint_says_it_better(snippet, code):
    assert codes(snippet) == [code]
