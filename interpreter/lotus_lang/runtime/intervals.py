"""The values that an integer expression may take."""

import math
from typing import NamedTuple

# Ends beyond this count as infinite, which keeps them small.
_FAR = 2**70


class Interval(NamedTuple):
    low: float
    high: float

    @property
    def is_finite(self) -> bool:
        return -math.inf < self.low and self.high < math.inf

    def within(self, other: "Interval") -> bool:
        return other.low <= self.low and self.high <= other.high


EVERYTHING = Interval(-math.inf, math.inf)


def between(low: float, high: float) -> Interval:
    return Interval(
        min(low, _FAR) if low >= -_FAR else -math.inf, max(high, -_FAR) if high <= _FAR else math.inf
    )


def of_operator(operator: str, a: Interval, b: Interval) -> Interval:
    """Before any wrapping. Division and remainder truncate."""
    if operator == "+":
        return between(a.low + b.low, a.high + b.high)
    if operator == "-":
        return between(a.low - b.high, a.high - b.low)
    if operator == "*":
        products = [x * y if x and y else 0 for x in a for y in b]
        return between(min(products), max(products))
    if operator == "%":
        largest = max(-b.low, b.high, 1) - 1
        return Interval(min(0, max(a.low, -largest)), max(0, min(a.high, largest)))
    if b.low < 0:
        return EVERYTHING
    divisor = max(b.low, 1)
    low, high = (abs(end) // divisor if math.isfinite(end) else math.inf for end in a)
    return Interval(-low if a.low < 0 else 0, high if a.high > 0 else 0)


def given(comparison: str, a: Interval, b: Interval) -> Interval:
    """What is left of `a` when `a comparison b` holds."""
    if comparison in ("<", "<="):
        return Interval(a.low, min(a.high, b.high - (comparison == "<")))
    if comparison in (">", ">="):
        return Interval(max(a.low, b.low + (comparison == ">")), a.high)
    return a
