"""Finds the stretch of arithmetic in which whole and floating-point numbers must agree."""

from collections.abc import Iterator

from lotus_lang.checking.advice.mistakes import Mistake, operands
from lotus_lang.checking.advice.outline import is_operation
from lotus_lang.program.arithmetic import COMPARISONS
from lotus_lang.program.types import INT
from lotus_lang.syntax import nodes

# A fraction that goes into one of these shows in the result.
_CARRY_FRACTIONS = ("+", "-", "*", "/", "negate")


def parts(node: nodes.Expression) -> Iterator[nodes.Expression]:
    """Yields a calculation's operations and, without looking into them, the values that go into those."""
    yield (node := nodes.ungrouped(node))
    if is_operation(node, *_CARRY_FRACTIONS):
        for operand in operands(node):
            yield from parts(operand)


def whole_values(mistake: Mistake, *roots: nodes.Expression) -> list[nodes.Expression]:
    sides = (
        side for root in roots for side in (operands(root) if is_operation(root, *COMPARISONS) else [root])
    )
    values = (part for side in sides for part in parts(side) if not is_operation(part, *_CARRY_FRACTIONS))
    return [value for value in values if mistake.types.of(value) is INT]


def whole_divisions(mistake: Mistake, *roots: nodes.Expression) -> list[nodes.Binary]:
    found = (part for root in roots for part in parts(root) if isinstance(part, nodes.Binary))
    return [part for part in found if is_operation(part, "/") and mistake.types.of(part) is INT]


def calculation(mistake: Mistake, node: nodes.Expression) -> nodes.Expression:
    """Gives the largest calculation that a value goes into, or the comparison that ends it."""
    for outer in mistake.outline.ancestors(node):
        goes_on = isinstance(outer, nodes.Group) or is_operation(outer, *_CARRY_FRACTIONS, *COMPARISONS)
        if is_operation(node, *COMPARISONS) or not (goes_on and isinstance(outer, nodes.Expression)):
            break
        node = outer
    return node
