"""Removes from expressions the checks that cannot fail: of overflow, of signs, of negative positions."""

from typing import NamedTuple

from lotus_lang.flow import intervals
from lotus_lang.flow.evaluation import Evaluation
from lotus_lang.flow.intervals import EVERYTHING, Interval
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.types import INT

# In a chain of these, wrapping the last result is the same as wrapping each. So a chain is one place for
# a note: its true value is that of the whole, and an overflow on the way that cancels out does no harm.
_MODULAR = (Opcode.ADD, Opcode.SUBTRACT, Opcode.MULTIPLY, Opcode.NEGATE)
_UNSIGNED_TEMPLATES = {Opcode.QUOTIENT: "a // b", Opcode.REMAINDER: "a % b"}
# Wrapped or not, a position in here picks the same element or none.
_SAFE_POSITIONS = Interval(-(2**31), 2**32 - 1)
# These are nowhere near the limit on an integer's digits.
_FEW_DIGITS = Interval(-(2**70), 2**70)


class _Ranged(NamedTuple):
    """Code, and the values that it gives if they are integers."""

    node: typed.Expression
    values: Interval


class Narrower:
    """Rewrites the expressions of one step."""

    def __init__(self, known: Evaluation, whole: Interval) -> None:
        self._known = known
        self._whole = whole

    def expression(self, node: typed.Expression) -> typed.Expression:
        match node:
            case typed.Apply():
                return self._bounded(*self._unbounded(node))
            case typed.Call():
                return node._replace(arguments=self._each(node.arguments))
            case typed.Build():
                return node._replace(parts=self._each(node.parts))
            case typed.Member():
                return node._replace(container=self.expression(node.container))
            case typed.Element():
                position, values = self._unwrapped(node.position, _SAFE_POSITIONS)
                container = self.expression(node.container)
                return node._replace(container=container, position=position, is_natural=values.low >= 0)
        return node

    def _each(self, nodes: tuple[typed.Expression, ...]) -> tuple[typed.Expression, ...]:
        return tuple([self.expression(node) for node in nodes])

    def _ranged(self, node: typed.Expression) -> _Ranged:
        return _Ranged(self.expression(node), self._known.interval(node))

    def _unwrapped(self, node: typed.Expression, harmless: Interval) -> _Ranged:
        """Leaves out the wrapping of a result that is sure to lie within `harmless`."""
        if not (isinstance(node, typed.Apply) and node.operation.bound == "wrap"):
            return self._ranged(node)
        rewritten, values = self._unbounded(node)
        if values.within(harmless):
            return _Ranged(_without_bound(rewritten), values)
        return _Ranged(self._bounded(rewritten, values), self._known.interval(node))

    def _unbounded(self, node: typed.Apply) -> tuple[typed.Apply, Interval]:
        """Rewrites the operands, and gives the values of the result before its bound is applied."""
        operation = node.operation
        if node.type is not INT:
            return node._replace(operands=self._each(node.operands)), EVERYTHING
        links = [_as_link(node) and _as_link(operand) for operand in node.operands]
        operands = [
            self._unwrapped(link, EVERYTHING) if link else self._ranged(operand)
            for link, operand in zip(links, node.operands, strict=True)
        ]
        ranges = [operand.values for operand in operands]
        result = intervals.unbounded_result(operation, ranges, self._whole)
        if operation.opcode in _UNSIGNED_TEMPLATES and all(values.low >= 0 for values in ranges):
            operation = operation._replace(template=_UNSIGNED_TEMPLATES[operation.opcode])
        is_sum = operation.opcode in (Opcode.ADD, Opcode.SUBTRACT)
        if operation.bound == "digits" and is_sum and any(values.is_finite for values in ranges):
            # Such a sum would take longer than a lifetime to gain a digit.
            operation = operation._replace(bound=None)
        return node._replace(
            operation=operation, operands=tuple([operand.node for operand in operands])
        ), result

    def _bounded(self, node: typed.Apply, values: Interval) -> typed.Apply:
        """Keeps as much of the bound as the values need."""
        bound = node.operation.bound
        if bound not in ("wrap", "digits"):
            return node
        fits = self._whole if bound == "wrap" else _FEW_DIGITS
        if values.within(fits):
            return _without_bound(node)
        return node._replace(may_be_too_low=values.low < fits.low, may_be_too_high=values.high > fits.high)


def wrapped_once(node: typed.Expression) -> typed.Expression:
    """Leaves a chain only its last wrap, as `Narrower` does, for code that is not optimised."""

    def unwrapped(operand: typed.Expression) -> typed.Expression:
        link = _as_link(operand)
        return _without_bound(joined(link)) if link else operand

    def joined(link: typed.Apply) -> typed.Apply:
        return link._replace(operands=tuple([unwrapped(operand) for operand in link.operands]))

    last = _as_link(node)
    return joined(last) if last else node


def _as_link(node: typed.Expression) -> typed.Apply | None:
    """Gives a sum, difference, product or negation that wraps."""
    node = typed.unfolded(node)
    if isinstance(node, typed.Apply) and node.operation.bound == "wrap" and node.operation.opcode in _MODULAR:
        return node
    return None


def _without_bound(node: typed.Apply) -> typed.Apply:
    return node._replace(operation=node.operation._replace(bound=None))
