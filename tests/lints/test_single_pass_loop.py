from support.snippets import advice, cases, codes, fiattipo, isengard, lotus, said

CODE = "single-pass-loop"


@cases(
    "snippet",
    lotus=lotus("for (let i = 0: int; i < 5; i = i + 1) { if (i > 2) { println(a); } «break;» }"),
    isengard=isengard(
        "For (Int i = 0, 5) Begin If (i > 2) Begin Return 1; End Else Begin «Return 2;» End End"
    ),
    fiattipo=fiattipo(
        "Repita (Inteiro I = 0, 1, 5) Inicio Se (I > 2) Inicio Devolve 1; Fim «Devolve 2;» Fim"
    ),
    inner_loop_alone=lotus("let i, k: int; while (k < 2) { k = k + 1; while (i < 5) { «break;» } }"),
    after_an_inner_loop=lotus(
        "let i: int; while (true) { while (true) { scan(i); if (i > 0) { break; } } «break;» }"
    ),
    before_an_endless_loop=lotus("let i: int; while (i < 5) { «break;» } while (true) { println(a); }"),
    around_a_loop_that_ends=lotus("let i: int; while (true) { while (i < 5) { i = i + 1; } «break;» }"),
)
def test_every_path_leaves(snippet):
    assert said(snippet, CODE) == [
        "warning: Every path leaves this loop on its first pass, so it never repeats."
    ]


def test_only_a_return_can_move_after_the_loop():
    assert advice(isengard("For (Int i = 0, 5) Begin Return i; End")) == [
        "Put `Return i` after the loop, or under a condition that lets the loop go on.",
        ("i = 0, 5", "This is the loop."),
    ]
    hint, _ = advice(lotus("let i: int; while (i < 5) { break; }"))
    assert hint == "Put `break` under a condition that lets the loop go on, or remove it."


@cases(
    "snippet",
    no_jump=isengard("For (Int i = 0, 5) Begin Outputln(i); End"),
    under_an_if=isengard("For (Int i = 0, 5) Begin If (i > 2) Begin Return i; End End"),
    one_branch_goes_on=fiattipo(
        "Repita (Inteiro I = 0, 1, 5) Inicio Se (I > 2) Inicio Devolve 1; "
        "Fim Porem Inicio Imprimir(I); Fim Fim"
    ),
    continue_goes_on=lotus("let i: int; while (true) { scan(i); if (i < 0) { continue; } break; }"),
    switch_for_debugging=lotus("for (let i = 0: int; i < 5; i = i + 1) { if (true) { break; } }"),
    inner_loop_may_be_skipped=isengard(
        "For (Int k = 0, 5) Begin For (Int i = 0, k) Begin If (i > 2) Begin Return i; End End End"
    ),
    stays_in_an_endless_loop=lotus(
        "let i: int; scan(i); while (i < 5) { if (i < 0) { break; } while (true) { println(a); } }"
    ),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []


def test_code_that_the_jump_cuts_off_is_reported_instead():
    assert codes(lotus("let i: int; while (i < 5) { break; i = i + 1; }")) == ["unreachable-code"]
