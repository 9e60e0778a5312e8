"""What the writes that reach a point say of the values there. It looks back only as far as it is asked."""

from itertools import islice
from typing import Any, NamedTuple

from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.changes import measured_array
from lotus_lang.flow.graph import Step
from lotus_lang.flow.linear import Linear, Unknown, linear
from lotus_lang.flow.reaching import writes_up_to
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.operations import VARYING
from lotus_lang.program.symbols import Key
from lotus_lang.program.types import INT

# A value is followed back through this many assignments. Each may name several variables.
_DEPTH = 4


class _Source(NamedTuple):
    step: Step
    node: typed.Assign


class Moment:
    """The point just after any of some steps."""

    def __init__(self, body: Body, summaries: Summaries, latest: list[Step]) -> None:
        self._body = body
        self._summaries = summaries
        self._latest = latest
        self._depth = _DEPTH
        # It shares these with the moments that it leads back to, so that each is worked out once.
        self._earlier: dict[tuple[Step, int], Moment] = {}
        self._origins: dict[Unknown, Step | None] = {}
        self._constants: dict[Key, Any] = {}
        self._sums: dict[Unknown, Linear] = {}

    def writes(self, variable: Key) -> list[Step]:
        """Gives the steps whose write may be in a variable. The graph's start may be among them."""
        return writes_up_to(self._body, self._summaries, self._latest, variable)

    def source(self, variable: Key) -> typed.Assign | None:
        """Gives the assignment that a variable's value comes from on every path, if there is one."""
        found = self._assignment(Unknown(variable))
        return found.node if found else None

    def constant(self, node: typed.Expression) -> Any:
        """Gives an expression's one possible value, or `VARYING`."""
        return forms.evaluated(node, lambda leaf: self._value(leaf) if type(leaf) is typed.Load else VARYING)

    def number(self, node: typed.Expression) -> float | None:
        """Gives an expression's one possible value, if that is a number."""
        value = self.constant(node)
        return value if type(value) in (int, float) else None

    def _value(self, load: typed.Load) -> Any:
        key = load.symbol.key
        if key not in self._constants:
            self._constants[key] = VARYING
            if self._depth and (source := self._assignment(Unknown(key))):
                earlier = self._before(source.step)
                self._constants[key] = forms.evaluated(
                    source.node.value, lambda leaf: earlier._value(leaf if type(leaf) is typed.Load else load)
                )
        return self._constants[key]

    def linear(self, node: typed.Expression) -> Linear | None:
        """Gives an integer expression in terms of what is unknown here."""
        return linear(node, self._leaf)

    def length(self, array: typed.Expression) -> Linear | None:
        if type(array) is typed.Load and array.symbol.length is not None and not self._can_resize:
            return Linear(array.symbol.length)
        variable = typed.variable_of(array)
        # Only a plain path to an array is sure to lead to the same one each time.
        if variable is None or any(type(part) is typed.Element for part in typed.walk(array)):
            return None
        return self._sum(Unknown(variable.key, forms.form(array)))

    @property
    def _can_resize(self) -> bool:
        return self._summaries.rules.COPIES_ARRAYS

    def _leaf(self, node: typed.Expression) -> Linear | None:
        if array := measured_array(node):
            return self.length(array)
        return self._sum(Unknown(node.symbol.key)) if type(node) is typed.Load else None

    def _sum(self, unknown: Unknown) -> Linear:
        if unknown not in self._sums:
            self._sums[unknown] = self._carried(unknown) or Linear(0, {unknown: 1})
        return self._sums[unknown]

    def _carried(self, unknown: Unknown) -> Linear | None:
        """Gives the value that an earlier step worked out, unless what it was made of has changed since."""
        source = self._assignment(unknown) if self._depth else None
        if source is None:
            return None
        value = source.node.value if unknown.array is None else _size_of(source.node.value)
        found = self._before(source.step).linear(value) if value else None
        is_stale = found and any(self._may_change_since(source.step, part) for part in found.factors)
        return None if is_stale else found

    def _assignment(self, unknown: Unknown) -> _Source | None:
        """Gives the last change on every path, if that is one assignment of the whole variable."""
        if unknown not in self._origins:
            self._origins[unknown] = self._origin(unknown)
        match self._origins[unknown]:
            case Step(node=typed.Assign(target=typed.Load(symbol=target)) as node) as step:
                return _Source(step, node) if target.key == unknown.variable else None
        return None

    def _origin(self, unknown: Unknown) -> Step | None:
        graph, last = self._body.graph, self._last_change(unknown)
        # Every path to a later step goes through one that is under no test, so most questions need no search.
        if last.guard is None and all(step.number >= last.number for step in self._latest):
            return last

        def is_origin(step: Step) -> bool:
            return step is graph.start or self._may_change(step, unknown)

        origins = list(islice(filter(is_origin, graph.search(self._latest, graph.before, is_origin)), 2))
        return origins[0] if len(origins) == 1 else None

    def _may_change_since(self, origin: Step, unknown: Unknown) -> bool:
        """Tells whether it may change from the start of a step that every path here goes through."""
        if self._last_change(unknown).number < origin.number:
            return False
        graph = self._body.graph
        since = graph.search(self._latest, graph.before, stops_at=lambda earlier: earlier is origin)
        return any(self._may_change(step, unknown) for step in since)

    def _last_change(self, unknown: Unknown) -> Step:
        """Gives the last step of the whole body that may change it, or else the start."""
        last = self._body.graph.start
        for steps in (self._body.writers.get(unknown.variable, []), self._body.unseen_writers):
            found = next((step for step in reversed(steps) if self._may_change(step, unknown)), last)
            last = max(last, found, key=lambda step: step.number)
        return last

    def _may_change(self, step: Step, unknown: Unknown) -> bool:
        effects = self._body.effects_of(step)
        if unknown.is_length_of_variable:
            return self._summaries.may_resize(effects, unknown.variable) and not _fills(step.node)
        return self._summaries.may_write(effects, unknown.variable)

    def _before(self, step: Step) -> "Moment":
        place = step, self._depth - 1
        if place not in self._earlier:
            moment = self._earlier[place] = Moment(self._body, self._summaries, self._body.graph.before(step))
            moment._depth, moment._earlier = self._depth - 1, self._earlier
        return self._earlier[place]


def _fills(node: typed.Node | None) -> bool:
    """Tells whether a built-in gives an array new elements, and so keeps its length."""
    operands = typed.operands(node.value) if type(node) is typed.Assign else ()
    return bool(operands) and type(operands[0]) is typed.Current and operands[0].type.kind == "array"


def _size_of(array: typed.Expression) -> typed.Expression | None:
    """Gives the length of a value that makes a new array."""
    if array.type.kind != "array":
        return None
    if type(array) is typed.Build:
        return typed.Constant(array.start, array.end, INT, len(array.parts))
    if type(array) is not typed.Apply:
        return None
    first = array.operands[0]
    return first if first.type is INT else _size_of(first)
