from support.lint_cases import cases, codes, said

CODE = "unused-result"
THROWN = "warning: The result of `{}` is thrown away, and the call does nothing else."


@cases(
    ("language", "program", "words"),
    built_in=("yail", "«square_root(4);»", THROWN.format("square_root(4)")),
    result_variable=("yail", "f(int n) int { f = n * 2; } § «f(1);»", THROWN.format("f(1)")),
    chosen_constant=(
        "fiattipo",
        "Funcao Inteiro f(Inteiro N) Inicio Se (N > 0) Inicio Devolve 1; Fim Devolve 0; Fim § «f(1);»",
        THROWN.format("f(1)"),
    ),
    changes_only_its_copy=(
        "fiattipo",
        "Funcao Inteiro f(Inteiro N) Inicio N = N * 2; Devolve N; Fim § Inteiro A; «f(A);»",
        THROWN.format("f(A)"),
    ),
    nothing_to_write_back_to=(
        "isengard",
        "Funct Int f(Int n) Begin n = n * 2; Return n; End § «f(1);»",
        THROWN.format("f(1)"),
    ),
    reads_an_array=(
        "isengard",
        "Funct Int f(Int v[]) Begin Return v[0]; End § Int v[2]; «f(v);»",
        THROWN.format("f(v)"),
    ),
    pure_argument=("yail", "f(int n) int { f = n * 2; } § «pow(f(1), 2);»", THROWN.format("pow(f(1), 2)")),
)
def test_found(language, program, words):
    assert set(said(CODE, language, program)) == {words}


@cases(
    ("language", "program"),
    result_is_used=("yail", "f(int n) int { f = n * 2; } § write(f(1));"),
    prints=("yail", "f(int n) int { write(n); f = n * 2; } § f(1);"),
    sets_a_global=("yail", "global { int g; } f(int n) int { g = n; f = n * 2; } § f(1);"),
    writes_back=("isengard", "Funct Int f(Int n) Begin n = n * 2; Return n; End § Int a; f(a);"),
    fills_an_array=(
        "fiattipo",
        "Funcao Inteiro f(Inteiro V[]) Inicio V[0] = 1; Devolve V[1]; Fim § Inteiro V[2]; f(V);",
    ),
    argument_prints=("yail", "g() int { write(1); g = 1; } f(int n) int { f = n * 2; } § f(g());"),
    resizes=("yail", "local { int v[2]; } resize(v, 3);"),
    fixed_result=("yail", "f() bool { f = true; } § f();"),
    no_result=("isengard", "Funct Void f() Begin End § f();"),
    never_reached=("isengard", "Funct Int f(Int n) Begin Return n; f(n); End §"),
)
def test_left_alone(language, program):
    assert said(CODE, language, program) == []


def test_a_function_with_an_error_may_do_anything():
    assert codes("yail", "f(int n) int { f = n * m; } § f(1);") == ["undefined-name"]
