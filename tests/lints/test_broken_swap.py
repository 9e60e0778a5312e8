from lotus_lang.diagnostics.catalogue import render
from support.marks import check
from support.snippets import cases, fiattipo, found_by, isengard, lotus, said_by, yail, yapl

CODE = "broken-swap"
LOST = "warning: This does not swap: `{}` has just been overwritten, so both end up with the value of `{}`."


@cases(
    ("snippet", "words"),
    variables=(lotus("let a, b: int; scan(a, b); a = b; «b = a;»"), LOST.format("a", "b")),
    dynamic=(yapl('set a <- 1; set b <- "x"; a <- b; «b <- a;»'), LOST.format("a", "b")),
    parameters=(
        isengard("", above="Funct Void f(Int a, Int b) Begin a = b; «b = a;» End"),
        LOST.format("a", "b"),
    ),
    elements=(
        fiattipo("Inteiro V[3], J; V[J] = V[J + 1]; «V[J + 1] = V[J];»"),
        LOST.format("V[J]", "V[J + 1]"),
    ),
    fields=(
        yail("p a;", "a.x = a.y; «a.y = a.x;»", above="structs { p { int x, y; }; }"),
        LOST.format("a.x", "a.y"),
    ),
    spare_filled_too_late=(isengard("Int a = 4, b = 5, t; a = b; t = a; «b = t;»"), LOST.format("a", "b")),
    spare_never_used=(isengard("Int a = 4, b = 5, t; t = a; a = b; «b = a;»"), LOST.format("a", "b")),
    middle_step_turned_round=(
        lotus("let a = 4, b = 5, t: int; t = a; b = a; «a = t;»"),
        LOST.format("b", "a"),
    ),
    spare_declared_there=(
        isengard("Int v[2]; Int t = v[0]; v[1] = v[0]; «v[0] = t;»"),
        LOST.format("v[1]", "v[0]"),
    ),
    parameter_is_no_spare=(
        isengard("", above="Funct Void f(Int a, Int b) Begin Int t; t = a; b = a; «a = t;» End"),
        LOST.format("b", "a"),
    ),
    something_between=(lotus("let a = 4, b = 5, n: int; a = b; n = n + 1; «b = a;»"), LOST.format("a", "b")),
    text_between=(lotus("let a, b: int; scan(a, b); a = b; println(wait); «b = a;»"), LOST.format("a", "b")),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    right_swap=lotus("let a, b, t: int; t = a; a = b; b = t;"),
    right_swap_of_elements=isengard("Int v[2], t; t = v[0]; v[0] = v[1]; v[1] = t;"),
    copy_changed_first=lotus("let a, b: int; a = b; a = a + 1; b = a;"),
    position_changes=isengard("Int v[3], i; v[0] = 1; i = v[i]; v[i] = i;"),
    position_moves_on=isengard("Int v[3], i, t; t = v[i]; i = i + 1; v[i] = t;"),
    array_changed_by_another_name=isengard(
        "", above="Funct Void f(Int v[], Int w[]) Begin Int t; t = v[0]; w[0] = 7; v[0] = t; End"
    ),
    restored_after_a_call=yail(
        "int t, r;", "g = 2; t = g; r = f(); g = t;", above="global { int g; } f() int { g = 9; f = 1; }"
    ),
    other_branch=lotus("let a, b: int; if (a < b) { a = b; } else { b = a; }"),
    after_the_branch=lotus("let a, b: int; if (a < b) { a = b; } b = a;"),
    made_a_bit=yail("int n = 5; bool b;", "b = n; n = b;"),
    only_a_declaration=isengard("Int a = 4; Int t = a; a = t;"),
    copied_onto_itself=lotus("let a = 4, t: int; t = a; a = a;"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


def test_it_is_the_only_diagnostic_and_shows_the_loss():
    program = """
        let a = 4, b = 5: int;
        a = b;
        b = a;
        ^^^^^^ broken-swap
        println($a$ $b$);
        """
    check("lotus", program)
    (problem,) = found_by(lotus("let a, b: int; a = b; «b = a;»"), CODE)
    assert [(label.start, render(label.message)) for label in problem.related] == [
        (15, "`a` is overwritten here.")
    ]
