import operator
import random
from itertools import product

import pytest

from lotus_lang.flow.conditions import is_possible, may_exceed
from lotus_lang.program import typed
from support.running import analysed

COMPARISONS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
# Conditions compare with numbers from -2 to 2, so these cover every case.
VALUES = {"int": range(-4, 5), "float": [half / 2 for half in range(-5, 6)]}
INDEPENDENT = ("a", "b")
RELATED = ("a", "b", "a + b", "a - 1", "-a")


def checked(conditions, of="int"):
    """Gives the typed form of each of some YAIL conditions on `a` and `b`."""
    tests = " ".join(f"if ({condition}) {{ write(1); }}" for condition in conditions)
    analysis = analysed("yail", f"f({of} a, {of} b) bool {{ {tests} }}")
    (body,) = analysis.flow.bodies
    return [node.branches[0][0] for node in body.statements if type(node) is typed.If]


def condition(chance, subjects, depth=2):
    """Makes a text that means the same in YAIL and in Python."""
    if depth == 0 or chance.random() < 0.3:
        others = subjects if subjects is RELATED and chance.random() < 0.4 else range(-2, 3)
        sides = [chance.choice(subjects), chance.choice(others)]
        chance.shuffle(sides)
        return f"({sides[0]} {chance.choice(list(COMPARISONS))} {sides[1]})"
    first, second = (condition(chance, subjects, depth - 1) for _ in range(2))
    return chance.choice([f"({first} and {second})", f"({first} or {second})", f"(not {first})"])


def trials(subjects, of):
    """Yields what `is_possible` says of random pairs of assumptions, and what trying all values does."""
    chance = random.Random(f"{subjects} {of}")
    texts = [condition(chance, subjects) for _ in range(300)]
    nodes = checked(texts, of)
    for index in range(0, len(texts), 2):
        outcomes = [chance.random() < 0.5 for _ in range(2)]
        both = eval(f"lambda a, b: [{texts[index]}, {texts[index + 1]}]")
        is_met = any(both(*values) == outcomes for values in product(VALUES[of], repeat=2))
        yield is_possible(zip(nodes[index : index + 2], outcomes, strict=True)), is_met


@pytest.mark.parametrize("of", VALUES)
def test_it_is_exact_for_variables_against_numbers(of):
    assert set(trials(INDEPENDENT, of)) == {(True, True), (False, False)}


@pytest.mark.parametrize("of", VALUES)
def test_it_never_rules_out_what_can_happen(of):
    found = set(trials(RELATED, of))
    assert (False, False) in found
    assert (False, True) not in found


@pytest.mark.parametrize("divisor", [-3, 1, 2, 3])
def test_a_remainder_is_within_its_divisor_on_either_side(divisor):
    numbers = range(-4, 5)
    nodes = checked(f"a % {divisor} == {number}" for number in numbers)
    assert [is_possible([(node, True)]) for node in nodes] == [
        abs(number) < abs(divisor) for number in numbers
    ]


def test_too_much_work_counts_as_possible():
    contradiction = checked(["a < 0", "a > 0"])
    others = checked(f"a + {number} > b" for number in range(30))
    assert not is_possible((node, True) for node in contradiction)
    assert is_possible((node, True) for node in contradiction + others)


@pytest.mark.parametrize(
    ("known", "holds", "expected"),
    [("a <= 1", True, False), ("a <= 1", False, True), ("a < 3", True, True), ("b <= 1", True, True)],
)
def test_whether_a_variable_may_exceed_a_number(known, holds, expected):
    about_a, assumed = checked(["a > 0", known])
    assert may_exceed(about_a.operands[0], 1, [(assumed, holds)]) is expected


def test_each_call_may_give_anything():
    calls = ["f(a, b) > 0", "f(a, b) < 0", "f(a, b) > a", "f(a, b) < a", "a > f(a, b)", "a < f(a, b)"]
    assert is_possible((node, True) for node in checked(calls))
