from support.snippets import cases, fiattipo, isengard, said_by, yail, yapl

CODE = "lost-change"
COPY = "warning: `{}` is only a copy of the argument, so the caller never sees this change."


@cases(
    ("snippet", "words"),
    scalar=(
        fiattipo("", above="Funcao Inteiro f(Inteiro N) Inicio «N» = N + 1; N = N * 2; Devolve 0; Fim"),
        COPY.format("N"),
    ),
    input=(
        fiattipo("", above="Funcao Inteiro f(Inteiro N) Inicio Entrada(«N»); Devolve 0; Fim"),
        COPY.format("N"),
    ),
    swap=(
        yail("", "", above="f(int a, int b) bool { local { int t; } t = a; «a» = b; b = t; }"),
        COPY.format("a"),
    ),
    elements=(
        yail(
            "",
            "",
            above="f(int v[]) bool { local { int i; } while (i < size(v)) { «v[i]» = 0; i++; } write(i); }",
        ),
        COPY.format("v"),
    ),
    resized=(yail("", "", above="f(int v[]) bool { «resize(v, 9);» }"), COPY.format("v")),
    field=(
        yail("", "", above="structs { p { int x, y; }; } f(p a) bool { «a.x» += 1; write(a.y); }"),
        COPY.format("a"),
    ),
    second_parameter=(
        yail("", "", above="f(int n, int s) bool { while (n > 0) { «s» += n; n--; } }"),
        COPY.format("s"),
    ),
    nothing_comes_of_it=(
        yail("", "", above="f(int v[]) bool { while (v[0] > 0) { «v[0]»--; } f = true; }"),
        COPY.format("v"),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    used_for_the_result=yail("", "", above="f(int n) int { n = n * 2; f = n; }"),
    used_as_a_counter=yail("", "", above="f(int n) bool { while (n > 0) { write(1); n--; } }"),
    passed_on=yail("", "", above="g(int n) int { write(n); g = n; } f(int n) bool { n++; n = g(n); }"),
    sets_a_global=yail("", "", above="global { int g; } f(int n) bool { n++; g = n; }"),
    resized_and_used_at_once=yail("", "", above="f(int v[]) int { f = resize(v, 9) + v[8]; }"),
    new_length_is_used=yail("", "", above="f(int v[]) int { resize(v, 9); f = size(v); }"),
    changed_field_is_used=yail(
        "", "", above="structs { p { int x; int v[2]; }; } f(p a) int { a.v[0] = 1; f = a.v[0]; }"
    ),
    field_of_a_replaced_struct=yail(
        "", "", above="structs { p { int x; }; } f(p a, p b) int { a = b; f = a.x; }"
    ),
    array_is_shared=fiattipo("", above="Funcao Inteiro f(Inteiro V[]) Inicio V[0] = 1; Devolve 0; Fim"),
    written_back=isengard("", above="Funct Void f(Int n) Begin n = 1; End"),
    parameter_is_global=yapl("def f: n @b n <- 1; @e"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []
