from support.snippets import advice, cases, codes, fiattipo, isengard, lotus, said, yail, yapl

CODE = "loop-never-runs"
NEVER = "warning: This loop never runs: "
UP = NEVER + "it counts `{}` up to `{}`, but starts at `{}`."
DOWN = NEVER + "it counts `{}` down to `{}`, but starts at `{}`."
COUNTDOWN = NEVER + "a negative step does not make it count down from `{}` to `{}`."
FALSE = NEVER + "`{}` starts at `{}`, so `{}` is false from the first."
NO_VALUE = NEVER + "`{}` has not been given a value yet, and with its default `{}` is false."
MAYBE = "information: This loop counts `i` {}, so it does not run at all when `{}` is above `{}`."
MAYBE_COUNTDOWN = (
    "warning: A negative step does not make this loop count down, "
    "so it does not run at all when `{}` is above `{}`."
)


@cases(
    "snippet, message",
    yail=(yail("int i;", "for («i, 9, 5, 1») { write(i); }"), UP.format("i", 5, 9)),
    yail_downward=(yail("int i;", "for («i, 1, 9, -1») { write(i); }"), DOWN.format("i", 9, 1)),
    isengard=(isengard("For (Int «i = 5, 0») Begin Outputln(i); End"), UP.format("i", 0, 5)),
    fiattipo=(fiattipo("Repita (Inteiro «I = 5, 1, 5») Inicio Imprimir(I); Fim"), UP.format("I", 5, 5)),
    negative_step=(isengard("For (Int «i = 5, 0, ~1») Begin Outputln(i); End"), COUNTDOWN.format(5, 0)),
    negative_step_between_samples=(
        fiattipo("Inteiro A = 9, B = 4; Repita (Inteiro «I = A, -1, B») Inicio Imprimir(I); Fim"),
        COUNTDOWN.format("A", "B"),
    ),
    from_a_sample_size=(yail("int i, n = 5;", "for («i, n, 1, 1») { write(i); }"), UP.format("i", 1, "n")),
    from_its_present_value=(
        isengard("Int k = 5; Int i = k; Input(k); For («i, 0») Begin Outputln(i, k); End"),
        UP.format("i", 0, 5),
    ),
    from_its_default=(isengard("For (Int «i, 0») Begin Outputln(i); End"), UP.format("i", 0, 0)),
    from_input=(
        yail("int i, n;", "n = read(); for («i, n, 1, 1») { write(i); }"),
        MAYBE.format("up", "n", 1),
    ),
    from_positive_input=(
        yail("int i, n;", "n = read(); if (n > 0) { for («i, n, 1, 1») { write(i); } }"),
        MAYBE.format("up", "n", 1),
    ),
    down_to_input=(
        yail("int i, n;", "n = read(); for («i, 1, n, -1») { write(i); }"),
        MAYBE.format("down", "n", 1),
    ),
    from_a_length=(
        isengard("Int n; Input(n); Int v[n]; For (Int «i = @v - 1, ~1») Begin Outputln(i); End"),
        MAYBE.format("up", "@v - 1", "~1"),
    ),
    negative_step_from_a_parameter=(
        isengard("f(3);", "Funct Void f(Int n) Begin For («n, 0, ~1») Begin Outputln(n); End End"),
        MAYBE_COUNTDOWN.format("n", 0),
    ),
)
def test_a_counted_loop(snippet, message):
    assert said(snippet, CODE) == [message]


@cases(
    "snippet, message",
    lotus=(
        lotus("for (let i = 9: int; «i < 1»; i = i + 2) { println($i$); }"),
        FALSE.format("i", 9, "i < 1"),
    ),
    yapl=(yapl("set i <- 1; loop «i > 5» ^ i <- i + 2: @b dspl i; @e"), FALSE.format("i", 1, "i > 5")),
    yail=(yail("int i = 9;", "while («i <= 1») { write(i); i++; }"), FALSE.format("i", 9, "i <= 1")),
    when_to_stop=(
        isengard("Int i = 1; While («i == 5») Begin i = i + 2; End"),
        FALSE.format("i", 1, "i == 5"),
    ),
    read_only_inside=(
        fiattipo("Inteiro N = 0; Enquanto («N != 0») Inicio Entrada(N); Fim"),
        FALSE.format("N", 0, "N != 0"),
    ),
    never_given_a_value=(lotus("let n: int; while («n > 0») { n = n / 10; }"), NO_VALUE.format("n", "n > 0")),
    one_part=(
        lotus("let n, k: int; scan(k); while («k > 0 && n != 0») { scan(n); }"),
        NO_VALUE.format("n", "n != 0"),
    ),
    second_variable=(
        lotus("let n = 5, i = 1: int; while («n < i») { i = i + 1; }"),
        FALSE.format("i", 1, "n < i"),
    ),
)
def test_a_loop_with_a_condition(snippet, message):
    assert said(snippet, CODE) == [message]


def test_the_hint_says_how_the_language_counts_down():
    assert advice(yail("int i;", "for (i, 9, 5, 1) { write(i); }")) == [
        "Use a positive step to count up, and a negative one to count down."
    ]
    (hint,) = advice(isengard("For (Int i = 9, 5) Begin Outputln(i); End"))
    assert hint.startswith("This kind of loop can only count up.")


