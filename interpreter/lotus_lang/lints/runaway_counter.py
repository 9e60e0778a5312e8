"""Finds a counter that moves away from the value that would end its loop, or steps over it.

for (let i = 0: int; i < 10; i = i - 1) { println($i$); }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.loops import UPWARD, LoopCounter, LoopFacts
from lotus_lang.linting.doubts import Suspicion
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import never_starts, unless_calls_interfere
from lotus_lang.program.opcodes import Opcode


class RunawayCounter(LogicLint):
    CODE = "runaway-counter"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            if loop.exits:
                continue
            # While one side of an `or` holds, the other makes no difference.
            sides = forms.parts(loop.node.condition, Opcode.OR)
            for counter in [loop.counter] if len(sides) == 1 else map(loop.counter_in, sides):
                if counter and (text := _course(code, loop, counter)) and _may_start(loop):
                    hint = _hint(loop, counter)
                    moved = counter.moves[0].step.node
                    assert moved
                    label = () if loop.node.is_counted else code.label(moved, message("runaway-counter.here"))
                    found = self.diagnostic(code.header(loop), text, hint, label)
                    yield unless_calls_interfere(code, loop, counter, found)
                    break


def _may_start(loop: LoopFacts) -> bool:
    """A counted loop that is meant to count down, and cannot, is most likely to be skipped."""
    return (
        loop.entry.constant(loop.node.condition) is True if loop.node.is_counted else not never_starts(loop)
    )


def _course(code: Passage, loop: LoopFacts, counter: LoopCounter) -> Message | None:
    """Says where the counter goes, if that is not to its limit."""
    if counter.moves_away:
        key = "runaway-counter.falls" if counter.comparison in UPWARD else "runaway-counter.rises"
        return message(key, name=counter.variable.symbol.name, limit=code.quote(counter.limit))
    if counter.comparison is not Opcode.UNEQUAL or type(counter.by) is not int or not counter.by:
        return None
    start, limit = loop.entry.constant(counter.variable), loop.entry.constant(counter.limit)
    if type(start) is not int or type(limit) is not int:
        return None
    passes, left_over = divmod(limit - start, counter.by)
    if passes >= 0 and not left_over:
        return None
    nearest = start + max(passes, 0) * counter.by
    return message(
        "runaway-counter.steps-over" if passes >= 0 else "runaway-counter.leaves",
        name=counter.variable.symbol.name,
        first=nearest,
        second=nearest + counter.by,
        limit=code.quote(counter.limit),
    )


def _hint(loop: LoopFacts, counter: LoopCounter) -> Message:
    if loop.node.is_counted:
        return message("runaway-counter.counts-up")
    return message("runaway-counter.hint" if counter.moves_away else "runaway-counter.unequal-hint")


LINT = RunawayCounter()
