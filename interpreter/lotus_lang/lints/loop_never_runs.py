"""Finds a loop whose first test fails whatever the data, so that its body is skipped.

A loop over no data is fine, and so is one that a flag turns off. A start that contradicts the loop is not.

    for (second, 10, 1, 1) { write(second); }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.conditions import is_possible, may_exceed
from lotus_lang.flow.loops import UPWARD, LoopCounter, LoopFacts
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import (
    course_of,
    failing_part,
    has_screened_sample,
    has_swapped_step,
    starts_at_beginning,
)
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import INT


class LoopNeverRuns(LogicLint):
    CODE = "loop-never-runs"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for loop in code.loops:
            if _counts_up_to_data(loop):
                continue
            found = self._counted(code, loop) if loop.node.is_counted else self._conditional(code, loop)
            if found and not has_swapped_step(code, loop) and not has_screened_sample(code, loop):
                yield found

    def _counted(self, code: Passage, loop: LoopFacts) -> Diagnostic | None:
        counter = loop.counter
        if not (counter and counter.by):
            return None
        count = _Count(code, loop, counter)
        if not count.looks_wrong():
            return None
        key = "loop-never-runs.sign-hint" if code.rules.counts == "toward" else "loop-never-runs.up-hint"
        is_guess = not (count.course or counter.moves_away)
        return self.diagnostic(code.header(loop), count.text(), message(key), is_guess=is_guess)

    def _conditional(self, code: Passage, loop: LoopFacts) -> Diagnostic | None:
        test = failing_part(loop)
        # A condition that is impossible by itself has a lint of its own.
        if test is None or _is_self_comparison(test) or not is_possible([(loop.node.condition, True)]):
            return None
        for variable in forms.variables_in(test):
            start = loop.entry.source(variable.key)
            if start and _contradicts(loop, test, variable, start):
                names = {"name": variable.name, "test": code.quote(test)}
                if start.kind == "default":
                    text = message("loop-never-runs.no-value", **names)
                else:
                    text = message("loop-never-runs.message", start=code.quote(start.value), **names)
                label = code.label(start.target, message("loop-never-runs.starts-here", name=variable.name))
                return self.diagnostic(code.header(loop), text, message("loop-never-runs.hint"), label)
        return None


class _Count:
    """The header of a counted loop whose step is known."""

    def __init__(self, code: Passage, loop: LoopFacts, counter: LoopCounter) -> None:
        self._code, self._loop, self._counter = code, loop, counter
        self.course = course_of(loop, counter)
        start = loop.entry.source(counter.variable.symbol.key)
        self._first = start.value if start and loop.is_in_header(start) else counter.variable
        self._limit = loop.written(counter.limit)
        self._is_upward = counter.comparison in UPWARD

    def looks_wrong(self) -> bool:
        high, low = (self._first, self._limit) if self._is_upward else (self._limit, self._first)
        # Between a size and the start of an array, the direction is plain whatever the size is.
        is_backward = forms.is_literal(low) and forms.is_number(low, -1, 0, 1)
        if self.course is None:
            if self._counter.moves_away:
                return not starts_at_beginning(self._loop, self._counter)
            return is_backward and self._counter.by in (1, -1) and self._is_size(high)
        if not failing_part(self._loop):
            return False
        if self._counter.moves_away or all(map(forms.is_literal, (high, low))):
            return True
        return is_backward and max(self.course.start, self.course.limit) > 1

    def _is_size(self, node: typed.Expression) -> bool:
        """Tells whether it is a variable or a length, perhaps less one, which is seldom below zero."""
        match forms.operands_if(node, Opcode.SUBTRACT):
            case whole, taken if forms.is_number(taken, 1):
                node = whole
        if type(node) is not typed.Load:
            return forms.opcode_of(node) is Opcode.LENGTH
        source = self._loop.entry.source(node.symbol.key)
        if node.type is not INT or (source and forms.opcode_of(source.value) is Opcode.NEGATE):
            return False
        return may_exceed(node, 1, [(guard.condition, guard.holds) for guard in self._loop.test.guards])

    def text(self) -> Message:
        names = {"start": self._start(), "limit": self._code.quote(self._limit)}
        if self._counter.moves_away:
            return message(
                "loop-never-runs.countdown" if self.course else "loop-never-runs.maybe-countdown", **names
            )
        if self.course:
            key = "loop-never-runs.upward" if self._is_upward else "loop-never-runs.downward"
        else:
            key = "loop-never-runs.maybe-upward" if self._is_upward else "loop-never-runs.maybe-downward"
        return message(key, name=self._counter.variable.symbol.name, **names)

    def _start(self) -> str:
        """Gives the start as the header writes it, or else its value, or else the counter's name."""
        if self._first.start > self._counter.variable.start:
            return self._code.quote(self._first)
        return str(self.course.start) if self.course else self._counter.variable.symbol.name


def _counts_up_to_data(loop: LoopFacts) -> bool:
    """Recognises the commonest loop, which needs no search for its values."""
    counter = loop.counter
    if counter is None or type(counter.limit) is typed.Constant:
        return False
    return counter.comparison in UPWARD and (counter.by or 0) > 0


def _is_self_comparison(test: typed.Expression) -> bool:
    comparison = forms.comparison_in(test)
    return comparison is not None and forms.are_alike(*comparison.operands)


def _contradicts(loop: LoopFacts, test: typed.Expression, variable: Symbol, start: typed.Assign) -> bool:
    """Tells whether a variable's first value, which fails the test, is no mere sample of data."""
    writes = [step.node for step in loop.changes.writes.get(variable.key, ())]
    if not writes:
        return False
    if any(type(write) is typed.Assign and forms.is_input(write.value) for write in writes):
        return True
    counter = loop.counter_in(test)
    if counter is None:
        return start.kind == "default"
    if counter.moves_away or counter.comparison is Opcode.EQUAL:
        return True
    if not (forms.is_literal(start.value) and forms.is_literal(counter.limit)):
        return False
    course = course_of(loop, counter)
    return loop.is_in_header(start) or (course is not None and course.by == 1 and course.heads_away)


LINT = LoopNeverRuns()