def test_the_label_is_on_the_start_in_another_item():
    assert advice(lotus("println(olá);\nlet n = 0: int;\nwhile (n != 0) { scan(n); }"))[1] == (
        "n",
        "`n` starts here.",
    )


@cases(
    "snippet",
    runs_once=yail("int i;", "for (i, 1, 1, 1) { write(i); }"),
    limit_included=fiattipo("Repita (Inteiro I = 5, 1, 5) Inicio Imprimir(I); Fim", dialect="inclusive"),
    no_data=isengard("Int n = 0; For (Int i = 0, n) Begin Outputln(i); End"),
    constant_for_no_data=yail("int i;", "for (i, 1, N, 1) { write(i); }", "const { int N = 0; }"),
    countdown_over_no_data=yail("int i, n = 0;", "for (i, n, 1, -1) { write(i); }"),
    sample_at_the_limit=isengard("Int n = 1; For (Int i = n, 1) Begin Outputln(i); End"),
    sample_past_the_limit=yail("int i, n = 12;", "for (i, n, 10, 1) { write(i); }"),
    input_up_to_ten=yail("int i, n;", "n = read(); for (i, n, 10, 1) { write(i); }"),
    step_that_is_read=yail("int i, by;", "by = read(); for (i, 9, 5, by) { write(i); }"),
    from_a_negation=yail("int i, n;", "n = read(); for (i, -n, 0, 1) { write(i); }"),
    from_a_kept_negation=yail("int i, n, m;", "n = read(); m = -n; for (i, m, 0, 1) { write(i); }"),
    from_a_difference=yail("int i, n;", "n = read(); for (i, n - 9, 0, 1) { write(i); }"),
    from_negative_input=yail("int i, n;", "n = read(); if (n < 0) { for (i, n, 0, 1) { write(i); } }"),
    from_an_outer_counter=yail("int i, k;", "for (k, 0, 1, 1) { for (i, k, 1, 1) { write(i); } }"),
    by_fractions=yail("float x; int n;", "n = read(); for (x, n, 1, 0.25) { write(x); }"),
    by_larger_steps=yail("int i, n;", "n = read(); for (i, n, 0, 5) { write(i); }"),
    from_a_fraction=yail("float x, a;", "a = read(); for (x, a, 1, 1) { write(x); }"),
    read_before_too=lotus("let n: int; scan(n); while (n != 0) { scan(n); }"),
    read_on_one_path=lotus("let n, k: int; scan(k); if (k > 0) { scan(n); } while (n != 0) { scan(n); }"),
    set_by_a_call=yapl("def fill: @b n <- 40; @e set n; !fill; loop n > 0: @b n <- n / 2; @e"),
    set_by_a_call_in_the_test=isengard(
        "Int n; While (more(n) And n > 0) Begin n = n / 2; Outputln(n); End",
        "Funct Bool more(Int k) Begin Input(k); Return True; End",
    ),
    set_on_an_earlier_outer_pass=lotus(
        "let n, k: int; while (k < 3) { while (n > 0) { n = n / 2; } scan(n); k = k + 1; }"
    ),
    flag=lotus("let debug: bool; let i: int; while (debug && i < 3) { i = i + 1; }"),
    sample_with_no_digits=lotus("let n = 0: int; while (n > 0) { n = n / 10; }"),
    sample_already_in_range=lotus("let angle = 30: int; while (angle < 0) { angle = angle + 360; }"),
    sample_already_spent=lotus("let n = 0: int; while (n > 0) { n = n - 1; }"),
    sample_at_its_limit=lotus("let n = 5: int; while (n < 5) { n = n + 1; }"),
    sample_in_the_header=lotus("let n = 0: int; for (let i = n: int; i > 0; i = i - 1) { println($i$); }"),
    sample_as_the_limit=lotus("let n = 9: int; for (let i = 5: int; i > n; i = i - 1) { println($i$); }"),
    sample_kept_out=lotus("let n = 5: int; if (n < 0) { while (n < 0) { n = n + 1; } }"),
    down_to_a_named_limit=yail(
        "int i, n;", "n = read(); for (i, n, N, 1) { write(i); }", "const { int N = 1; }"
    ),
    counter_also_read=yail("int i;", "for (i, 1, 5, 1) { write(i); i = read(); }"),
    sample_on_uneven_steps=lotus(
        "let n = 9: int; while (n < 5) { if (n > 0) { n = n + 1; } else { n = n + 2; } }"
    ),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []


@cases(
    "snippet, code",
    swapped=(fiattipo("Repita (Inteiro I = 1, 9, 1) Inicio Imprimir(I); Fim"), "swapped-step"),
    impossible=(lotus("let n = -1: int; while (n < 0 && n > 9) { scan(n); }"), "constant-condition"),
    with_itself=(lotus("let n: int; while (n != n) { scan(n); }"), "self-comparison"),
)
def test_another_lint_says_it_better(snippet, code):
    assert codes(snippet) == [code]
