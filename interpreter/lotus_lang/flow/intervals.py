"""The values that an integer may take."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from lotus_lang import limits
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Operation

# Ends beyond this count as infinite, which keeps them small.
_FAR = 2**70


class Interval(NamedTuple):
    """Both ends are included. An end is an integer, or infinite."""

    low: float
    high: float

    @property
    def is_finite(self) -> bool:
        return -math.inf < self.low and self.high < math.inf

    @property
    def is_empty(self) -> bool:
        return self.low > self.high

    def within(self, other: "Interval") -> bool:
        return other.low <= self.low and self.high <= other.high


EVERYTHING = Interval(-math.inf, math.inf)
_LENGTHS = Interval(0, max(limits.ARRAY_LENGTH, limits.STRING_LENGTH))


def between(low: float, high: float) -> Interval:
    return Interval(
        min(low, _FAR) if low >= -_FAR else -math.inf, max(high, -_FAR) if high <= _FAR else math.inf
    )


def all_of(integers: range | None) -> Interval:
    """Gives the interval of a language's integers."""
    return Interval(integers[0], integers[-1]) if integers else EVERYTHING


def hull(first: Interval, second: Interval) -> Interval:
    return Interval(min(first.low, second.low), max(first.high, second.high))


def widened(old: Interval, new: Interval, whole: Interval) -> Interval:
    """Covers both, and moves an end that grows so far that a loop's analysis soon settles.

    The low end stops at zero on its way, since a counter that is never negative is worth knowing.
    """
    low = old.low if new.low >= old.low else 0 if new.low >= 0 else whole.low
    return Interval(low, old.high if new.high <= old.high else whole.high)


def unbounded_result(operation: Operation, operands: Sequence[Interval], whole: Interval) -> Interval:
    """Gives the interval of an integer result, before the operation's bound is applied to it."""
    a, b = (operands[0], operands[-1]) if operands else (whole, whole)
    match operation.opcode:
        case Opcode.ADD:
            return between(a.low + b.low, a.high + b.high)
        case Opcode.SUBTRACT:
            return between(a.low - b.high, a.high - b.low)
        case Opcode.MULTIPLY:
            # Zero times infinity is zero here.
            products = [x * y if x and y else 0 for x in a for y in b]
            return between(min(products), max(products))
        case Opcode.QUOTIENT if b.low >= 0:
            divisor = max(b.low, 1)
            low, high = (abs(end) // divisor if math.isfinite(end) else math.inf for end in a)
            return Interval(-low if a.low < 0 else 0, high if a.high > 0 else 0)
        case Opcode.REMAINDER:
            largest = max(-b.low, b.high, 1) - 1
            return Interval(min(0, max(a.low, -largest)), max(0, min(a.high, largest)))
        case Opcode.NEGATE:
            return Interval(-a.high, -a.low)
        case Opcode.LENGTH:
            return _LENGTHS
    return EVERYTHING if operation.bound else whole


def given(comparison: Opcode, a: Interval, b: Interval) -> Interval:
    """Gives what is left of `a` when it compares so with `b`. That is empty if it cannot."""
    match comparison:
        case Opcode.LESS:
            return Interval(a.low, min(a.high, b.high - 1))
        case Opcode.AT_MOST:
            return Interval(a.low, min(a.high, b.high))
        case Opcode.GREATER:
            return Interval(max(a.low, b.low + 1), a.high)
        case Opcode.AT_LEAST:
            return Interval(max(a.low, b.low), a.high)
        case Opcode.EQUAL:
            return Interval(max(a.low, b.low), min(a.high, b.high))
        case Opcode.UNEQUAL if b.low == b.high:
            return Interval(a.low + 1 if a.low == b.low else a.low, a.high - 1 if a.high == b.low else a.high)
    return a
