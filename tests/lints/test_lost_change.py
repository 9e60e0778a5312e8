from support.lint_cases import cases, said

CODE = "lost-change"
COPY = "warning: `{}` is only a copy of the argument, so the caller never sees this change."


@cases(
    ("language", "program", "words"),
    scalar=(
        "fiattipo",
        "Funcao Inteiro f(Inteiro N) Inicio «N» = N + 1; N = N * 2; Devolve 0; Fim §",
        COPY.format("N"),
    ),
    input=("fiattipo", "Funcao Inteiro f(Inteiro N) Inicio Entrada(«N»); Devolve 0; Fim §", COPY.format("N")),
    swap=("yail", "f(int a, int b) bool { local { int t; } t = a; «a» = b; b = t; } §", COPY.format("a")),
    elements=(
        "yail",
        "f(int v[]) bool { local { int i; } while (i < size(v)) { «v[i]» = 0; i++; } write(i); } §",
        COPY.format("v"),
    ),
    resized=("yail", "f(int v[]) bool { «resize(v, 9);» } §", COPY.format("v")),
    field=(
        "yail",
        "structs { p { int x, y; }; } f(p a) bool { «a.x» += 1; write(a.y); } §",
        COPY.format("a"),
    ),
    second_parameter=(
        "yail",
        "f(int n, int s) bool { while (n > 0) { «s» += n; n--; } } §",
        COPY.format("s"),
    ),
    nothing_comes_of_it=(
        "yail",
        "f(int v[]) bool { while (v[0] > 0) { «v[0]»--; } f = true; } §",
        COPY.format("v"),
    ),
)
def test_found(language, program, words):
    assert set(said(CODE, language, program)) == {words}


@cases(
    ("language", "program"),
    used_for_the_result=("yail", "f(int n) int { n = n * 2; f = n; } §"),
    used_as_a_counter=("yail", "f(int n) bool { while (n > 0) { write(1); n--; } } §"),
    passed_on=("yail", "g(int n) int { write(n); g = n; } f(int n) bool { n++; n = g(n); } §"),
    sets_a_global=("yail", "global { int g; } f(int n) bool { n++; g = n; } §"),
    new_length_is_used=("yail", "f(int v[]) int { resize(v, 9); f = size(v); } §"),
    changed_field_is_used=(
        "yail",
        "structs { p { int x; int v[2]; }; } f(p a) int { a.v[0] = 1; f = a.v[0]; } §",
    ),
    field_of_a_replaced_struct=("yail", "structs { p { int x; }; } f(p a, p b) int { a = b; f = a.x; } §"),
    array_is_shared=("fiattipo", "Funcao Inteiro f(Inteiro V[]) Inicio V[0] = 1; Devolve 0; Fim §"),
    written_back=("isengard", "Funct Void f(Int n) Begin n = 1; End §"),
    parameter_is_global=("yapl", "def f: n @b n <- 1; @e"),
)
def test_left_alone(language, program):
    assert said(CODE, language, program) == []
