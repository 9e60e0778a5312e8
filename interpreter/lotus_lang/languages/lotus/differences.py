"""Notices where a constant shows that the two dialects give different results."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from lotus_lang.checking.dispatch import with_conversions
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.languages.lotus.values import nearest_int, number_in, show_double
from lotus_lang.program.arithmetic import COMPARISONS
from lotus_lang.program.operations import VARYING, Operation
from lotus_lang.program.types import BOOL, FLOAT, INT, STRING, Type
from lotus_lang.values.faults import Fault

_PATTERN_CHARACTERS = frozenset("\\.[]{}()*+?^$|")
_LONGEST_MATCHED = 200
Caution = Callable[..., Message | None]


def by_results(
    ours: Callable[..., Any], theirs: Callable[..., Any], otherwise: Caution | None = None
) -> Caution:
    def caution(*operands: Any) -> Message | None:
        if any(operand is VARYING for operand in operands):
            return otherwise(*operands) if otherwise else None
        try:
            here, there = ours(*operands), theirs(*operands)
        except (Fault, ZeroDivisionError):
            return None
        # `1` and `1.0` are equal, but print differently.
        if repr(here) == repr(there):
            return None
        return message("lotus.differs", here=_shown(here), there=_shown(there))

    return caution


class InDialect(NamedTuple):
    rules: Rules
    operation: Operation


def converts_text(operation: Operation, types: tuple[Type, ...]) -> bool:
    """Tells whether one of two operands goes through a conversion that the dialects do differently."""
    conversions = set(zip(types, operation.operands, strict=False))
    return len(types) == 2 and not conversions.isdisjoint({(STRING, BOOL), (STRING, FLOAT)})


def of_operator(
    operator: str, types: tuple[Type, ...], spec: InDialect, original: InDialect
) -> Caution | None:
    ours, theirs = (with_conversions(rules, operation, types) for rules, operation in (spec, original))
    compared = by_results(ours, theirs)
    if len(types) == 1:
        return compared if types == (STRING,) else None
    if STRING not in types:
        return by_results(ours, theirs, _negative_exponent) if operator == "^" else None
    if spec.operation.operands == (BOOL, BOOL):
        return by_results(ours, theirs, partial(_truth, compared, types))
    if operator in COMPARISONS:
        return by_results(ours, theirs, partial(_number_with_text, compared, types))
    if operator == "*":
        return by_results(ours, theirs, _separator)
    if operator in ("-", "/", "%"):
        return partial(_pattern, ours, theirs, operator == "%")
    return None


def _truth(compared: Caution, types: tuple[Type, ...], left: Any, right: Any) -> Message | None:
    text, other = (right, types[0]) if left is VARYING else (left, types[1])
    if not isinstance(text, str):
        return None
    samples = ("", "true") if other is STRING else (False, True)
    pairs = ((sample, text) if left is VARYING else (text, sample) for sample in samples)
    can_differ = any(compared(*pair) for pair in pairs)
    return message("lotus.differs-truth", text=_shown(text)) if can_differ else None


def _number_with_text(compared: Caution, types: tuple[Type, ...], _: Any, text: Any) -> Message | None:
    """A variable is compared with a number in quotes. Some value of it must show the difference."""
    number = number_in(text) if types[0] is not STRING and isinstance(text, str) else None
    if number is None:
        return None
    kinds: dict[Type, Callable[[float], float]] = {BOOL: bool, INT: nearest_int, FLOAT: float}
    samples = (kinds[types[0]](near + step) for near in (0, len(text), number) for step in (-1, 0, 1))
    can_differ = any(compared(sample, text) for sample in samples)
    return message("lotus.differs-number", text=_shown(text), length=len(text)) if can_differ else None


def _negative_exponent(_: Any, exponent: Any) -> Message | None:
    return message("lotus.differs-power") if exponent is not VARYING and exponent < 0 else None


def _separator(_: Any, separator: Any) -> Message | None:
    return None if separator is VARYING or separator == "" else message("lotus.differs-separator")


def _pattern(
    ours: Callable[..., str], theirs: Callable[..., str], is_reversed: bool, *operands: Any
) -> Message | None:
    text, removed = reversed(operands) if is_reversed else operands
    if not isinstance(removed, str) or _PATTERN_CHARACTERS.isdisjoint(removed):
        return None
    if text is not VARYING and _is_quick_to_match(removed, str(text)):
        with suppress(Fault):
            if ours(*operands) == theirs(*operands):
                return None
    return message("lotus.differs-pattern")


def _is_quick_to_match(pattern: str, text: str) -> bool:
    """Only a group, or one repetition after another, can make a match take long."""
    repetitions = sum(map(pattern.count, "*+?{"))
    return "(" not in pattern and repetitions <= 1 and max(len(pattern), len(text)) <= _LONGEST_MATCHED


def _shown(value: Any) -> str:
    if isinstance(value, str):
        return f'"{value[:60]}"'
    return show_double(value) if isinstance(value, float) else str(value).lower()
