"""Tells whether some conditions can hold together, whatever values their variables have.

Each condition is reduced to comparisons of a subject with a number. Then every value that could make a
difference is tried. Subjects count as independent, which can only make more seem possible. NaN is left out.
"""

import math
import operator
from collections.abc import Callable, Hashable, Iterable, Mapping
from itertools import product
from typing import TypeAlias

from lotus_lang.flow import forms, intervals
from lotus_lang.flow.intervals import EVERYTHING, Interval
from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, Opcode
from lotus_lang.program.types import BOOL, CHAR, INT

# A condition, and whether it holds.
Assumption: TypeAlias = tuple[typed.Expression, bool]
_Test: TypeAlias = Callable[[Mapping[Hashable, float]], bool]

_MOST_TRIALS = 2000
COMPARE: dict[Opcode, Callable[[float, float], bool]] = {
    Opcode.EQUAL: operator.eq,
    Opcode.UNEQUAL: operator.ne,
    Opcode.LESS: operator.lt,
    Opcode.AT_MOST: operator.le,
    Opcode.GREATER: operator.gt,
    Opcode.AT_LEAST: operator.ge,
}
_TRUTHS = Interval(0, 1)


def is_possible(assumptions: Iterable[Assumption]) -> bool:
    """Gives False only if it is certain. No condition may change what another one reads."""
    reducer = _Reducer()
    tests = [(reducer.test(condition), holds) for condition, holds in assumptions]
    samples = reducer.samples
    if math.prod(map(len, samples.values())) > _MOST_TRIALS:
        return True
    trials = (dict(zip(samples, values, strict=True)) for values in product(*samples.values()))
    return any(all(test(trial) == holds for test, holds in tests) for trial in trials)


class _Reducer:
    def __init__(self) -> None:
        # For each subject, the values to try.
        self.samples: dict[Hashable, set[float]] = {}
        # Where only equality counts, texts are numbered.
        self._texts: dict[str, int] = {}

    def test(self, node: typed.Expression) -> _Test:
        match forms.opcode_of(node), typed.operands(node):
            case Opcode.AND, (left, right):
                first, second = self.test(left), self.test(right)
                return lambda trial: first(trial) and second(trial)
            case Opcode.OR, (left, right):
                first, second = self.test(left), self.test(right)
                return lambda trial: first(trial) or second(trial)
            case Opcode.NOT, (inner,):
                first = self.test(inner)
                return lambda trial: not first(trial)
            case Opcode.NONZERO, (inner,):
                return self.test(inner)
            case Opcode() as opcode, (left, right) if opcode in MIRRORED:
                return self._comparison(opcode, left, right) or self._anything(node)
        # A constant is a switch that the author may turn.
        if type(node) is typed.Constant:
            return self._anything(node)
        return self._against_number(node, Opcode.UNEQUAL, 0) or self._anything(node)

    def _comparison(self, opcode: Opcode, left: typed.Expression, right: typed.Expression) -> _Test | None:
        if type(left) is typed.Constant:
            opcode, left, right = MIRRORED[opcode], right, left
        if type(right) is typed.Constant:
            if isinstance(right.value, (int, float)):
                return self._against_number(left, opcode, right.value)
            text = right.value or ""
            if left.type is CHAR:
                return self._against_number(left, opcode, ord(text) if text else -1)
            if opcode in (Opcode.EQUAL, Opcode.UNEQUAL):
                shape, number = forms.form(left), self._texts.setdefault(text, len(self._texts))
                return self._atom(("text", shape), opcode, number, EVERYTHING) if shape else None
        first, second = forms.form(left), forms.form(right)
        if first is None or second is None or first == second:
            return None
        if ("order", second, first) in self.samples:
            opcode, first, second = MIRRORED[opcode], second, first
        return self._atom(("order", first, second), opcode, 0, EVERYTHING)

    def _against_number(self, subject: typed.Expression, opcode: Opcode, number: float) -> _Test | None:
        shape = forms.form(subject)
        if shape is None or not abs(number) < 2**53:
            return None
        return self._atom(shape, opcode, number, _whole_values(subject))

    def _anything(self, node: typed.Expression) -> _Test:
        return self._atom(id(node), Opcode.EQUAL, 1, _TRUTHS)

    def _atom(self, subject: Hashable, opcode: Opcode, number: float, whole: Interval | None) -> _Test:
        """`whole` gives the subject's values if they are integers."""
        if whole:
            near = (math.ceil(number) - 1, math.floor(number), math.floor(number) + 1)
            tried = [min(max(value, whole.low), whole.high) for value in near]
        else:
            tried = [math.nextafter(number, -math.inf), number, math.nextafter(number, math.inf)]
        self.samples.setdefault(subject, set()).update(tried)
        compare = COMPARE[opcode]
        return lambda trial: compare(trial[subject], number)


def _whole_values(subject: typed.Expression) -> Interval | None:
    if subject.type is BOOL:
        return _TRUTHS
    if subject.type is not INT and subject.type is not CHAR:
        return None
    match subject:
        case typed.Apply(operands=(_, typed.Constant() as divisor)) if (
            subject.operation.opcode is Opcode.REMAINDER
        ):
            operands = EVERYTHING, intervals.between(divisor.value, divisor.value)
            return intervals.unbounded_result(subject.operation, operands, EVERYTHING)
    return EVERYTHING
