from support.snippets import advice, cases, codes, fiattipo, isengard, mends, said, yail

CODE = "swapped-step"
ONCE = "warning: This loop runs once at most: its step is `{}`, and its limit is `{}`."
GUESS = "information: This loop's step is `{}`, and its limit is `{}`. They look swapped."


def repita(header, dialect="spec"):
    return fiattipo(
        f"Inteiro N; Entrada(N); Imprimir(N); Repita (Inteiro {header}) Inicio Imprimir(I); Fim",
        dialect=dialect,
    )


def counted(header):
    return yail("int i, n;", f"n = read(); write(n); for ({header}) {{ write(i); }}")


@cases(
    "snippet, message",
    fiattipo=(repita("«I = 0, 9, 1»"), ONCE.format(9, 1)),
    isengard=(isengard("For (Int «i = 0, 2, 10») Begin Outputln(i); End"), ONCE.format(10, 2)),
    yail=(counted("«i, 1, 1, 9»"), ONCE.format(9, 1)),
    countdown=(counted("«i, 9, -1, 2»"), ONCE.format(2, -1)),
    inclusive=(repita("«I = 1, 2, 1»", "inclusive"), ONCE.format(2, 1)),
    sample=(yail("int i, n = 5;", "for («i, 0, 1, n») { write(i); }"), ONCE.format("n", 1)),
    up_to_input=(repita("«I = 0, N, 1»"), GUESS.format("N", 1)),
    yail_up_to_input=(counted("«i, 1, 1, n»"), GUESS.format("n", 1)),
    by_twos=(repita("«I = 0, N, 2»"), GUESS.format("N", 2)),
    from_two=(repita("«I = 2, N, 1»"), GUESS.format("N", 1)),
    from_input=(repita("«I = N, 9, 1»"), GUESS.format(9, 1)),
)
def test_swapped(snippet, message):
    assert said(snippet, CODE) == [message]


def test_the_hint_gives_the_languages_order():
    assert advice(repita("I = 0, 9, 1")) == ["The order is start, step, limit."]
    assert advice(counted("i, 0, 1, 9")) == ["The order is start, limit, step."]


def test_the_fix_swaps_them():
    assert mends(repita("I = 0, (N + 1), 1"), CODE, "(N + 1), 1", "1, (N + 1)")
    assert mends(counted("i, 0, 1, 9"), CODE, "1, 9", "9, 1")


@cases(
    "snippet",
    in_order=repita("I = 0, 1, 9"),
    one_pass=repita("I = 0, 1, 1"),
    step_as_large_as_the_range=repita("I = 0, 5, 5"),
    one_pass_either_way=repita("I = 8, 9, 8", "inclusive"),
    repeats_as_it_is=counted("i, -20, 1, 5"),
    reaches_an_included_limit=counted("i, -4, 1, 5"),
    step_that_is_read=repita("I = 0, N, 100"),
    countdown_by_input=counted("i, 9, 1, n"),
    between_inputs=counted("i, n, 1, n"),
    from_input_by_twos=repita("I = N, 2, 1"),
    from_input_to_ten=repita("I = N, 5, 10"),
    from_below_zero=repita("I = -9, N, 1"),
    sample_limit=yail("int i, n = 1;", "for (i, 0, n, 9) { write(i); }"),
    named_limit=yail("int i;", "for (i, 0, N, 9) { write(i); }", "const { int N = 1; }"),
    fractions=yail("float x, by;", "by = read(); for (x, 0, 1, by) { write(x); }"),
    loop_with_a_condition=yail("int i;", "while (i < 1) { i += 9; }"),
    counter_moved_in_the_body=yail("int i;", "for (i, 0, 1, 9) { write(i); i -= 8; }"),
    counter_moved_by_a_call=isengard(
        "For (Int i = 0, 2, 9) Begin back(i); End", "Funct Void back(Int n) Begin n = n - 8; End"
    ),
    counter_also_read=yail("int i;", "for (i, 0, 1, 9) { write(i); i = read(); }"),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []


@cases(
    "snippet",
    excluded_limit=repita("I = 1, 2, 1"),
    wrong_sign=counted("i, -9, 2, -1"),
    only_counts_up=repita("I = 9, 2, -1"),
)
def test_a_swap_that_would_not_help_is_not_offered(snippet):
    assert codes(snippet) == ["loop-never-runs"]
