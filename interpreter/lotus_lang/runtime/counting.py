"""Recognises the loops that Python's `range` can drive, which is much quicker than comparing and adding."""

from typing import NamedTuple

from lotus_lang.program import typed
from lotus_lang.program.arithmetic import TOWARD
from lotus_lang.program.types import INT
from lotus_lang.runtime.effects import assigned
from lotus_lang.runtime.expressions import truth_of

# For each condition, the values to visit: from the counter `a` to the limit `b`, moving by `{by}`.
# A step away from the limit is taken one pass at a time, as the loop is written.
_VISITS = {
    "a < b": "range(a, b, {by}) if {by} > 0 else (a,)",
    "a <= b": "range(a, b + 1, {by}) if {by} > 0 else (a,)",
    "a > b": "range(a, b, {by}) if {by} < 0 else (a,)",
    "a >= b": "range(a, b - 1, {by}) if {by} < 0 else (a,)",
    TOWARD.template: "range(a, b + 1 if c > 0 else b - 1, c)",
}


class Counting(NamedTuple):
    counter: typed.Load
    limit: typed.Expression
    step: typed.Expression
    # The values to visit, in the counter `a`, the limit `b` and the step `c`.
    template: str


def counting(
    loop: typed.Loop, changers: dict[str, bool]
) -> tuple[Counting, tuple[typed.Statement, ...]] | None:
    """And the loop's body without its step."""
    condition, body, advance = truth_of(loop.condition), loop.body, loop.step
    if (
        advance is None
        and body
        and not any(isinstance(node, typed.Jump) and not node.breaks for node in typed.walk(body))
    ):
        body, advance = body[:-1], body[-1]
    if not isinstance(condition, typed.Apply) or not isinstance(advance, typed.Assign):
        return None
    visits = _VISITS.get(condition.operation.test or condition.operation.template)
    moved, counter = advance.value, advance.target
    if visits is None or not isinstance(moved, typed.Apply) or not isinstance(counter, typed.Load):
        return None
    if moved.operation.template not in ("a + b", "a - b"):
        return None
    (tested, limit, *_), (added_to, step) = condition.operands, moved.operands
    if not (_is(tested, counter) and (isinstance(added_to, typed.Current) or _is(added_to, counter))):
        return None
    if not _are_steady((counter, limit, step), body, changers) or _is(limit, counter) or _is(step, counter):
        return None

    by = "c" if moved.operation.template == "a + b" else "-c"
    return Counting(counter, limit, step, visits.format(by=by)), body


def _is(node: typed.Expression, variable: typed.Load) -> bool:
    return isinstance(node, typed.Load) and node.symbol.key == variable.symbol.key


def _are_steady(
    values: tuple[typed.Expression, ...], body: tuple[typed.Statement, ...], changers: dict[str, bool]
) -> bool:
    if not all(each.type is INT and isinstance(each, (typed.Load, typed.Constant)) for each in values):
        return False
    variables = [each.symbol for each in values if isinstance(each, typed.Load)]
    if any(each.is_global for each in variables) and any(isinstance(n, typed.Call) for n in typed.walk(body)):
        return False
    return assigned(body, changers).isdisjoint(each.key for each in variables)
