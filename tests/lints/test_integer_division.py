from lotus_lang.diagnostics.catalogue import render
from support.snippets import (
    cases,
    fiattipo,
    found_by,
    has_fix,
    isengard,
    lotus,
    printed_after_fix,
    said_by,
    yail,
    yapl,
)

CODE = "integer-division"
GUESS = (
    "information: `{}` divides two integers, so its fraction is dropped before the "
    "result is used as a decimal number."
)
KNOWN = "warning: `{}` divides two integers, so its fraction is dropped and it is {}."


@cases(
    ("snippet", "words"),
    stored=(
        lotus("let a, b: int; scan(a, b); let m = «(a + b) / 2»: double; println($m$);"),
        GUESS.format("(a + b) / 2"),
    ),
    inside_a_sum=(yail("int k; float h;", "k = read(); h += 1 - «1 / k»; write(h);"), GUESS.format("1 / k")),
    argument=(yail("int n;", "n = read(); write(square_root(«n / 3»));"), GUESS.format("n / 3")),
    compared=(
        fiattipo("Inteiro A; Entrada(A); Se («A / 2» >= 9.5) Inicio Imprimir(A); Fim"),
        GUESS.format("A / 2"),
    ),
    percentage=(lotus("let a: int; scan(a); println($«(a / 100)» * 2.5$);"), GUESS.format("(a / 100)")),
    share_made_a_percentage=(
        lotus("let a, b: int; scan(a, b); println($«(a / b)» * 100.0$);"),
        GUESS.format("(a / b)"),
    ),
    sum_in_parentheses=(
        lotus("let a: int; scan(a); println($«((a + 1) / 3)» * 2.5$);"),
        GUESS.format("((a + 1) / 3)"),
    ),
    middle_of_one_and_n=(
        lotus("let n: int; scan(n); let m = «(n + 1) / 2»: double; println($m$);"),
        GUESS.format("(n + 1) / 2"),
    ),
    another_remainder=(
        lotus("let a, b: int; scan(a, b); println($«a / 3» * 1.5$ $b % 3$);"),
        GUESS.format("a / 3"),
    ),
    less_another_quotient=(
        lotus("let a, b: int; scan(a, b); println($b / 2.0 - «a / 2»$);"),
        GUESS.format("a / 2"),
    ),
    two_apart=(
        lotus("let n: int; scan(n); let m = «n * (n + 2) / 2»: double; println($m$);"),
        GUESS.format("n * (n + 2) / 2"),
    ),
    half=(yapl("set b <- 3.0; dspl «1 / 2» * b;"), KNOWN.format("1 / 2", 0)),
    named_constant=(
        yail("float x = «n / 4»;", "write(x);", above="const { int n = 10; }"),
        KNOWN.format("n / 4", 2),
    ),
    root=(yail("float v = 8;", "write(pow(v, «1 / 3»));"), KNOWN.format("1 / 3", 0)),
    sum_of_literals=(lotus("let x = 1 + «1 / 2»: double; println($x$);"), KNOWN.format("1 / 2", 0)),
    integer_product=(isengard("Int p; Input(p); Output(p * («15 / 100»));"), KNOWN.format("15 / 100", 0)),
    integer_formula=(isengard("Int c; Input(c); Output(«9 / 5» * c + 32);"), KNOWN.format("9 / 5", 1)),
    dynamic_factor=(yapl("set c <- 1; c <- c * 2.5; dspl «9 / 5» * c;"), KNOWN.format("9 / 5", 1)),
    after_accents=(
        lotus('let s = "ação": string;\nlet x = 2.0: double;\nprintln($s$ é $«1 / 2» * x$);'),
        KNOWN.format("1 / 2", 0),
    ),
    sum_with_a_formula_for_divisor=(
        lotus("let a: int; scan(a); let x = 1 + «6 / (a * 2)»: double; println($x$);"),
        GUESS.format("6 / (a * 2)"),
    ),
    literals_that_are_no_sum=(
        lotus("let x = «6 / (2 * 2)»: double; println($x$);"),
        KNOWN.format("6 / (2 * 2)", 1),
    ),
    third_of_two_in_a_row=(
        lotus("let n: int; scan(n); let x = «n * (n + 1) / 3»: double; println($x$);"),
        GUESS.format("n * (n + 1) / 3"),
    ),
    one_less=(
        lotus("let n: int; scan(n); let x = «(n - 1) / n»: double; println($x$);"),
        GUESS.format("(n - 1) / n"),
    ),
    by_a_length=(yail("int v[3]; float x;", "x = «(3 - 1) / size(v)»;"), GUESS.format("(3 - 1) / size(v)")),
    set_apart_in_a_sum=(
        lotus("let n: int; scan(n); println($«(n / 12)» + 3.5$ $n * 3$);"),
        GUESS.format("(n / 12)"),
    ),
    beside_a_parity_test=(
        lotus("let n: int; scan(n); println($n / 2 == n / 2.0$ $«n / 3» + 0.5$);"),
        GUESS.format("n / 3"),
    ),
    compared_with_a_product=(
        lotus("let n: int; scan(n); println($«n / 2» == n * 0.75$ $n / 3.0$);"),
        GUESS.format("n / 2"),
    ),
    variable_that_started_as_a_float=(
        yapl("set a <- 7; set n <- 2; set mean <- 0.0; mean <- «a / n»; dspl mean;"),
        GUESS.format("a / n"),
    ),
    fraction_that_is_kept_for_a_float=(
        yapl("set rate <- «23 / 100»; dspl rate * 80.0;"),
        KNOWN.format("23 / 100", 0),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    stays_an_integer=lotus("let a: int; scan(a); let m = a / 2: int; println($m * 1.5$);"),
    decimal_divisor=lotus("let a: int; scan(a); println($a / 2.0$);"),
    comes_out_even=lotus("let x = 10 / 2: double; println($x$);"),
    multiple_of_the_divisor=lotus("let a: int; scan(a); let x = (4 * a + 2) / 2: double; println($x$);"),
    sum_of_the_first_numbers=lotus("let n: int; scan(n); let x = n * (n + 1) / 2: double; println($x$);"),
    rounds_down=lotus("let n: int; scan(n); let x = n / 10 * 10: double; println($x$);"),
    rounds_up=lotus("let n, k: int; scan(n, k); let x = (n + k - 1) / k: double; println($x$);"),
    remainder_taken_too=lotus("let n: int; scan(n); let x = n / 60: double; println($x$ $n % 60$);"),
    priced_by_the_dozen=fiattipo("Inteiro N; Entrada(N); Imprimir((N / 12) * 3.5);"),
    parity_test=lotus("let n: int; scan(n); println($n / 2 == n / 2.0$);"),
    fraction_wanted=yail("int a, b;", "a = read(); b = read(); write(a * 1.0 / b - a / b);"),
    halved_exponent=yail("int n;", "n = read(); write(pow(2.0, n / 2));"),
    exercise_in_precedence=lotus("let x = 1 + 6 / (2 * 2): double; println($x$);"),
    whole_weeks=isengard("Int pay; Input(pay); Output(365 / 7 * pay);"),
    literals_alone=isengard("Output(7 / 2 * 2);"),
    exact_factor=isengard("Int n; Input(n); Output(8 / 2 * n);"),
    fraction_of_settings=yail("int n;", "n = read(); write(a / b * n);", above="const { int a = 1, b = 2; }"),
    only_a_digit_goes_on=lotus("let n: int; scan(n); let x = n / 10 % 10: double; println($x$);"),
    difference_as_a_factor=isengard("Int n; Input(n); Output((5 - 2) * n, n / 2);"),
    keeps_one_decimal=lotus("let grams: int; scan(grams); println($grams / 100 / 10.0$);"),
    whole_count_that_is_priced_later=yapl("set eggs <- 30; set dozens <- eggs / 12; dspl dozens * 8.5;"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


@cases(
    ("snippet", "printed"),
    literal_divisor=(lotus("let a = 7, b = 8: int; let m = (a + b) / 2: double; println($m$);"), "7.5\n"),
    literal_dividend=(yail("int k = 4; float h;", "h = 1 / k; write(h);"), "0.25\n"),
    no_literal=(fiattipo("Inteiro A = 1, B = 4; Imprimir(-A / B * 100.0);"), "-25.0\n"),
    folded=(yapl("dspl (3 / 2) * 2.0;"), "3\n"),
)
def test_the_fix_gives_what_was_meant(snippet, printed):
    assert printed_after_fix(snippet, CODE) == printed


def test_there_is_no_fix_in_an_integer_product():
    assert not has_fix(isengard("Int b = 4; Output(1 / 2 * b);"), CODE)


def test_the_hint_is_on_one_line():
    (problem,) = found_by(lotus("let a = 1: int;\r\nlet x = «(a +\r\n  a * a) / a»: double;"), CODE)
    assert render(problem.hint) == "To keep it, write `(a + a * a) * 1.0 / a`."
