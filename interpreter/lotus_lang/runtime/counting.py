"""Recognises the loops that Python's `range` can drive, which is much quicker than comparing and adding."""

from typing import NamedTuple

from lotus_lang.flow.effects import Effects
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.types import INT

# For each condition, the values to visit: from the counter `a` to the limit `b`, moving by `{by}`.
# A step away from the limit is taken one pass at a time, as the loop is written.
_VISITS = {
    Opcode.LESS: "range(a, b, {by}) if {by} > 0 else (a,)",
    Opcode.AT_MOST: "range(a, b + 1, {by}) if {by} > 0 else (a,)",
    Opcode.GREATER: "range(a, b, {by}) if {by} < 0 else (a,)",
    Opcode.AT_LEAST: "range(a, b - 1, {by}) if {by} < 0 else (a,)",
    Opcode.TOWARD: "range(a, b + 1 if c > 0 else b - 1, c)",
}
_MOVES = {Opcode.ADD: "c", Opcode.SUBTRACT: "-c"}


class Counting(NamedTuple):
    counter: typed.Load
    limit: typed.Expression
    step: typed.Expression
    # The values to visit, in the counter `a`, the limit `b` and the step `c`.
    template: str
    # The loop's body, and the statement that moves the counter after it.
    body: typed.Block
    advance: typed.Assign


def counting(loop: typed.Loop, summaries: Summaries) -> Counting | None:
    condition, body, advance = typed.truth_of(loop.condition), loop.body, loop.step
    if advance is None and body and not _continues(body):
        body, advance = body[:-1], body[-1]
    if not isinstance(condition, typed.Apply) or not isinstance(advance, typed.Assign):
        return None
    moved, counter = advance.value, advance.target
    if not isinstance(moved, typed.Apply) or not isinstance(counter, typed.Load):
        return None
    visits, by = _VISITS.get(condition.operation.opcode), _MOVES.get(moved.operation.opcode)
    if visits is None or by is None:
        return None
    (tested, limit, *_), (added_to, step) = condition.operands, moved.operands
    if not (_is(tested, counter) and (isinstance(added_to, typed.Current) or _is(added_to, counter))):
        return None
    if not _are_steady((counter, limit, step), body, summaries) or _is(limit, counter) or _is(step, counter):
        return None
    return Counting(counter, limit, step, visits.format(by=by), body, advance)


def _continues(body: typed.Block) -> bool:
    return any(isinstance(node, typed.Jump) and not node.breaks for node in typed.walk(*body))


def _is(node: typed.Expression, variable: typed.Load) -> bool:
    return isinstance(node, typed.Load) and node.symbol.key == variable.symbol.key


def _are_steady(values: tuple[typed.Expression, ...], body: typed.Block, summaries: Summaries) -> bool:
    if not all(value.type is INT and isinstance(value, (typed.Load, typed.Constant)) for value in values):
        return False
    if any(map(typed.has_overflowed, values)):
        return False
    effects = Effects(*body)
    variables = (value.symbol.key for value in values if isinstance(value, typed.Load))
    return not any(summaries.may_write(effects, variable) for variable in variables)
