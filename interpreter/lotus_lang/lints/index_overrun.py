"""Finds a position that a loop's counter takes past either end of its array.

for (i, 0, size(marks), 1) { total += marks[i]; }
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Label, Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.graph import Step
from lotus_lang.flow.linear import Linear, Unknown, linear
from lotus_lang.flow.loops import DOWNWARD, UPWARD, LoopCounter, LoopFacts
from lotus_lang.linting.doubts import Suspicion, provided, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._counting import unless_calls_interfere
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, Symbol
from lotus_lang.program.types import INT


class _Pass(NamedTuple):
    is_first: bool
    counter: Linear


class IndexOverrun(LogicLint):
    CODE = "index-overrun"

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_ARRAYS

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            counter = loop.counter
            if not (counter and counter.by and counter.variable.type is INT):
                continue
            accesses = list(_accesses(code, loop, counter))
            if not accesses or not _only_data_ends_it_early(loop):
                continue
            passes = _end_passes(loop, counter)
            overruns = (
                self._overrun(code, loop, counter, *access, end) for access in accesses for end in passes
            )
            # The run stops at the first, and one change to the loop usually mends them all.
            if found := next((found for found in overruns if found), None):
                yield unless_calls_interfere(code, loop, counter, found)

    def _overrun(
        self,
        code: Passage,
        loop: LoopFacts,
        counter: LoopCounter,
        step: Step,
        access: typed.Element,
        end: _Pass,
    ) -> Suspicion | None:
        has_moved = counter.moves[0].step.number < step.number
        value = end.counter.plus(Linear(int(counter.by or 0) * has_moved))
        position = _position(loop, access.position, counter.variable.symbol.key, value)
        length = loop.entry.length(access.container)
        if position is None or length is None:
            return None
        position = _on_first_outer_pass(code, loop, position, length)
        declared = _declared(access.container) if position.minus(length).value is None else None
        if declared and declared.length is not None:
            length = Linear(declared.length)
        names = {"element": code.quote(access), "array": code.quote(access.container)}
        text = _outside(position, length, end.is_first, names)
        if text is None:
            return None
        label = Label(
            *code.header(loop), message("index-overrun.counted-here", name=counter.variable.symbol.name)
        )
        found: Suspicion = self.diagnostic(code.at(access), text, message("index-overrun.hint"), (label,))
        if declared and code.rules.COPIES_ARRAYS:
            found = provided(lambda file: not _is_resized(code, file, declared), found)
        relied_on = keys_in(access) if code.rules.COPIES_ARRAYS else keys_in(access.position)
        return unless_calls_write(code, loop.changes.calling, relied_on, found)


def _accesses(code: Passage, loop: LoopFacts, counter: LoopCounter) -> Iterator[tuple[Step, typed.Element]]:
    """Yields the elements that every pass uses, at a position that moves with the counter alone."""
    key = counter.variable.symbol.key
    for step in loop.steps:
        effects = code.effects_of(step)
        if effects.elements and key in effects.reads and step.node and loop.is_on_every_pass(step):
            for node in forms.always_evaluated(step.node):
                if type(node) is not typed.Element or key not in keys_in(node.position):
                    continue
                if loop.changes.keeps(node.position, but_for=[key]) and loop.changes.keeps_length(
                    node.container
                ):
                    yield step, node


def _only_data_ends_it_early(loop: LoopFacts) -> bool:
    """A test of the counter, or of anything else that the loop changes, may be there to stop in time."""

    def is_data(node: typed.Node | None) -> bool:
        if isinstance(node, typed.Apply):
            return all(map(is_data, node.operands))
        return isinstance(node, typed.Element) or (
            isinstance(node, typed.Expression) and loop.changes.keeps(node)
        )

    return loop.repeats and all(
        is_data(guard.test.node) for jump in loop.exits for guard in loop.guards_of(jump)
    )


def _end_passes(loop: LoopFacts, counter: LoopCounter) -> list[_Pass]:
    """Gives the counter on the first pass and on the last, as far as it can be told."""
    first, limit = loop.entry.linear(counter.variable), loop.entry.linear(counter.limit)
    by = int(counter.by or 0)
    if first is None or counter.comparison not in (UPWARD if by > 0 else DOWNWARD):
        return []
    if limit is None:
        return [_Pass(True, first)]
    is_excluded = counter.comparison in (Opcode.LESS, Opcode.GREATER)
    furthest = limit.minus(Linear((1 if by > 0 else -1) * is_excluded))
    distance = furthest.minus(first).value
    if distance is not None:
        return (
            [_Pass(True, first), _Pass(False, first.plus(Linear(distance // by * by)))]
            if distance * by >= 0
            else []
        )
    return [_Pass(True, first), _Pass(False, furthest)] if abs(by) == 1 else [_Pass(True, first)]


def _position(loop: LoopFacts, node: typed.Expression, counter: Key, value: Linear) -> Linear | None:
    def leaf(part: typed.Expression) -> Linear | None:
        return value if type(part) is typed.Load and part.symbol.key == counter else loop.entry.linear(part)

    return linear(node, leaf)


def _on_first_outer_pass(code: Passage, loop: LoopFacts, position: Linear, length: Linear) -> Linear:
    """Puts in the start of the enclosing loop's counter, as a sort's inner limit `n - i` needs."""
    outer = code.loop_around(loop.test, but_for=loop)
    counter = outer.counter if outer and outer.is_on_every_pass(loop.test) else None
    if not (outer and counter and counter.is_regular and counter.moves[0].step.number > loop.test.number):
        return position
    unknown = Unknown(counter.variable.symbol.key)
    start = outer.entry.constant(counter.variable)
    is_plain = not outer.changes.calling and not outer.exits and unknown not in length.factors
    if type(start) is not int or not is_plain:
        return position
    return position.plus(Linear(start, {unknown: -1}), position.factors.get(unknown, 0))


def _outside(position: Linear, length: Linear, is_first: bool, names: Mapping[str, str]) -> Message | None:
    when = message("index-overrun.first" if is_first else "index-overrun.last")
    if position.value is not None and position.value < 0:
        return message("index-overrun.negative", when=when, position=position.value, **names)
    excess = position.minus(length).value
    if excess is None or excess < 0 or length.value == 0:
        return None
    if length.value is None:
        return message("index-overrun.past-end", when=when, **names)
    return message(
        "index-overrun.past-last", when=when, position=position.value, last=length.value - 1, **names
    )


def _declared(array: typed.Expression) -> Symbol | None:
    """Gives the variable or the field that an array is, if its declaration has its length."""
    symbol = array.symbol if isinstance(array, (typed.Load, typed.Member)) else None
    return symbol if symbol and symbol.length is not None else None


def _is_resized(code: Passage, file: CheckedFile, array: Symbol) -> bool:
    items = file.items if array.is_global else code.items
    return bool(file.unsound) or any(array.key in item.facts.resized for item in items)


LINT = IndexOverrun()
