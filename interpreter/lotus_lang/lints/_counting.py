"""What the lints of loops need to know alike about a counter, so that one mistake gets one diagnostic."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from lotus_lang.flow import forms
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.conditions import EXACT_INTEGERS
from lotus_lang.flow.effects import has_effects
from lotus_lang.flow.graph import Step
from lotus_lang.flow.loops import LoopCounter, LoopFacts
from lotus_lang.linting.doubts import Suspicion, unless_calls_write
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, Symbol
from lotus_lang.program.types import INT

# Only the nearest tests before a loop are looked into, as each takes a search.
_MOST_TESTS = 8


class Course(NamedTuple):
    """The numbers of a counter, where all are known."""

    start: float
    by: float
    limit: float

    @property
    def heads_away(self) -> bool:
        return self.start != self.limit and (self.start < self.limit) != (self.by > 0)

    @property
    def is_whole(self) -> bool:
        """Tells whether nothing is rounded on the way."""
        return all(
            type(number) is int or (abs(number) < EXACT_INTEGERS and number % 1 == 0) for number in self
        )


def course_of(loop: LoopFacts, counter: LoopCounter) -> Course | None:
    start, limit = loop.entry.number(counter.variable), loop.entry.number(counter.limit)
    return None if start is None or limit is None or not counter.by else Course(start, counter.by, limit)


def failing_part(loop: LoopFacts) -> typed.Expression | None:
    """Gives the part of its condition that fails the first test on every run, if one does."""
    for part in forms.parts(loop.node.condition, Opcode.AND):
        # A call may change what the later parts read.
        if has_effects(part):
            break
        if not loop.entry.constant(part):
            return part
    return None


def starts_at_beginning(loop: LoopFacts, counter: LoopCounter) -> bool:
    """Tells whether it starts where a count upward usually does."""
    return loop.entry.number(counter.variable) in (0, 1)


def has_swapped_step(code: Passage, loop: LoopFacts) -> bool:
    """Tells whether a counted loop cannot repeat, but would if its limit and its step changed places."""
    counter = loop.counter
    if not (loop.node.is_counted and counter and counter.variable.type is INT and counter.is_regular):
        return False
    limit = loop.written(counter.limit)
    if not (type(limit) is typed.Constant and forms.is_literal(limit)):
        return False
    start, step = loop.entry.number(counter.variable), counter.by
    if start is None or step is None:
        return _looks_swapped(code, start, limit.value, step)
    if abs(limit.value) >= abs(step):
        return False
    return _passes(code, start, limit.value, step) < 2 <= _passes(code, start, step, limit.value)


def _looks_swapped(code: Passage, start: float | None, limit: float, step: float | None) -> bool:
    """Tells whether the limit is a usual step. Where a loop can count down, 1 is a usual limit too."""
    if start in (0, 1):
        return limit in (1, 2)
    if code.rules.counts == "toward" or limit != 1:
        return False
    return start in (None, 2) and (step is None or step > 2)


def _passes(code: Passage, start: float, limit: float, step: float) -> int:
    """Counts a counted loop's passes, but only as far as two."""
    if step == 0 or (step < 0 and code.rules.counts != "toward"):
        return 0
    gaps = ((limit - value) * step for value in (start, start + step))
    return sum(gap > 0 if code.rules.counts == "<" else gap >= 0 for gap in gaps)


def has_screened_sample(code: Passage, loop: LoopFacts, *more: typed.Expression) -> bool:
    """Tells whether an earlier `if` tests a fixed value that the loop's header, or some more code, uses.

    That may be there to keep this very value from the loop.
    """
    used = set(_named_in(*loop.node.first, loop.node.condition, *more))
    sources = [source.value for key in used if (source := loop.entry.source(key))]
    used.update(_named_in(*sources))
    of_loops = {other.test for other in code.loops}
    earlier = (test for test in reversed(code.tests) if test.number < loop.test.number)
    related = (test for test in earlier if test not in of_loops and used & set(_named_in(test.condition)))
    return any(_is_foregone(code, test) for test in islice(related, _MOST_TESTS))


def _named_in(*code: typed.Node) -> Iterator[Key]:
    """Yields the variables and the named constants."""
    for node in typed.walk(*code):
        match node:
            case typed.Load(symbol=symbol) | typed.Constant(origin=Symbol() as symbol):
                yield symbol.key
            case typed.Constant(origin=typed.Apply() as calculation):
                yield from _named_in(calculation)


def _is_foregone(code: Passage, test: Step) -> bool:
    """Tells whether a test compares only fixed numbers and lengths, and at least one such number."""
    before, named = code.before(test), set(_named_in(test.condition))
    loads = [node for node in typed.walk(test.condition) if type(node) is typed.Load]
    arrays = {load.symbol.key for load in loads if load.type.is_container}
    if code.effects_of(test).elements or named == arrays:
        return False
    return all(load.type.is_container or before.number(load) is not None for load in loads)


def unless_calls_interfere(
    code: Passage, loop: LoopFacts, counter: LoopCounter, found: Suspicion
) -> Suspicion:
    """Drops a finding if a call in the loop changes the counter, its limit or its step."""
    relied_on = keys_in(counter.variable, counter.limit, *(move.amount for move in counter.moves))
    return unless_calls_write(code, loop.changes.calling, relied_on, found)
