import random

import pytest

from lotus_lang.flow.linear import ZERO, Linear, Unknown, linear
from lotus_lang.program import typed
from support.running import analysed


def sums(texts):
    """Reads YAIL expressions, with each variable's name as its unknown."""
    statements = " ".join(f"f = {text};" for text in texts)
    (body,) = analysed("yail", f"f(int a, int b, float x) int {{ {statements} }}").flow.bodies

    def leaf(node):
        return Linear(0, {Unknown(node.symbol.name): 1}) if type(node) is typed.Load else None

    return [linear(node.value, leaf) for node in body.statements[-len(texts) :]]


def expression(chance, depth=3):
    if depth == 0 or chance.random() < 0.2:
        return chance.choice(["a", "b", "0", "1", "2", "7"])
    first, second = (expression(chance, depth - 1) for _ in range(2))
    return chance.choice([f"({first} {sign} {second})" for sign in "+-*"] + [f"(-{first})"])


def test_a_sum_has_the_value_of_its_expression():
    chance = random.Random(1)
    texts = [expression(chance) for _ in range(300)]
    read = [(text, found) for text, found in zip(texts, sums(texts), strict=True) if found]
    assert len(read) > 200
    for text, found in read:
        a, b = chance.randint(-99, 99), chance.randint(-99, 99)
        assert found.given({Unknown("a"): a}).given({Unknown("b"): b}).value == eval(text, {"a": a, "b": b})
        assert found.minus(found) == ZERO


def test_unknowns_cancel():
    assert [found.value for found in sums(["a + 1 - a", "2 * (a - b) + b * 2 - a - a", "a - b"])] == [
        1,
        0,
        None,
    ]


@pytest.mark.parametrize("text", ["a * b", "a / 2", "a % 2", "x + 1", "1 + a / 2"])
def test_what_is_no_sum_of_integers(text):
    assert sums([text]) == [None]
