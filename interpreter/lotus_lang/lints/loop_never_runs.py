"""Finds a loop whose first test fails whatever the data, so that its body is skipped.

A loop over no data is fine, and so is one that a flag turns off. A start that contradicts the loop is not.

    for (second, 10, 1, 1) { write(second); }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.loops import UPWARD, LoopCounter, LoopFacts
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import has_swapped_step, never_starts
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from lotus_lang.program.symbols import Symbol


class LoopNeverRuns(LogicLint):
    CODE = "loop-never-runs"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for loop in code.loops:
            if _counts_up_to_data(loop):
                continue
            if loop.node.is_counted:
                found = self._counted(code, loop, loop.counter) if loop.counter else None
            else:
                found = self._conditional(code, loop) if never_starts(loop) else None
            if found and not has_swapped_step(code, loop):
                yield found

    def _counted(self, code: Passage, loop: LoopFacts, counter: LoopCounter) -> Diagnostic | None:
        start = loop.entry.source(counter.variable.symbol.key)
        if start is None or not counter.by:
            return None
        first, limit = start.value, loop.written(counter.limit)
        is_upward = counter.comparison in UPWARD
        high, low = (first, limit) if is_upward else (limit, first)
        # From a size down to 0 or 1 is a countdown, whatever the size is.
        is_backward = forms.is_literal(low) and forms.is_number(forms.as_written(low), 0, 1)
        is_certain = never_starts(loop)
        if is_certain:
            is_evident = counter.moves_away or (forms.is_literal(first) and forms.is_literal(limit))
            is_shown = is_evident or (is_backward and loop.entry.constant(high) > 1)
        else:
            is_unknown = loop.entry.constant(loop.node.condition) is VARYING
            is_shown = is_unknown and (counter.moves_away or (is_backward and _is_size(high)))
        if not is_shown:
            return None
        names = {"name": counter.variable.symbol.name, "start": code.quote(first), "limit": code.quote(limit)}
        if is_certain:
            text = message("loop-never-runs.upward" if is_upward else "loop-never-runs.downward", **names)
        else:
            text = message(
                "loop-never-runs.maybe-upward" if is_upward else "loop-never-runs.maybe-downward", **names
            )
        return self.diagnostic(
            code.header(loop), text, _counted_hint(code), is_guess=not (is_certain or counter.moves_away)
        )

    def _conditional(self, code: Passage, loop: LoopFacts) -> Diagnostic | None:
        for part in forms.parts(loop.node.condition, Opcode.AND):
            if loop.entry.constant(part):
                continue
            for variable in forms.variables_in(part):
                start = loop.entry.source(variable.key)
                if start and _contradicts(loop, part, variable, start):
                    names = {"name": variable.name, "test": code.quote(part)}
                    if start.kind == "default":
                        text = message("loop-never-runs.no-value", **names)
                    else:
                        text = message("loop-never-runs.message", start=code.quote(start.value), **names)
                    label = code.label(
                        start.target, message("loop-never-runs.starts-here", name=variable.name)
                    )
                    return self.diagnostic(code.header(loop), text, message("loop-never-runs.hint"), label)
        return None


def _counts_up_to_data(loop: LoopFacts) -> bool:
    """Recognises the commonest loop, which needs no search for its values."""
    counter = loop.counter
    if not (counter and counter.by and counter.by > 0 and counter.comparison in UPWARD):
        return False
    return type(counter.limit) is not typed.Constant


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
    is_in_header = any(start is node for node in typed.walk(*loop.node.first))
    return is_in_header or (
        counter.by == 1 and loop.entry.constant(counter.variable) > loop.entry.constant(counter.limit)
    )


def _is_size(node: typed.Expression) -> bool:
    """Tells whether it is a variable or a length, perhaps less one, which is seldom below zero."""
    match forms.operands_if(node := forms.unconverted(node), Opcode.SUBTRACT):
        case whole, taken if forms.is_number(taken, 1):
            node = whole
    return type(node) is typed.Load or forms.opcode_of(node) is Opcode.LENGTH


def _counted_hint(code: Passage) -> Message:
    return message(
        "loop-never-runs.sign-hint" if code.rules.counts == "toward" else "loop-never-runs.up-hint"
    )


LINT = LoopNeverRuns()
