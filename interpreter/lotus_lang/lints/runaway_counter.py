"""Finds a counter that moves away from the value that would end its loop, or steps over it.

for (let i = 0: int; i < 10; i = i - 1) { println($i$); }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.loops import LoopCounter, LoopFacts
from lotus_lang.linting.doubts import Suspicion
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import (
    course_of,
    failing_part,
    has_screened_sample,
    starts_at_beginning,
    unless_calls_interfere,
)
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from lotus_lang.values.numbers import wrap

# So many passes are over in a moment.
_FEW_PASSES = 1_000_000


class RunawayCounter(LogicLint):
    CODE = "runaway-counter"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            for counter in () if loop.exits else _counters(loop):
                text = _straying(code, loop, counter)
                if text and _may_start(code, loop, counter) and not _soon_wraps(loop, counter):
                    yield unless_calls_interfere(
                        code, loop, counter, self._runaway(code, loop, counter, text)
                    )
                    break

    def _runaway(self, code: Passage, loop: LoopFacts, counter: LoopCounter, text: Message) -> Diagnostic:
        if loop.node.is_counted:
            return self.diagnostic(code.header(loop), text, message("runaway-counter.counts-up"))
        hint = message("runaway-counter.hint" if counter.moves_away else "runaway-counter.unequal-hint")
        label = code.label(counter.moves[0].node, message("runaway-counter.here"))
        return self.diagnostic(code.header(loop), text, hint, label)


def _counters(loop: LoopFacts) -> Iterator[LoopCounter]:
    """Yields those that can keep the loop going alone, as does a side of an `or` that holds at the start."""
    if loop.counter:
        yield loop.counter
    elif forms.opcode_of(loop.node.condition) is Opcode.OR:
        for side in forms.parts(loop.node.condition, Opcode.OR):
            if (counter := loop.counter_in(side)) and loop.entry.constant(side) is True:
                yield counter


def _may_start(code: Passage, loop: LoopFacts, counter: LoopCounter) -> bool:
    if failing_part(loop) or has_screened_sample(code, loop, *(move.amount for move in counter.moves)):
        return False
    # A counted loop that is meant to count down, and cannot, is most likely to be skipped.
    is_countdown = loop.node.is_counted and not starts_at_beginning(loop, counter)
    return not is_countdown or loop.entry.constant(loop.node.condition) is not VARYING


def _soon_wraps(loop: LoopFacts, counter: LoopCounter) -> bool:
    """Tells whether an overflow takes it past its limit after all, as in a program that shows overflow."""
    start, moved = loop.entry.number(counter.variable), counter.moves[0].node.value
    if not (counter.moves_away and type(start) is int and type(counter.by) is int):
        return False
    reach = start + counter.by * _FEW_PASSES
    return type(moved) is typed.Apply and moved.operation.bound == "wrap" and wrap(reach) != reach


def _straying(code: Passage, loop: LoopFacts, counter: LoopCounter) -> Message | None:
    """Says where the counter goes, if that is not to its limit."""
    course = course_of(loop, counter) if counter.comparison is Opcode.UNEQUAL else None
    if not (course or counter.moves_away):
        return None
    names = {"name": counter.variable.symbol.name, "limit": code.quote(counter.limit)}
    if course is None or course.heads_away:
        rises = (counter.moves[0].by or 0) > 0
        return message("runaway-counter.rises" if rises else "runaway-counter.falls", **names)
    if not course.is_whole:
        return None
    start, by, limit = map(int, course)
    nearest = limit - (limit - start) % by
    if nearest == limit:
        return None
    return message("runaway-counter.steps-over", first=nearest, second=nearest + by, **names)


LINT = RunawayCounter()
