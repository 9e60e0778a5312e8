"""Removes from expressions the checks that cannot fail: of overflow, of signs, of negative positions."""

from collections.abc import Container

from lotus_lang import limits
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import INT
from lotus_lang.runtime import intervals
from lotus_lang.runtime.intervals import EVERYTHING, Interval

Known = dict[str, Interval]

_OPERATORS = {
    **{"operator.add": "+", "operator.subtract": "-", "operator.multiply": "*"},
    **{"operator.divide-whole": "/", "operator.remainder": "%"},
}
_UNSIGNED = {"/": "a // b", "%": "a % b"}
# For each comparison: the same seen from its right side, and its opposite.
_COMPARISONS = {"<": (">", ">="), "<=": (">=", ">"), ">": ("<", "<="), ">=": ("<=", "<")}
_LENGTHS = Interval(0, max(limits.ARRAY_LENGTH, limits.STRING_LENGTH))
# Wrapped or not, a position in here picks the same element or none.
_SAFE_POSITIONS = Interval(-(2**31), 2**32 - 1)


class ExpressionNarrower:
    def __init__(self, integers: range | None, private: Container[str], untracked: Container[str]) -> None:
        """Locals and `private` globals are followed, unless a call may change them."""
        self.whole = Interval(integers[0], integers[-1]) if integers else EVERYTHING
        self.known: Known = {}
        self.current = self.whole
        self._private = private
        self._untracked = untracked

    def tracks(self, symbol: Symbol) -> bool:
        is_own = not symbol.is_global or symbol.key in self._private
        return symbol.type is INT and is_own and symbol.key not in self._untracked

    def expression(self, node: typed.Expression) -> tuple[typed.Expression, Interval]:
        """The interval means something only for an integer."""
        if isinstance(node, typed.Constant):
            return node, intervals.between(node.value, node.value) if node.type is INT else self.whole
        if isinstance(node, typed.Load):
            return node, self.known.get(node.symbol.key, self.whole)
        if isinstance(node, typed.Current):
            return node, self.current
        if isinstance(node, typed.Apply):
            return self._bounded(*self._raw(node))
        return self._around(node), self.whole

    def _around(self, node: typed.Element | typed.Member | typed.Call | typed.Build) -> typed.Expression:
        if isinstance(node, typed.Call):
            return node._replace(arguments=self._each(node.arguments))
        if isinstance(node, typed.Build):
            return node._replace(parts=self._each(node.parts))
        container = self.expression(node.container)[0]
        if isinstance(node, typed.Member):
            return node._replace(container=container)
        position, values = self._unwrapped(node.position, _SAFE_POSITIONS)
        return node._replace(container=container, position=position, is_natural=values.low >= 0)

    def _each(self, nodes: tuple[typed.Expression, ...]) -> tuple[typed.Expression, ...]:
        return tuple([self.expression(each)[0] for each in nodes])

    def _unwrapped(self, node: typed.Expression, harmless: Interval) -> tuple[typed.Expression, Interval]:
        if not (isinstance(node, typed.Apply) and node.operation.bound == "wrap"):
            return self.expression(node)
        raw, values = self._raw(node)
        return (_unbounded(raw), values) if values.within(harmless) else self._bounded(raw, values)

    def _raw(self, node: typed.Apply) -> tuple[typed.Apply, Interval]:
        """With the interval of its result before its bound is applied."""
        operation = node.operation
        if operation.template == "a and b":
            made = self.condition(node)[0]
            assert isinstance(made, typed.Apply)
            return made, self.whole
        operator = _OPERATORS.get(operation.meaning) if operation.result is INT else None
        if operator is None or operation.operands != (INT, INT):
            values = (
                _LENGTHS if operation.template == "len(a)" else EVERYTHING if operation.bound else self.whole
            )
            return node._replace(operands=self._each(node.operands)), values

        # In a chain of `+`, `-` and `*`, wrapping the last result is the same as wrapping each.
        defers = operation.bound == "wrap"
        (left, a), (right, b) = (
            self._unwrapped(each, EVERYTHING) if defers else self.expression(each) for each in node.operands
        )
        values = intervals.of_operator(operator, a, b)
        if operator in _UNSIGNED:
            values = values if values.within(self.whole) else self.whole
            if a.low >= 0 and b.low >= 0:
                operation = operation._replace(template=_UNSIGNED[operator])
        elif operation.bound == "digits" and operator != "*" and (a.is_finite or b.is_finite):
            # Such a sum would take longer than a lifetime to gain a digit.
            operation = operation._replace(bound=None)
        return node._replace(operation=operation, operands=(left, right)), values

    def _bounded(self, node: typed.Apply, values: Interval) -> tuple[typed.Expression, Interval]:
        bound = node.operation.bound
        if bound not in ("wrap", "digits"):
            return node, values
        fits = self.whole if bound == "wrap" else Interval(-(2**70), 2**70)
        if values.within(fits):
            return _unbounded(node), values
        return node._replace(exceeds=(values.low < fits.low, values.high > fits.high)), (
            self.whole if bound == "wrap" else values
        )

    def condition(self, node: typed.Expression) -> tuple[typed.Expression, Known, Known]:
        """With what is learnt when it holds, and when it does not."""
        if not isinstance(node, typed.Apply):
            return self.expression(node)[0], {}, {}
        test = node.operation.test or node.operation.template
        if test == "a" and node.operation.test:
            inner, if_true, if_false = self.condition(node.operands[0])
            return node._replace(operands=(inner,)), if_true, if_false
        if test == "a and b":
            left, first, _ = self.condition(node.operands[0])
            outer, self.known = self.known, self.known | first
            right, second, _ = self.condition(node.operands[1])
            self.known = outer
            return node._replace(operands=(left, right)), first | second, {}
        comparison = test[2:-2]
        if comparison not in _COMPARISONS or node.operation.operands != (INT, INT):
            return self.expression(node)[0], {}, {}
        (left, a), (right, b) = map(self.expression, node.operands)
        if_true, if_false = {}, {}
        for side, own, other, seen in ((left, a, b, comparison), (right, b, a, _COMPARISONS[comparison][0])):
            if isinstance(side, typed.Load) and self.tracks(side.symbol):
                if_true[side.symbol.key] = intervals.given(seen, own, other)
                if_false[side.symbol.key] = intervals.given(_COMPARISONS[seen][1], own, other)
        return node._replace(operands=(left, right)), if_true, if_false


def _unbounded(node: typed.Apply) -> typed.Apply:
    return node._replace(operation=node.operation._replace(bound=None))
