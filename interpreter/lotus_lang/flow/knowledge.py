"""What may be known of a value before the run, and how that merges where paths meet."""

from collections.abc import Mapping
from typing import Any, TypeAlias

from lotus_lang.flow import intervals
from lotus_lang.flow.intervals import Interval
from lotus_lang.program.operations import VARYING
from lotus_lang.program.symbols import Key


class Exactly:
    """A value that is not an integer. Two are equal only if no program could tell them apart."""

    __slots__ = ("value",)

    def __init__(self, value: object) -> None:
        self.value = value

    def __eq__(self, other: object) -> bool:
        # To Python, `1.0 == True` and `0.0 == -0.0`, and NaN differs from itself.
        return isinstance(other, Exactly) and repr(self.value) == repr(other.value)

    def __repr__(self) -> str:
        return f"Exactly({self.value!r})"


# An integer is always an interval, if only of one value. None stands for knowing nothing.
Known: TypeAlias = Interval | Exactly | None
# What is known of the variables at a point. One that is missing may hold anything.
State: TypeAlias = Mapping[Key, Interval | Exactly]


def known(value: object) -> Known:
    return intervals.between(value, value) if type(value) is int else Exactly(value)


def constant(value: Known) -> Any:
    """Gives the one value that is possible, or `VARYING`."""
    if isinstance(value, Interval):
        return value.low if value.low == value.high else VARYING
    return value.value if value else VARYING


def truth(value: Known) -> bool | None:
    """Tells whether a bool or a number is always true, or always false."""
    if isinstance(value, Interval) and (value.low > 0 or value.high < 0):
        return True
    only = constant(value)
    return None if only is VARYING else bool(only)


def merged(old: State | None, new: State | None, widen_to: Interval | None = None) -> State | None:
    """Gives what holds whichever of two paths was taken. None is a path that cannot be."""
    if old is None or new is None or old is new:
        return new if old is None else old
    both: dict[Key, Interval | Exactly] = {}
    for key, first in old.items():
        second = new.get(key)
        if first is second or first == second:
            both[key] = first
        elif isinstance(first, Interval) and isinstance(second, Interval):
            both[key] = (
                intervals.widened(first, second, widen_to) if widen_to else intervals.hull(first, second)
            )
    return both
