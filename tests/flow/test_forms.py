import pytest

from lotus_lang.flow import forms
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from support.flow import Flowed

_ABOVE = "const { int k = 3; } f() int { f = read(); }"
_LOCALS = "local { int a, b; int v[3]; float x; bool p, q; }"


def statement(text):
    """Gives a statement of YAIL as it is typed, and a function that gives the text of its parts."""
    source = f"main() bool {{ {_LOCALS} {text} }}"
    return Flowed("yail", f"{_ABOVE} {source}").step(text).node, lambda node: source[node.start : node.end]


def value(text):
    return statement(f"x = {text};")[0].value


@pytest.mark.parametrize(
    ("first", "second", "are_alike"),
    [
        ("v[a + 1]", "(v[(a) + 1])", True),
        ("a + k", "a + 3", True),
        ("a + b", "b + a", False),
        ("a + b", "a - b", False),
        ("v[a]", "v[b]", False),
        ("f()", "f()", False),
        ("resize(v, 2)", "resize(v, 2)", False),
    ],
)
def test_expressions_are_alike_if_they_must_have_one_value(first, second, are_alike):
    assert forms.are_alike(*forms.comparison_in(value(f"{first} == {second}")).operands) == are_alike


@pytest.mark.parametrize(
    ("text", "is_literal"), [("1", True), ("-(1 + 2)", True), ("k", False), ("k + 1", False), ("a", False)]
)
def test_a_named_constant_is_no_literal(text, is_literal):
    assert forms.is_literal(value(text)) == is_literal


def test_a_folded_constant_is_seen_as_it_is_written():
    assert forms.opcode_of(value("7 / 2")) is None
    assert forms.opcode_of(forms.as_written(value("7 / 2"))) is Opcode.QUOTIENT


@pytest.mark.parametrize(
    ("text", "is_negated"), [("a < b", False), ("not a < b", True), ("not (not a < b)", False)]
)
def test_negations_cancel(text, is_negated):
    inner, found = forms.without_negation(value(text))
    assert (forms.opcode_of(inner), found) == (Opcode.LESS, is_negated)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a += b;", (1, "b")),
        ("a = a - 2;", (-1, "2")),
        ("v[a] = b + v[a];", (1, "b")),
        ("a = 2 - a;", None),
        ("a = b + 1;", None),
        ("a *= 2;", None),
    ],
)
def test_increments(text, expected):
    node, written = statement(text)
    found = forms.increment(node)
    assert (found and (found.sign, written(found.amount))) == expected


@pytest.mark.parametrize(
    ("text", "is_scaling"),
    [
        ("a *= b;", True),
        ("a = 2 * a * x / b;", True),
        ("a = a / 2;", False),
        ("a = 2 * b / a;", False),
        ("a = a * 2 + 1;", False),
    ],
)
def test_scalings(text, is_scaling):
    assert forms.is_scaling(statement(text)[0]) == is_scaling


def test_a_condition_is_split_at_one_operator():
    node, written = statement("p = a < 1 and (p or q) and b < 2;")
    assert list(map(written, forms.parts(node.value, Opcode.AND))) == ["a < 1", "(p or q)", "b < 2"]


def test_a_short_circuit_may_skip_its_right_side():
    node, written = statement("p = a < b or q;")
    assert list(map(written, forms.always_evaluated(node.value))) == ["a < b or q", "a < b", "a", "b"]


def test_variables_come_once_each_in_the_order_of_the_source():
    assert [symbol.name for symbol in forms.variables_in(value("b + v[a] * b + k"))] == ["b", "v", "a"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [("a * k + 1", 7.0), ("1 / (a - 2)", VARYING), ("a + f()", VARYING), ("v[a]", VARYING)],
)
def test_evaluating_with_every_variable_at_two(text, expected):
    assert forms.evaluated(value(text), lambda _: 2) == expected
