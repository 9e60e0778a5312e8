from support.snippets import (
    cases,
    codes,
    fiattipo,
    found_by,
    has_fix,
    isengard,
    printed_after_fix,
    said_by,
    yail,
)

CODE = "hidden-variable"
HIDES = (
    "{0}: This declares a new `{1}`, which hides the outer one. What is assigned to it "
    "does not reach the outer `{1}`."
)


@cases(
    ("snippet", "words"),
    in_a_branch=(
        isengard("Int m = 0, a; If (a > m) Begin Int «m» = a; End Output(m);"),
        HIDES.format("warning", "m"),
    ),
    sum_in_a_loop=(
        fiattipo("Inteiro S = 5; Repita (Inteiro I = 0, 1, 3) Inicio Inteiro «S» = S + I; Fim Imprimir(S);"),
        HIDES.format("warning", "S"),
    ),
    parameter=(
        isengard("", above="Funct Int f(Int n) Begin If (n < 0) Begin Int «n» = 0; End Return n; End"),
        HIDES.format("warning", "n"),
    ),
    also_read=(
        isengard("Int m, a; If (a > m) Begin Int «m» = 1; Output(m); End Output(m);"),
        HIDES.format("information", "m"),
    ),
    a_global=(
        isengard("f(); Output(g);", above="Int g = 5; Funct Void f() Begin Int «g» = 0; End"),
        HIDES.format("warning", "g"),
    ),
    global_added_to=(
        yail("", "f(); write(g);", above="global { int g; } f() bool { local { int «g»; } g += 2; }"),
        HIDES.format("warning", "g"),
    ),
    global_never_written=(
        yail(
            "",
            "f(); write(g);",
            above="global { int g; } f() bool { local { int «g»; } g = read(); write(g); }",
        ),
        HIDES.format("information", "g"),
    ),
    global_hidden_in_the_entry_point=(
        fiattipo(
            "Inteiro «G» = 7; Imprimir(G, f());",
            above="Inteiro G = 0; Funcao Inteiro f() Inicio Devolve G; Fim",
        ),
        HIDES.format("information", "G"),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    both_in_use=isengard("Int m = 5, a; If (a > m) Begin Int m = a; Output(m); End Output(m);"),
    outer_is_set_later=isengard("Int m, a; If (a > m) Begin Int m = a; Output(m); End m = 2; Output(m);"),
    outer_is_written_back=isengard(
        "Int m, a; f(m); If (a > 0) Begin Int m = a; Output(m); End Output(m);",
        above="Funct Void f(Int n) Begin n = 1; End",
    ),
    outer_is_done_with=isengard("Int m = 0, a; If (a > m) Begin Int m = a; End"),
    inner_gets_nothing=isengard("Int m, a; If (a > m) Begin Int m = 0; Output(m); End Output(m);"),
    another_type=isengard('Int m = 0; If (m < 1) Begin Str m = "a"; End Output(m);'),
    nearest_has_another_type=isengard(
        "Output(m);",
        above='Int m; Funct Void f() Begin Str m = "a"; If (m == "a") Begin Int m = 2; End Output(m); End',
    ),
    neighbouring_blocks=isengard(
        "Int a; If (a > 0) Begin Int m = 1; Output(m); End Else Begin Int m = 2; End"
    ),
    global_comes_later=isengard("f(); Output(g);", above="Funct Void f() Begin Int g = 5; End Int g;"),
    global_is_never_read=isengard("f();", above="Int g; Funct Void f() Begin Int g = 5; End"),
    global_of_another_type=isengard("f(); Output(g);", above="Str g; Funct Void f() Begin Int g = 5; End"),
    local_is_only_declared=isengard("f(); Output(g);", above="Int g; Funct Void f() Begin Int g; End"),
    local_is_only_read=isengard("f(); Output(g);", above="Int g; Funct Void f() Begin Int g; Output(g); End"),
    global_has_a_value=isengard(
        "f(); Output(g);", above="Int g = 3; Funct Void f() Begin Int g = 5; Output(g); End"
    ),
    global_is_written=isengard(
        "g = 1; f(); Output(g);", above="Int g; Funct Void f() Begin Int g = 5; Output(g); End"
    ),
    global_is_written_back=isengard(
        "f(g); Output(g);", above="Int g; Funct Void f(Int n) Begin Int g = 5; n = g; End"
    ),
    counter_of_a_loop=isengard(
        "f(); Output(i);", above="Int i; Funct Void f() Begin For (Int i = 1, 3) Begin Output(i); End End"
    ),
    hides_a_parameter_instead=isengard(
        "f(1); Output(g);",
        above="Int g; Funct Void f(Int g) Begin If (g > 0) Begin Int g = 5; Output(g); End End",
    ),
    array_is_only_declared=isengard(
        "f(); Output(v[0]);", above="Int v[2]; Funct Void f() Begin Int v[2]; End"
    ),
    another_local_beside_it=isengard(
        "f(); Output(g, h);", above="Int g, h = 3; Funct Void f() Begin Int g, h = 5; Output(g, h); End"
    ),
    shows_what_hiding_is=isengard("Int x = 1; If (x > 0) Begin Int x = 2; Output(x); End Output(x);"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


@cases(
    ("snippet", "printed"),
    local=(isengard("Int m = 0, a = 4; If (a > m) Begin Int m = a; End Output(m);"), "4"),
    a_global=(
        fiattipo(
            "Imprimir(f(), G);",
            above="Inteiro G = 1; Funcao Inteiro f() Inicio Inteiro G = G + 2; Devolve 0; Fim",
        ),
        "03\n",
    ),
)
def test_the_fix_gives_what_was_meant(snippet, printed):
    assert printed_after_fix(snippet, CODE) == printed


@cases(
    "snippet",
    two_variables=isengard("Int m; If (m < 1) Begin Int m = 2, k = 3; Output(k); End Output(m);"),
    no_value=isengard("Int m; If (m < 1) Begin Int m; m = 2; End Output(m);"),
    array=isengard("Int v[1]; If (v[0] < 1) Begin Int v[1] = [2]; End Output(v[0]);"),
    section=yail("", "f(); write(g);", above="global { int g; } f() bool { local { int g = 2; } }"),
)
def test_there_is_no_fix_where_dropping_the_type_leaves_no_assignment(snippet):
    assert not has_fix(snippet, CODE)


def test_the_outer_declaration_is_shown():
    snippet = isengard("Int m = 0; If (m < 1) Begin Int «m» = 2; End Output(m);")
    (problem,) = found_by(snippet, CODE)
    assert [label.start for label in problem.related] == [snippet.source.index("m = 0")]


def test_a_function_with_an_error_may_write_the_global():
    snippet = isengard(
        "f(); Output(g); gg = 1;", above="Int g; Funct Void f() Begin Int g = 5; Output(g); End"
    )
    assert codes(snippet) == ["undefined-name"]
