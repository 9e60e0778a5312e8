"""The reference evaluator, keeping the first overflow at each place.

A chain of `+`, `-`, `*` and negation on integers is one place. All that is taken from the product is
which operations it chooses at run time, since each of those is a place by itself.
"""

import math
from typing import NamedTuple

from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.syntax import nodes
from support.reference import Walker
from support.reference_rules import calculate, int32

_CHAINED = ("+", "-", "*", "negate")
_MOST_BITS = 300


class Overflow(NamedTuple):
    # None where it is too large to compare.
    exact: int | None
    result: int


class _Operand(NamedTuple):
    place: tuple[int, int]
    value: object
    # What a chain gives with no limit on its integers.
    exact: object


class OverflowWalker(Walker):
    def __init__(self, analysis, write):
        super().__init__(analysis, write)
        self.overflows = {}
        self.dynamic = {
            (start + node.start, start + node.end)
            for start, _, facts in analysis
            for node in typed.walk(*facts.code)
            if isinstance(node, typed.Apply) and node.operation.opcode is Opcode.DYNAMIC
        }
        self.is_yapl = analysis.language.id == "yapl"
        self.last_place = None
        self.plain_convert, self.rules.convert = self.rules.convert, self.convert

    def place(self, node):
        return self.base + node.start, self.base + node.end

    def record(self, place, exact, result):
        if exact != result and not (type(exact) is float and math.isnan(exact)):
            self.overflows.setdefault(place, Overflow(exact if abs(exact) <= 2**53 else None, result))

    def convert(self, value, wanted):
        result = self.plain_convert(value, wanted)
        if wanted is int and type(value) is float and type(result) is int and self.last_place:
            self.record(self.last_place, int(value) if math.isfinite(value) else value, result)
        return result

    def advance(self, loop, counter, step):
        exact = counter.value + step
        super().advance(loop, counter, step)
        end = self.base + loop.limit.end
        self.record(self.place(loop.step) if loop.step else (end, end), exact, counter.value)

    def value(self, node):
        return self.ended(self.operand(node))

    def ended(self, operand):
        if type(operand.value) is int:
            self.record(operand.place, operand.exact, operand.value)
        self.last_place = operand.place
        return operand.value

    def operand(self, node):
        place = self.place(node)
        while isinstance(node, nodes.Group):
            node = node.inner
        sign = node.operator.name if isinstance(node, (nodes.Unary, nodes.Binary)) else None
        if sign not in (*_CHAINED, "/", "%", "^"):
            value = super().value(node)
            return _Operand(place, value, value)
        sides = [node.operand] if sign == "negate" else [node.left, node.right]
        parts = [self.operand(side) for side in sides]
        are_whole = all(type(part.value) is int for part in parts)
        if not (are_whole and sign in _CHAINED and place not in self.dynamic):
            parts = [part._replace(exact=self.ended(part)) for part in parts]
        value = self.result(sign, place, parts)
        if not are_whole or type(value) is not int:
            return _Operand(place, value, value)
        exact = _exactly(sign, *(part.exact for part in parts))
        if sign in _CHAINED and place not in self.dynamic:
            return _Operand(place, value, exact)
        self.record(place, exact, value)
        return _Operand(place, value, value)

    def result(self, sign, place, parts):
        if sign == "%" and self.is_yapl and self.rules.dialect == "spec":
            for at, value, _ in parts:
                if type(value) is float and math.isfinite(value):
                    self.record(place if place in self.dynamic else at, int(value), int32(int(value)))
        # Only a position in a string is converted by an operator.
        if type(parts[0].value) is not str and type(parts[-1].value) is not str:
            self.last_place = None
        elif place in self.dynamic:
            self.last_place = place
        operate = self.rules.unary if sign == "negate" else self.rules.binary
        value = operate(sign, *(part.value for part in parts))
        # The walker's own check of a value's size.
        return super().value(nodes.Literal(0, 0, "", value)) if type(value) is str else value


def _exactly(sign, a, b=None):
    if sign == "negate":
        return -a
    if sign == "^":
        return math.inf if abs(a) > 1 and b > _MOST_BITS else int(a**b)
    return calculate(sign, a, b)
