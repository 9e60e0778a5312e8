"""What the writes that reach a point say of the values there. It looks back only as far as it is asked."""

from typing import Any

from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.changes import measured_array
from lotus_lang.flow.graph import Step
from lotus_lang.flow.linear import Linear, Unknown, linear
from lotus_lang.flow.reaching import writes_up_to
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from lotus_lang.program.symbols import Key
from lotus_lang.program.types import INT

# A value is followed back through this many assignments. Each may name several variables.
_DEPTH = 4


class Moment:
    """The point just after any of some steps."""

    def __init__(self, body: Body, summaries: Summaries, latest: list[Step]) -> None:
        self._body = body
        self._summaries = summaries
        self._latest = latest
        self._depth = _DEPTH
        # It shares these with the moments that it leads back to, so that each is worked out once.
        self._earlier: dict[tuple[Step, int], Moment] = {}
        self._writes: dict[Key, list[Step]] = {}
        self._constants: dict[Key, Any] = {}
        self._sums: dict[Key, Linear] = {}

    def writes(self, variable: Key) -> list[Step]:
        """Gives the steps whose write may be in a variable. The graph's start may be among them."""
        if variable not in self._writes:
            self._writes[variable] = writes_up_to(self._body, self._summaries, self._latest, variable)
        return self._writes[variable]

    def source(self, variable: Key) -> typed.Assign | None:
        """Gives the assignment that a variable's value comes from on every path, if there is one."""
        match self.writes(variable):
            case [Step(node=typed.Assign() as node) as step] if (
                variable in self._body.effects_of(step).assigns
            ):
                return node
        return None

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
            if self._depth and (source := self.source(key)):
                earlier = self._before(self.writes(key)[0])
                self._constants[key] = forms.evaluated(
                    source.value, lambda leaf: earlier._value(leaf if type(leaf) is typed.Load else load)
                )
        return self._constants[key]

    def linear(self, node: typed.Expression) -> Linear | None:
        """Gives an integer expression in terms of what is unknown here."""
        return linear(node, self._leaf)

    def length(self, array: typed.Expression) -> Linear | None:
        variable, shape = typed.variable_of(array), forms.form(array)
        if variable is None or shape is None or isinstance(array, typed.Element):
            return None
        if type(array) is typed.Load:
            if variable.length is not None and not self._summaries.rules.COPIES_ARRAYS:
                return Linear(variable.length)
            if declared := self._declared_length(Unknown(variable.key, shape)):
                return declared
        # Only a plain path to an array is sure to lead to the same one each time.
        is_plain = not any(type(part) is typed.Element for part in typed.walk(array))
        return Linear(0, {Unknown(variable.key, shape): 1}) if is_plain else None

    def _leaf(self, node: typed.Expression) -> Linear | None:
        if array := measured_array(node):
            return self.length(array)
        if type(node) is not typed.Load:
            return None
        key = node.symbol.key
        if key not in self._sums:
            source = self.source(key)
            carried = self._carried(self.writes(key)[0], source.value) if source else None
            self._sums[key] = carried or Linear(0, {Unknown(key): 1})
        return self._sums[key]

    def _declared_length(self, length: Unknown) -> Linear | None:
        graph = self._body.graph
        behind = graph.search(
            self._latest, graph.before, stops_at=lambda step: self._may_change(step, length)
        )
        match [step for step in behind if step is graph.start or self._may_change(step, length)]:
            case [Step(node=typed.Assign(kind="declaration" | "default") as node) as step]:
                size = _size_of(node.value) if forms.form(node.target) == length.array else None
                return self._carried(step, size) if size else None
        return None

    def _carried(self, step: Step, value: typed.Expression) -> Linear | None:
        """Gives a value that an earlier step worked out, unless what it was made of has changed since."""
        found = self._before(step).linear(value) if self._depth else None
        if not found or not found.factors:
            return found
        graph = self._body.graph
        since = graph.search(self._latest, graph.before, stops_at=lambda earlier: earlier is step)
        is_stale = any(self._may_change(later, unknown) for later in since for unknown in found.factors)
        return None if is_stale else found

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
    """Gives the length in a declaration's value."""
    if type(array) is typed.Build:
        return typed.Constant(array.start, array.end, INT, len(array.parts))
    if type(array) is not typed.Apply or array.operation.opcode is Opcode.COPY or not array.operands:
        return None
    first = array.operands[0]
    return first if first.type is INT else _size_of(first)
