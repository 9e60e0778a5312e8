from support.snippets import advice, cases, has_fix, lotus, mends, said, yail, yapl

CODE = "chained-comparison"
ALWAYS = "warning: `{}` is always {}: it compares the result of `{}`, which counts as 0 or 1, with `{}`."
RESULT = "warning: `{}` is compared with the result of `{}`, not with `{}`."


def in_lotus(condition):
    return lotus(
        f"let a, b, c: int; scan(a, b, c); println(é $a + b + c$);\r\nif ({condition}) {{ println(x); }}"
    )


def in_yail(condition):
    return yail(
        "int a;", f"a = next(); write(a); if ({condition}) {{ write(1); }}", "next() int { next = read(); }"
    )


def in_yapl(condition):
    return yapl(f"set a <- 1; set b <- 2; dspl a + b; check {condition}: @b dspl 1; @e")


@cases(
    "snippet, message",
    lotus=(in_lotus("«0 <= a <= 9»"), ALWAYS.format("0 <= a <= 9", "true", "0 <= a", 9)),
    yail=(in_yail("«9 > a > 2.5»"), ALWAYS.format("9 > a > 2.5", "false", "9 > a", 2.5)),
    yapl=(in_yapl("«1 < a < 5»"), ALWAYS.format("1 < a < 5", "true", "1 < a", 5)),
    variables=(in_lotus("«a < b < c»"), RESULT.format("c", "a < b", "b")),
    down_to_zero=(in_lotus("«9 > a > 0»"), RESULT.format(0, "9 > a", "a")),
    all_equal=(in_lotus("«a == b == c»"), RESULT.format("c", "a == b", "b")),
    both_zero=(in_yapl("«a == b == 0»"), RESULT.format(0, "a == b", "b")),
    first_in_parentheses=(in_lotus("«(a) < b < c»"), RESULT.format("c", "(a) < b", "b")),
    longer_chain_once=(in_lotus("«0 < a < b < c»"), RESULT.format("c", "0 < a < b", "b")),
)
def test_a_chain(snippet, message):
    assert said(snippet, CODE) == [message]


@cases(
    "make, wrong, right",
    lotus=(in_lotus, "0 <= a + 1 < 9", "0 <= a + 1 && a + 1 < 9"),
    yail=(in_yail, "9 > a >= 2 and a != 5", "9 > a and a >= 2 and a != 5"),
    all_equal=(in_lotus, "a == b == c", "a == b && b == c"),
)
def test_the_fix_splits_it(make, wrong, right):
    assert mends(make(wrong), CODE, wrong, right)


@cases(
    "snippet",
    no_word_for_and=in_yapl("1 < a < 5"),
    call_in_the_middle=in_yail("1 < next() < 5"),
    number_in_the_middle=in_lotus("a > 0 > b"),
    two_directions=in_lotus("a > b < c"),
    all_different=in_lotus("a != b != c"),
    longer=in_lotus("0 < a < b < c"),
    beside_an_or=in_lotus("c == 0 || 0 < a < 9"),
    under_a_not=in_yail("not 0 < a < 9"),
)
def test_no_fix_where_the_meaning_is_unclear(snippet):
    assert not has_fix(snippet, CODE)


def test_the_hint_has_the_languages_word():
    assert advice(in_yail("1 < a < 5")) == ["Write separate comparisons, and join them with `and`."]
    assert advice(in_yapl("1 < a < 5")) == ["Test each comparison by itself, one inside the other."]


@cases(
    "snippet",
    joined=in_lotus("0 < a && a < 9"),
    in_parentheses=in_lotus("(a < b) < c"),
    on_the_right=in_lotus("a == (b < c)"),
    with_a_truth=in_lotus("a == b == true"),
    with_a_comparison=in_yapl("a == b == (a > 0)"),
    with_zero_for_not=in_yapl("a < b == 0"),
    with_a_variable_for_a_truth=in_yapl("a < 5 == b"),
    sum_of_truths=in_yapl("(a < 5) + (b < 5) > 1"),
    product_of_truths=in_yapl("(1 < a) * (a < 5)"),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []
