"""Tells whether some conditions can hold together, whatever values their variables have.

Each condition is reduced to comparisons of a subject with a number. Then every value that could make a
difference is tried. Subjects count as independent, which can only make more seem possible. NaN is left out.
"""

import math
import operator
from collections.abc import Callable, Hashable, Iterable, Mapping
from itertools import product
from typing import TypeAlias

from lotus_lang.flow import forms
from lotus_lang.flow.intervals import EVERYTHING, Interval
from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, Opcode
from lotus_lang.program.types import BOOL, CHAR, INT

# A condition, and whether it holds.
Assumption: TypeAlias = tuple[typed.Expression, bool]
_Test: TypeAlias = Callable[[Mapping[Hashable, float]], bool]

# Past this many comparisons in all the trials, anything counts as possible.
_MOST_WORK = 20_000
# Every integer below this is exact as a float, even one of 32 bits.
EXACT_INTEGERS = 2**24
COMPARE: dict[Opcode, Callable[[float, float], bool]] = {
    Opcode.EQUAL: operator.eq,
    Opcode.UNEQUAL: operator.ne,
    Opcode.LESS: operator.lt,
    Opcode.AT_MOST: operator.le,
    Opcode.GREATER: operator.gt,
    Opcode.AT_LEAST: operator.ge,
}
EQUALITIES = (Opcode.EQUAL, Opcode.UNEQUAL)
_TRUTHS = Interval(0, 1)


def is_possible(assumptions: Iterable[Assumption]) -> bool:
    """Gives False only if it is certain. No condition may change what another one reads."""
    reducer = _Reducer()
    return reducer.can_pass([reducer.outcome(*assumption) for assumption in assumptions])


def may_exceed(subject: typed.Expression, number: float, assumptions: Iterable[Assumption]) -> bool:
    """Tells likewise whether an expression can be above a number while some conditions hold."""
    reducer = _Reducer()
    exceeds = reducer.against_number(subject, Opcode.GREATER, number)
    tests = [reducer.outcome(*assumption) for assumption in assumptions]
    return exceeds is None or reducer.can_pass([exceeds, *tests])


class _Reducer:
    def __init__(self) -> None:
        # For each subject, the values to try.
        self._samples: dict[Hashable, set[float]] = {}
        self._comparisons = 0
        # Where only equality counts, texts are numbered.
        self._texts: dict[str, int] = {}

    def can_pass(self, tests: list[_Test]) -> bool:
        samples = self._samples
        if math.prod(map(len, samples.values())) * self._comparisons > _MOST_WORK:
            return True
        trials = (dict(zip(samples, values, strict=True)) for values in product(*samples.values()))
        return any(all(test(trial) for test in tests) for trial in trials)

    def outcome(self, condition: typed.Expression, holds: bool) -> _Test:
        test = self._test(condition)
        return test if holds else lambda trial: not test(trial)

    def _test(self, node: typed.Expression) -> _Test:
        match forms.opcode_of(node), typed.operands(node):
            case Opcode.AND, (left, right):
                first, second = self._test(left), self._test(right)
                return lambda trial: first(trial) and second(trial)
            case Opcode.OR, (left, right):
                first, second = self._test(left), self._test(right)
                return lambda trial: first(trial) or second(trial)
            case Opcode.NOT, (inner,):
                return self.outcome(inner, holds=False)
            case Opcode.NONZERO, (inner,):
                return self._test(inner)
            case Opcode() as opcode, (left, right) if opcode in MIRRORED:
                return self._comparison(opcode, left, right) or self._anything(node)
        # A constant is a switch that the author may turn.
        if type(node) is typed.Constant:
            return self._anything(node)
        return self.against_number(node, Opcode.UNEQUAL, 0) or self._anything(node)

    def _comparison(self, opcode: Opcode, left: typed.Expression, right: typed.Expression) -> _Test | None:
        if type(left) is typed.Constant:
            opcode, left, right = MIRRORED[opcode], right, left
        match right:
            case typed.Constant(value=int() | float() as number):
                return self.against_number(left, opcode, number)
            case typed.Constant(value=text) if left.type is CHAR:
                return self.against_number(left, opcode, ord(text) if text else -1)
            case typed.Constant(value=text) if opcode in EQUALITIES:
                return self._against_text(left, opcode, text or "")
        return self._order(opcode, forms.form(left), forms.form(right))

    def against_number(self, subject: typed.Expression, opcode: Opcode, number: float) -> _Test | None:
        if abs(number) < EXACT_INTEGERS:
            subject = (forms.operands_if(subject, Opcode.INT_TO_FLOAT) or (subject,))[0]
        shape = forms.form(subject)
        return self._atom(shape, opcode, number, _whole_values(subject)) if shape else None

    def _against_text(self, subject: typed.Expression, opcode: Opcode, text: str) -> _Test | None:
        shape, number = forms.form(subject), self._texts.setdefault(text, len(self._texts))
        return self._atom(("text", shape), opcode, number, EVERYTHING) if shape else None

    def _order(self, opcode: Opcode, first: Hashable, second: Hashable) -> _Test | None:
        """Takes the sign of two forms' difference as a subject."""
        if first is None or second is None:
            return None
        if ("order", second, first) in self._samples:
            opcode, first, second = MIRRORED[opcode], second, first
        return self._atom(("order", first, second), opcode, 0, EVERYTHING)

    def _anything(self, node: typed.Expression) -> _Test:
        return self._atom(id(node), Opcode.EQUAL, 1, _TRUTHS)

    def _atom(self, subject: Hashable, opcode: Opcode, number: float, whole: Interval | None) -> _Test:
        """`whole` gives the subject's values if they are integers."""
        if whole:
            near = (math.ceil(number) - 1, math.floor(number), math.floor(number) + 1)
            tried = [min(max(value, whole.low), whole.high) for value in near]
        else:
            tried = [math.nextafter(number, -math.inf), number, math.nextafter(number, math.inf)]
        self._samples.setdefault(subject, set()).update(tried)
        self._comparisons += 1
        compare = COMPARE[opcode]
        return lambda trial: compare(trial[subject], number)


def _whole_values(subject: typed.Expression) -> Interval | None:
    if subject.type is BOOL:
        return _TRUTHS
    match forms.operands_if(subject, Opcode.REMAINDER):
        case _, typed.Constant(value=int() as divisor) if subject.type is INT:
            largest = abs(divisor) - 1
            return Interval(-largest, largest)
    return EVERYTHING if subject.type in (INT, CHAR) else None
