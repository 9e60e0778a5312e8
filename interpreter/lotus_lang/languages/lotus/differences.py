"""Notices where a constant shows that the two dialects give different results."""

from collections.abc import Callable
from typing import Any, NamedTuple

from lotus_lang.checking.dispatch import with_conversions
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.languages.lotus.values import show_double
from lotus_lang.program.arithmetic import COMPARISONS, NUMBERS
from lotus_lang.program.operations import VARYING, Operation
from lotus_lang.program.types import BOOL, INT, STRING, Type
from lotus_lang.values.faults import Fault

_PATTERN_CHARACTERS = frozenset("\\.[]{}()*+?^$|")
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


def of_operator(
    operator: str, types: tuple[Type, ...], spec: InDialect, original: InDialect
) -> Caution | None:
    ours, theirs = (with_conversions(rules, operation, types) for rules, operation in (spec, original))
    if operator == "digit":
        return by_results(ours, theirs) if types == (STRING,) else None
    if operator in COMPARISONS:
        # Where the string only becomes a bool, that conversion has its own caution.
        return (
            by_results(ours, theirs) if STRING in types and spec.operation.operands != (BOOL, BOOL) else None
        )
    if operator == "^" and types == (INT, INT):
        return by_results(ours, theirs, _negative_exponent)
    if len(types) == 2 and (types[0] is STRING or (types[0] in NUMBERS and types[1] is STRING)):
        if operator == "*":
            return by_results(ours, theirs, _separator)
        if operator in ("-", "/", "%"):
            return lambda left, right: _pattern(left if operator == "%" else right)
    return None


def _negative_exponent(_: Any, exponent: Any) -> Message | None:
    return message("lotus.differs-power") if exponent is not VARYING and exponent < 0 else None


def _separator(_: Any, separator: Any) -> Message | None:
    return None if separator is VARYING or separator == "" else message("lotus.differs-separator")


def _pattern(removed: Any) -> Message | None:
    is_pattern = isinstance(removed, str) and not _PATTERN_CHARACTERS.isdisjoint(removed)
    return message("lotus.differs-pattern") if is_pattern else None


def _shown(value: Any) -> str:
    if isinstance(value, str):
        return f'"{value[:60]}"'
    return show_double(value) if isinstance(value, float) else str(value).lower()
