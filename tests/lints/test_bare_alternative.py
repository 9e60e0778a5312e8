from support.snippets import advice, cases, has_fix, lotus, mends, said, yail

CODE = "bare-alternative"
DECIDES = "warning: `{0}` is not compared with anything. By itself it counts as {1}, so `{2}` is always {1}."
IGNORED = "warning: `{}` is not compared with anything, so it makes no difference to this condition."
GROUPED = (
    "warning: `{}` is worked out first, and gives just true or false, "
    "so `n` is not compared with each of its values."
)
SETTINGS = "const { int LAST = 7; int DEBUG = 1; } next() int { next = read(); }"


def in_lotus(condition, declared="n: int"):
    return lotus(f"println(olá);\r\nlet {declared};\r\nscan(n);\r\nif ({condition}) {{ println(a); }}")


def in_yail(condition):
    return yail("int n;", f"n = next(); write(n, LAST, DEBUG); if ({condition}) {{ write(1); }}", SETTINGS)


@cases(
    "snippet, message",
    lotus=(in_lotus("n == 1 || «7»"), DECIDES.format(7, "true", "n == 1 || 7")),
    yail=(in_yail("n == 2 or «1»"), DECIDES.format(1, "true", "n == 2 or 1")),
    named_constant=(in_yail("n == 1 or «LAST»"), DECIDES.format("LAST", "true", "n == 1 or LAST")),
    list_is_one_mistake=(
        in_lotus("n == 4 || «0 || 6 || 9»"),
        DECIDES.format(6, "true", "n == 4 || 0 || 6 || 9"),
    ),
    after_an_order=(in_lotus("n > 1 && «5»"), IGNORED.format(5)),
    zero_after_and=(in_lotus("n != 1 && «0»"), DECIDES.format(0, "false", "n != 1 && 0")),
    text=(in_lotus('n == "s" || «"S"»', "n: string"), IGNORED.format('"S"')),
    grouped=(in_lotus("n == «(1 || 7)»"), GROUPED.format("(1 || 7)")),
    grouped_in_yail=(in_yail("n != «(1 and 7)»"), GROUPED.format("(1 and 7)")),
)
def test_a_value_alone(snippet, message):
    assert said(snippet, CODE) == [message]


@cases(
    "make, wrong, right",
    one=(in_lotus, "n == 1 || 7", "n == 1 || n == 7"),
    several=(in_yail, "n != 1 and 2 and -3", "n != 1 and n != 2 and n != -3"),
    of_the_nearest_comparison=(in_lotus, "n > 9 || n%4==1 || 3", "n > 9 || n%4==1 || n%4==3"),
    across_parentheses=(in_lotus, "((n) == 1 || 2) || (3)", "((n) == 1 || (n) == 2) || (n) == (3)"),
)
def test_the_fix_compares_each_value(make, wrong, right):
    assert mends(make(wrong), CODE, wrong, right)


def test_the_hint_shows_the_fix():
    assert advice(in_lotus("n == 1 || 7")) == ["Write `n == 7`."]


@cases(
    "snippet",
    would_be_always_true=in_lotus("n != 1 || 7"),
    would_be_always_false=in_lotus("n == 1 && 7"),
    order=in_lotus("n > 1 && 7"),
    value_first=in_lotus("1 == n || 7"),
    call=in_yail("next() == 1 or 7"),
    comment_inside=in_lotus("n == -- the first\n 1 || 7"),
)
def test_no_fix_where_the_meaning_is_unclear(snippet):
    assert not has_fix(snippet, CODE)
    assert advice(snippet) == ["Write a whole comparison on each side."]


@cases(
    "snippet",
    written_out=in_lotus("n == 1 || n == 7"),
    truth=in_lotus("n == 1 || true"),
    negated_truth=in_lotus("n == 1 || !false"),
    number_as_a_switch=in_lotus("n > 1 && 0"),
    named_switch=in_yail("n == 3 or DEBUG"),
    variable_as_a_truth=in_lotus("n == 1 || n"),
    no_comparison=in_yail("n or LAST"),
    not_just_after_the_comparison=in_yail("n == 1 or next() or LAST"),
    constant_comparison=in_yail("n == 1 or LAST > 3"),
    group_of_truths=in_lotus("n == (true || false)", "n: bool"),
    group_of_comparisons=in_yail("(n > 1) == (n > 2 or n < 0)"),
    group_of_arithmetic=in_lotus("n == (1 + 7) || n < 0"),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []
