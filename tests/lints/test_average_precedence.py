from support.snippets import cases, fiattipo, isengard, lotus, printed_after_fix, said_by, yail, yapl

CODE = "average-precedence"
ONLY = "information: Only `{}` is divided by {}, because division comes before addition."


@cases(
    ("snippet", "words"),
    numbered_names=(
        lotus("let n1, n2: double; scan(n1, n2); println($«n1 + n2 / 2»$);"),
        ONLY.format("n2", 2),
    ),
    elements=(isengard("Int v[2] = [1, 2]; Output(«v[0] + v[1] / 2»);"), ONLY.format("v[1]", 2)),
    three_terms=(yail("float a, b, c;", "write(«a + b + c / 3»);"), ONLY.format("c", 3)),
    weights=(
        lotus("let a, b: double; scan(a, b); let media = «a * 2 + 3 * b / 5»: double;"),
        ONLY.format("3 * b", 5),
    ),
    named_variable=(yapl("set a <- 1; a <- 1.5; set srednia <- «a + b / 2»; set b;"), ONLY.format("b", 2)),
    named_function=(
        isengard("", above="Funct Int mean(Int a, Int b) Begin Return «a + b / 2»; End"),
        ONLY.format("b", 2),
    ),
    named_in_the_text=(
        fiattipo("Flutuante A, B; Entrada(A, B); Imprimir('Média: ', «A + B / 2.0»);"),
        ONLY.format("B", "2.0"),
    ),
    middle_of_two_ends=(
        isengard("Int ini, fim; Input(ini, fim); Output(«ini + fim / 2»);"),
        ONLY.format("fim", 2),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    in_parentheses=lotus("let n1, n2: double; println($(n1 + n2) / 2$);"),
    division_set_apart=lotus("let n1, n2: double; println($n1 + (n2 / 2)$);"),
    nothing_speaks_for_it=lotus("let x, w: int; println(Centre: $x + w / 2$);"),
    half_of_an_extent=lotus("let x, largura: int; let ponto_medio = x + largura / 2: int;"),
    half_as_much_again=lotus("let n1: int; println($n1 + n1 / 2$);"),
    another_divisor=lotus("let n1, n2: int; println($n1 + n2 / 3$);"),
    more_follows=lotus("let n1, n2, n3: int; println($n1 + n2 / 2 + n3$ $n1 + n2 / 2 - n3$);"),
    a_term_is_a_formula=lotus("let a, b, c, d: int; println($(a - d) + b + c / 2$);"),
    remainder=lotus("let n1, n2: int; println($n1 + n2 % 2$);"),
    dynamic_product=yapl("set n1 <- 1; set n2 <- 1; n2 <- 1.5; dspl n1 + n2 * 2;"),
    three_unlike_amounts=lotus("let pay, gift, bonus: double; println($pay + gift + bonus / 3$);"),
    bonus_on_an_average=lotus("let media, bonus: double; media = media + bonus / 2; println($media$);"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


@cases(
    ("snippet", "printed"),
    plain=(yapl("set n1 <- 3.0; set n2 <- 6.0; dspl n1 + n2 / 2;"), "4.5\n"),
    weights=(fiattipo("Flutuante A = 5.0, B = 10.0, Media = A * 2 + B * 3 / 5; Imprimir(Media);"), "8.0\n"),
)
def test_the_fix_gives_what_was_meant(snippet, printed):
    assert printed_after_fix(snippet, CODE) == printed
