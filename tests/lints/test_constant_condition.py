from support.snippets import advice, cases, fiattipo, isengard, lotus, said, yail, yapl

CODE = "constant-condition"
TRUE = "warning: `{}` is always true: every value meets it."
FALSE = "warning: `{}` is always false: no value meets it."


def in_lotus(condition, of="int"):
    return lotus(f"let a, b: {of}; scan(a, b); println($a$ $b$); if ({condition}) {{ println(x); }}")


def in_yail(condition):
    above = "const { int N = 1; } global { int a; } next() bool { a = read(); next = true; }"
    return yail("", f"next(); write(N, a); if ({condition}) {{ write(1); }}", above)


def in_fiattipo(condition):
    return fiattipo(f"Caracter C; Entrada(C); Se ({condition}) Inicio Imprimir(C); Fim")


@cases(
    "snippet, message",
    lotus=(in_lotus("«a < 0 && a > 9»"), FALSE),
    yail=(in_yail("«a != 1 or a != 2»"), TRUE),
    isengard=(isengard("Int v[2]; Input(v[0]); Outputln(«v[0] > 0 Or 9 > v[0]»);"), TRUE),
    fiattipo=(in_fiattipo("«C == 's' E C == 'S'»"), FALSE),
    yapl=(yapl("set n <- 3; check «n % 2 == 2»: @b dspl n; @e"), FALSE),
    no_integer_between=(in_lotus("«a > 1 && a < 2»"), FALSE),
    integer_and_fraction=(in_lotus("«a < 1 && a > 1.5»"), FALSE),
    texts=(in_lotus('«a != "s" || a != "n"»', "string"), TRUE),
    letters=(in_fiattipo("«C < 'a' E C > 'z'»"), FALSE),
    two_variables=(in_lotus("«a < b && b < a»"), FALSE),
    truth_and_its_opposite=(in_lotus("«a || !a»", "bool"), TRUE),
    smallest_part=(in_lotus("«a < 0 && a > 9» && b > 0"), FALSE),
    part_of_a_sound_whole=(in_yail("«a < 0 and a > 9» or a == 5"), FALSE),
    before_a_call=(in_yail("«a < 0 and a > 9» and next()"), FALSE),
    remainder_on_the_right=(in_lotus("«10 < a % 10»"), FALSE),
    remainder_in_a_chain=(in_lotus("b > 0 && «a % 2 == 2»"), FALSE),
    both_truths=(in_lotus("«a == true || a == false»", "bool"), TRUE),
    longer_texts=(in_lotus('«a == "sim" && a == "não"»', "string"), FALSE),
)
def test_it_cannot_go_both_ways(snippet, message):
    marked = snippet.marked.partition("«")[2].partition("»")[0]
    assert said(snippet, CODE) == [message.format(marked)]


def test_the_hint_fits_the_mistake():
    other_word = "Perhaps you meant `{}`, or a comparison is the wrong way round."
    assert advice(in_lotus("a < 0 && a > 9")) == [other_word.format("||")]
    assert advice(in_fiattipo("C != 's' Ou C != 'n'")) == [other_word.format("E")]
    assert advice(in_lotus("a % 2 == 2")) == ["A remainder is always smaller than the divisor."]


@cases(
    "snippet",
    inside_a_range=in_lotus("a >= 0 && a <= 9"),
    outside_a_range=in_lotus("a < 0 || a > 9"),
    one_value=in_lotus("a >= 5 && a <= 5"),
    fraction_between=in_lotus("a > 1 && a < 2", "double"),
    two_variables=in_lotus("a < 0 && b > 9"),
    unequal_either_way=in_lotus("a < b || b < a"),
    two_remainders=in_lotus("a % 4 == 0 && a % 100 != 0"),
    negative_remainder=in_lotus("a % 2 == 0 || a % 2 == 1"),
    largest_remainder=in_lotus("a % 3 == 2"),
    divisor_as_a_setting=in_yail("a % N == 1"),
    divisor_of_one=in_lotus("a % 1 == 0"),
    neither_text=in_lotus('a != "s" && a != "n"', "string"),
    order_of_texts=in_lotus('a > "b" && a < "d"', "string"),
    letter_or_nothing=in_fiattipo("C != Nada E C != 'a'"),
    switch=in_lotus("false && a > 0"),
    named_switch=in_yail("N > 0 or a > 0"),
    sample=lotus("let n = 5: int; if (n < 0 && n > -9) { println(x); }"),
    call_between=in_yail("a < 0 and next() and a > 9"),
    two_calls=in_yail("next() and not next()"),
    huge_numbers=in_yail(f"a > {10**400} and a < {10**400 + 2}"),
    long_list=in_lotus(" && ".join(f"a != {number}" for number in range(200))),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []
