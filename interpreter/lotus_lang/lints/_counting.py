"""What the lints of loops need to know alike about a counter, so that one mistake gets one diagnostic."""

from lotus_lang.flow import forms
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.loops import LoopCounter, LoopFacts
from lotus_lang.linting.doubts import Suspicion, unless_calls_write
from lotus_lang.linting.passage import Passage
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from lotus_lang.program.types import INT


def never_starts(loop: LoopFacts) -> bool:
    """Tells whether its first test fails on every run."""
    for part in forms.parts(loop.node.condition, Opcode.AND):
        value = loop.entry.constant(part)
        if value is not VARYING and not value:
            return True
    return False


def has_swapped_step(code: Passage, loop: LoopFacts) -> bool:
    """Tells whether a counted loop cannot repeat, but would if its limit and its step changed places."""
    counter = loop.counter
    if not (loop.node.is_counted and counter and counter.is_regular and counter.variable.type is INT):
        return False
    limit = loop.written(counter.limit)
    if not (forms.is_literal(limit) and limit.type is INT):
        return False
    start, end, step = loop.entry.constant(counter.variable), loop.entry.constant(limit), counter.by
    if start is VARYING or step is None:
        counts_up = code.rules.counts != "toward"
        is_usual_start = start in (0, 1) or (counts_up and start is VARYING and (step is None or step > 2))
        return end == 1 and is_usual_start
    return abs(end) < abs(step) and _passes(code, start, end, step) < 2 <= _passes(code, start, step, end)


def _passes(code: Passage, start: float, limit: float, step: float) -> int:
    """Counts a counted loop's passes, but only as far as two."""
    if step == 0 or (step < 0 and code.rules.counts != "toward"):
        return 0
    gaps = ((limit - value) * step for value in (start, start + step))
    return sum(gap > 0 if code.rules.counts == "<" else gap >= 0 for gap in gaps)


def unless_calls_interfere(
    code: Passage, loop: LoopFacts, counter: LoopCounter, found: Suspicion
) -> Suspicion:
    """Drops a finding if a call in the loop changes the counter, its limit or its step."""
    relied_on = keys_in(counter.variable, counter.limit, *(move.amount for move in counter.moves))
    return unless_calls_write(code, loop.changes.calling, relied_on, found)
