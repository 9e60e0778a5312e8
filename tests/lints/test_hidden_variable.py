from support.lint_cases import bare, cases, codes, found, said
from support.marks import check, fixed
from support.running import run

CODE = "hidden-variable"
HIDES = (
    "{0}: This declares a new `{1}`, which hides the outer one. What is assigned to it does not "
    "reach the outer `{1}`."
)


@cases(
    ("language", "program", "words"),
    in_a_branch=(
        "isengard",
        "Int m = 0, a; If (a > m) Begin Int «m» = a; End Output(m);",
        HIDES.format("warning", "m"),
    ),
    sum_in_a_loop=(
        "fiattipo",
        "Inteiro S = 5; Repita (Inteiro I = 0, 1, 3) Inicio Inteiro «S» = S + I; Fim Imprimir(S);",
        HIDES.format("warning", "S"),
    ),
    parameter=(
        "isengard",
        "Funct Int f(Int n) Begin If (n < 0) Begin Int «n» = 0; End Return n; End §",
        HIDES.format("warning", "n"),
    ),
    also_read=(
        "isengard",
        "Int m, a; If (a > m) Begin Int «m» = 1; Output(m); End Output(m);",
        HIDES.format("information", "m"),
    ),
    a_global=(
        "isengard",
        "Int g = 5; Funct Void f() Begin Int «g» = 0; End § f(); Output(g);",
        HIDES.format("warning", "g"),
    ),
    global_added_to=(
        "yail",
        "global { int g; } f() bool { local { int «g»; } g += 2; } § f(); write(g);",
        HIDES.format("warning", "g"),
    ),
    global_never_written=(
        "yail",
        "global { int g; } f() bool { local { int «g»; } g = read(); write(g); } § f(); write(g);",
        HIDES.format("information", "g"),
    ),
    global_hidden_in_the_entry_point=(
        "fiattipo",
        "Inteiro G = 0; Funcao Inteiro f() Inicio Devolve G; Fim § Inteiro «G» = 7; Imprimir(G, f());",
        HIDES.format("information", "G"),
    ),
)
def test_found(language, program, words):
    assert set(said(CODE, language, program)) == {words}


@cases(
    ("language", "program"),
    both_in_use=("isengard", "Int m = 5, a; If (a > m) Begin Int m = a; Output(m); End Output(m);"),
    outer_is_set_later=("isengard", "Int m, a; If (a > m) Begin Int m = a; Output(m); End m = 2; Output(m);"),
    outer_is_written_back=(
        "isengard",
        "Funct Void f(Int n) Begin n = 1; End § "
        "Int m, a; f(m); If (a > 0) Begin Int m = a; Output(m); End Output(m);",
    ),
    outer_is_done_with=("isengard", "Int m = 0, a; If (a > m) Begin Int m = a; End"),
    inner_gets_nothing=("isengard", "Int m, a; If (a > m) Begin Int m = 0; Output(m); End Output(m);"),
    another_type=("isengard", 'Int m = 0; If (m < 1) Begin Str m = "a"; End Output(m);'),
    nearest_has_another_type=(
        "isengard",
        'Int m; Funct Void f() Begin Str m = "a"; If (m == "a") Begin Int m = 2; End Output(m); End § '
        "Output(m);",
    ),
    neighbouring_blocks=(
        "isengard",
        "Int a; If (a > 0) Begin Int m = 1; Output(m); End Else Begin Int m = 2; End",
    ),
    global_comes_later=("isengard", "Funct Void f() Begin Int g = 5; End Int g; § f(); Output(g);"),
    global_is_never_read=("isengard", "Int g; Funct Void f() Begin Int g = 5; End § f();"),
    global_of_another_type=("isengard", "Str g; Funct Void f() Begin Int g = 5; End § f(); Output(g);"),
    local_is_only_declared=("isengard", "Int g; Funct Void f() Begin Int g; End § f(); Output(g);"),
    local_is_only_read=("isengard", "Int g; Funct Void f() Begin Int g; Output(g); End § f(); Output(g);"),
    global_has_a_value=(
        "isengard",
        "Int g = 3; Funct Void f() Begin Int g = 5; Output(g); End § f(); Output(g);",
    ),
    global_is_written=(
        "isengard",
        "Int g; Funct Void f() Begin Int g = 5; Output(g); End § g = 1; f(); Output(g);",
    ),
    global_is_written_back=(
        "isengard",
        "Int g; Funct Void f(Int n) Begin Int g = 5; n = g; End § f(g); Output(g);",
    ),
    counter_of_a_loop=(
        "isengard",
        "Int i; Funct Void f() Begin For (Int i = 1, 3) Begin Output(i); End End § f(); Output(i);",
    ),
    hides_a_parameter_instead=(
        "isengard",
        "Int g; Funct Void f(Int g) Begin If (g > 0) Begin Int g = 5; Output(g); End End § f(1); Output(g);",
    ),
    array_is_only_declared=("isengard", "Int v[2]; Funct Void f() Begin Int v[2]; End § f(); Output(v[0]);"),
    another_local_beside_it=(
        "isengard",
        "Int g, h = 3; Funct Void f() Begin Int g, h = 5; Output(g, h); End § f(); Output(g, h);",
    ),
)
def test_left_alone(language, program):
    assert said(CODE, language, program) == []


@cases(
    ("language", "program", "printed"),
    local=("isengard", "Int m = 0, a = 4; If (a > m) Begin Int m = a; End Output(m);", "4"),
    a_global=(
        "fiattipo",
        "Inteiro G = 1; Funcao Inteiro f() Inicio Inteiro G = G + 2; Devolve 0; Fim § Imprimir(f(), G);",
        "03\n",
    ),
)
def test_the_fix_gives_what_was_meant(language, program, printed):
    mended = fixed(language, bare(language, program), CODE)
    assert check(language, mended) == []
    assert run(language, mended).stdout == printed


@cases(
    ("language", "program"),
    two_variables=("isengard", "Int m; If (m < 1) Begin Int m = 2, k = 3; Output(k); End Output(m);"),
    no_value=("isengard", "Int m; If (m < 1) Begin Int m; m = 2; End Output(m);"),
    array=("isengard", "Int v[1]; If (v[0] < 1) Begin Int v[1] = [2]; End Output(v[0]);"),
    section=("yail", "global { int g; } f() bool { local { int g = 2; } } § f(); write(g);"),
)
def test_there_is_no_fix_where_dropping_the_type_leaves_no_assignment(language, program):
    assert fixed(language, bare(language, program), CODE) is None


def test_the_outer_declaration_is_shown():
    program = "Int m = 0; If (m < 1) Begin Int «m» = 2; End Output(m);"
    (problem,) = found(CODE, "isengard", program)
    assert [label.start for label in problem.related] == [bare("isengard", program).index("m = 0")]


def test_a_function_with_an_error_may_write_the_global():
    program = "Int g; Funct Void f() Begin Int g = 5; Output(g); End § f(); Output(g); gg = 1;"
    assert codes("isengard", program) == ["undefined-name"]
