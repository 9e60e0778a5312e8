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
from lotus_lang.lints._counting import has_screened_sample, unless_calls_interfere
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import INT


class _Sweep(NamedTuple):
    """A loop that moves an integer toward its limit by a known step."""

    loop: LoopFacts
    counter: LoopCounter
    by: int
    # The parts of its condition that are tested after the counter.
    later_parts: list[typed.Expression]
    # The other tests that may end it.
    early_ends: list[typed.Expression]

    def is_screened(self, *code: typed.Node) -> bool:
        """Tells whether an early end tests a number that some code uses too, besides the counter."""
        used = (variable for variable in forms.variables_in(*code) if variable.type is INT)
        tested = set(keys_in(*self.early_ends)) - {self.counter.variable.symbol.key}
        return any(variable.key in tested for variable in used)


class _Pass(NamedTuple):
    is_first: bool
    counter: Linear
    # The value of the enclosing loop's counter, if this is about that loop's first pass.
    outer: Mapping[Unknown, int]


class _Overrun(NamedTuple):
    element: typed.Element
    text: Message
    # The array, if this rests on its declaration for lack of a length at the loop.
    declared: Symbol | None


class IndexOverrun(LogicLint):
    CODE = "index-overrun"

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_ARRAYS

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            sweep = _sweep(loop) if any(code.effects_of(step).elements for step in loop.steps) else None
            # The run stops at the first, and one change to the loop usually mends them all.
            overrun = next(_overruns(code, sweep), None) if sweep else None
            if sweep and overrun and not _may_be_kept_out(code, sweep, overrun.element):
                yield self._reported(code, sweep, overrun)

    def _reported(self, code: Passage, sweep: _Sweep, overrun: _Overrun) -> Suspicion:
        loop, counter, (element, text, declared) = sweep.loop, sweep.counter, overrun
        counted = message("index-overrun.counted-here", name=counter.variable.symbol.name)
        hint, label = message("index-overrun.hint"), Label(*code.header(loop), counted)
        found: Suspicion = self.diagnostic(code.at(element), text, hint, (label,))
        relied_on = keys_in(element, *sweep.early_ends)
        if not code.rules.COPIES_ARRAYS:
            # No call can change its length.
            relied_on = [key for key in relied_on if key not in keys_in(element.container)]
        elif declared:
            found = provided(lambda file: not _is_resized(code, file, declared), found)
        found = unless_calls_write(code, loop.changes.calling, relied_on, found)
        return unless_calls_interfere(code, loop, counter, found)


def _sweep(loop: LoopFacts) -> _Sweep | None:
    parts = forms.parts(loop.node.condition, Opcode.AND)
    for place, part in enumerate(parts):
        counter = loop.counter if len(parts) == 1 else loop.counter_in(part)
        if counter and (by := _whole_step(counter)):
            early_ends = [test for test, _ in loop.endings if test is not part]
            # A test of the counter, or of anything else that the loop changes, may be there to stop in time.
            is_clear = loop.repeats and all(_is_data(loop, test) for test in early_ends)
            return _Sweep(loop, counter, by, parts[place + 1 :], early_ends) if is_clear else None
    return None


def _may_be_kept_out(code: Passage, sweep: _Sweep, element: typed.Element) -> bool:
    """Tells whether a test before the loop, or in it, may be there to prevent just this."""
    loop, position = sweep.loop, element.position
    limit = loop.written(sweep.counter.limit)
    return sweep.is_screened(position, limit) or has_screened_sample(code, loop, position)


def _whole_step(counter: LoopCounter) -> int | None:
    """Gives what each pass adds to an integer, if that takes it toward its limit."""
    if not counter.by or counter.variable.type is not INT:
        return None
    return int(counter.by) if counter.comparison in (UPWARD if counter.by > 0 else DOWNWARD) else None


def _is_data(loop: LoopFacts, node: typed.Expression) -> bool:
    if type(node) is typed.Apply:
        return all(_is_data(loop, operand) for operand in node.operands)
    return _is_in_element(node) or loop.changes.keeps(node)


def _is_in_element(place: typed.Expression) -> bool:
    return _is_in_element(place.container) if type(place) is typed.Member else type(place) is typed.Element


def _overruns(code: Passage, sweep: _Sweep) -> Iterator[_Overrun]:
    accesses = list(_accesses(code, sweep))
    passes = list(_end_passes(code, sweep)) if accesses else []
    for step, element in accesses:
        length = sweep.loop.entry.length(element.container)
        for end in passes:
            position = _position(sweep, step, element, end)
            if position and length and (found := _overrun(code, sweep, element, end, position, length)):
                yield found


