from support.snippets import cases, codes, fiattipo, isengard, said_by, yail

CODE = "unused-result"
THROWN = "warning: The result of `{}` is thrown away, and the call does nothing else."


@cases(
    ("snippet", "words"),
    built_in=(yail("", "«square_root(4);»"), THROWN.format("square_root(4)")),
    result_variable=(yail("", "«f(1);»", above="f(int n) int { f = n * 2; }"), THROWN.format("f(1)")),
    chosen_constant=(
        fiattipo(
            "«f(1);»",
            above="Funcao Inteiro f(Inteiro N) Inicio Se (N > 0) Inicio Devolve 1; Fim Devolve 0; Fim",
        ),
        THROWN.format("f(1)"),
    ),
    changes_only_its_copy=(
        fiattipo("Inteiro A; «f(A);»", above="Funcao Inteiro f(Inteiro N) Inicio N = N * 2; Devolve N; Fim"),
        THROWN.format("f(A)"),
    ),
    nothing_to_write_back_to=(
        isengard("«f(1);»", above="Funct Int f(Int n) Begin n = n * 2; Return n; End"),
        THROWN.format("f(1)"),
    ),
    reads_an_array=(
        isengard("Int v[2]; «f(v);»", above="Funct Int f(Int v[]) Begin Return v[0]; End"),
        THROWN.format("f(v)"),
    ),
    pure_argument=(
        yail("", "«pow(f(1), 2);»", above="f(int n) int { f = n * 2; }"),
        THROWN.format("pow(f(1), 2)"),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    result_is_used=yail("", "write(f(1));", above="f(int n) int { f = n * 2; }"),
    prints=yail("", "f(1);", above="f(int n) int { write(n); f = n * 2; }"),
    sets_a_global=yail("", "f(1);", above="global { int g; } f(int n) int { g = n; f = n * 2; }"),
    writes_back=isengard("Int a; f(a);", above="Funct Int f(Int n) Begin n = n * 2; Return n; End"),
    fills_an_array=fiattipo(
        "Inteiro V[2]; f(V);", above="Funcao Inteiro f(Inteiro V[]) Inicio V[0] = 1; Devolve V[1]; Fim"
    ),
    argument_prints=yail("", "f(g());", above="g() int { write(1); g = 1; } f(int n) int { f = n * 2; }"),
    resizes=yail("int v[2];", "resize(v, 3);"),
    fixed_result=yail("", "f();", above="f() bool { f = true; }"),
    no_result=isengard("f();", above="Funct Void f() Begin End"),
    never_reached=isengard("", above="Funct Int f(Int n) Begin Return n; f(n); End"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


def test_a_function_with_an_error_may_do_anything():
    assert codes(yail("", "f(1);", above="f(int n) int { f = n * m; }")) == ["undefined-name"]
