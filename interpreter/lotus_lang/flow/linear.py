"""Sums of multiples of unknowns, which show that `n + 1` is past `n` whatever `n` is."""

from collections.abc import Callable, Hashable, Mapping
from typing import NamedTuple

from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key
from lotus_lang.program.types import INT


class Unknown(NamedTuple):
    """A variable's value, or the length of an array that is a variable or a part of one."""

    variable: Key
    # For a length, the form of the array.
    array: Hashable | None = None

    @property
    def is_length_of_variable(self) -> bool:
        return self.array == self.variable


class Linear(NamedTuple):
    constant: int
    factors: Mapping[Unknown, int] = {}

    @property
    def value(self) -> int | None:
        return None if self.factors else self.constant

    def plus(self, other: "Linear", times: int = 1) -> "Linear":
        factors = dict(self.factors)
        for unknown, factor in other.factors.items():
            if total := factors.pop(unknown, 0) + times * factor:
                factors[unknown] = total
        return Linear(self.constant + times * other.constant, factors)

    def minus(self, other: "Linear") -> "Linear":
        return self.plus(other, -1)

    def given(self, values: Mapping[Unknown, int]) -> "Linear":
        """Puts in the values of some unknowns."""
        known = sum(self.factors.get(unknown, 0) * value for unknown, value in values.items())
        left = {unknown: factor for unknown, factor in self.factors.items() if unknown not in values}
        return Linear(self.constant + known, left)


ZERO = Linear(0)


def linear(node: typed.Expression, leaf: Callable[[typed.Expression], Linear | None]) -> Linear | None:
    """Reads an integer expression, as if nothing overflowed. `leaf` reads what is not arithmetic."""
    if node.type is not INT:
        return None
    if type(node) is typed.Constant:
        return Linear(node.value)
    arithmetic = (Opcode.ADD, Opcode.SUBTRACT, Opcode.MULTIPLY, Opcode.NEGATE)
    if type(node) is not typed.Apply or node.operation.opcode not in arithmetic:
        return leaf(node)
    match node.operation.opcode, [linear(operand, leaf) for operand in node.operands]:
        case Opcode.NEGATE, [Linear() as only]:
            return ZERO.minus(only)
        case Opcode.ADD, [Linear() as left, Linear() as right]:
            return left.plus(right)
        case Opcode.SUBTRACT, [Linear() as left, Linear() as right]:
            return left.minus(right)
        case Opcode.MULTIPLY, [Linear() as left, Linear() as right] if not (left.factors and right.factors):
            return ZERO.plus(left, right.constant) if left.factors else ZERO.plus(right, left.constant)
    return None