def _accesses(code: Passage, sweep: _Sweep) -> Iterator[tuple[Step, typed.Element]]:
    """Yields the elements that every pass uses, at a position that moves with the counter alone."""
    loop, key = sweep.loop, sweep.counter.variable.symbol.key
    used: list[tuple[Step, typed.Node]] = [(loop.test, part) for part in sweep.later_parts]
    for step in loop.steps:
        if step.node and code.effects_of(step).elements and loop.is_on_every_pass(step):
            used.append((step, step.node))
    for step, whole in used:
        for node in forms.always_evaluated(whole):
            if type(node) is not typed.Element or key not in keys_in(node.position):
                continue
            if loop.changes.keeps(node.position, but_for=[key]) and loop.changes.keeps_length(node.container):
                yield step, node


def _end_passes(code: Passage, sweep: _Sweep) -> Iterator[_Pass]:
    """Yields the first pass and the last, as far as they can be told."""
    entry = sweep.loop.entry
    first, limit = entry.linear(sweep.counter.variable), entry.linear(sweep.counter.limit)
    if first is None:
        return
    if limit is None:
        yield _Pass(True, first, {})
        return
    if sweep.counter.comparison in (Opcode.LESS, Opcode.GREATER):
        limit = limit.minus(Linear(1 if sweep.by > 0 else -1))
    yield from _passes_between(first, limit, sweep.by, {})
    if outer := _outer_start(code, sweep.loop, limit.minus(first)):
        yield from _passes_between(first.given(outer), limit.given(outer), sweep.by, outer)


def _passes_between(first: Linear, furthest: Linear, by: int, outer: Mapping[Unknown, int]) -> list[_Pass]:
    distance = furthest.minus(first).value
    if distance is None:
        last = [_Pass(False, furthest, outer)] if abs(by) == 1 else []
    elif distance * by >= 0:
        last = [_Pass(False, first.plus(Linear(distance // by * by)), outer)]
    else:
        return []
    return [_Pass(True, first, outer), *last]


def _outer_start(code: Passage, loop: LoopFacts, distance: Linear) -> dict[Unknown, int]:
    """Gives the start of the enclosing loop's counter, as a sort's inner limit `n - i` needs."""
    outer = code.loop_around(loop.test, but_for=loop)
    if outer is None or outer.exits or not outer.is_on_every_pass(loop.test):
        return {}
    counter = outer.counter
    if counter is None or counter.moves[0].step.number < loop.test.number:
        return {}
    key, start = counter.variable.symbol.key, outer.entry.number(counter.variable)
    is_steady = not any(code.summaries.may_write(effects, key) for effects in outer.changes.calling)
    if type(start) is not int or not is_steady:
        return {}
    known = {Unknown(key): start}
    # A limit that is worked out from that counter in some other way, as `i / 2` is, may leave no pass then.
    others = (unknown for unknown in distance.given(known).factors if unknown.array is None)
    return {} if any(unknown.variable in outer.changes.writes for unknown in others) else known


def _position(sweep: _Sweep, step: Step, element: typed.Element, end: _Pass) -> Linear | None:
    has_moved = sweep.counter.moves[0].step.number < step.number
    counter = end.counter.plus(Linear(sweep.by)) if has_moved else end.counter

    def leaf(part: typed.Expression) -> Linear | None:
        return counter if forms.are_alike(part, sweep.counter.variable) else sweep.loop.entry.linear(part)

    position = linear(element.position, leaf)
    return position.given(end.outer) if position else None


def _overrun(
    code: Passage, sweep: _Sweep, element: typed.Element, end: _Pass, position: Linear, length: Linear
) -> _Overrun | None:
    length = length.given(end.outer)
    declared = _declared(element.container) if position.minus(length).value is None else None
    if declared and declared.length is not None:
        length = Linear(declared.length)
    beyond = _distance_outside(position, length)
    # Where the data is meant to end the loop, a limit far beyond the array is only a safeguard.
    if beyond < 1 or (beyond > 1 and sweep.early_ends and not end.is_first):
        return None
    names = {
        "when": _when(sweep, end),
        "element": code.quote(element),
        "array": code.quote(element.container),
    }
    if position.value is not None and position.value < 0:
        text = message("index-overrun.negative", position=position.value, **names)
    elif length.value is None:
        text = message("index-overrun.past-end", **names)
    else:
        text = message("index-overrun.past-last", position=position.value, last=length.value - 1, **names)
    return _Overrun(element, text, declared)


def _distance_outside(position: Linear, length: Linear) -> int:
    """Gives how far a position is from the nearest in its array, and less than 1 if it may be inside."""
    if position.value is not None and position.value < 0:
        return -position.value
    excess = position.minus(length).value
    return 0 if excess is None else excess + 1


def _when(sweep: _Sweep, end: _Pass) -> Message:
    if end.is_first:
        return message("index-overrun.first")
    return message("index-overrun.if-last" if sweep.early_ends else "index-overrun.last")


def _declared(array: typed.Expression) -> Symbol | None:
    """Gives the variable or the field that an array is."""
    return array.symbol if isinstance(array, (typed.Load, typed.Member)) else None


def _is_resized(code: Passage, file: CheckedFile, array: Symbol) -> bool:
    items = file.items if array.is_global else code.items
    return bool(file.unsound) or any(array.key in item.facts.resized for item in items)


LINT = IndexOverrun()
