"""What some steps change between them, such as those of a loop."""

from collections.abc import Container, Iterable

from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.effects import Effects
from lotus_lang.flow.graph import Step
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, Symbol


class Changes:
    """It covers the steps' own writes. Whoever relies on it must still ask the summaries about `calling`."""

    def __init__(self, body: Body, summaries: Summaries, steps: Iterable[Step]) -> None:
        self._body = body
        self._summaries = summaries
        self.writes: dict[Key, list[Step]] = {}
        # The effects of the steps that call a function.
        self.calling: list[Effects] = []
        self._keeps_lengths: dict[Key, bool] = {}
        for step in steps:
            effects = body.effects_of(step)
            for key in (*effects.assigns, *effects.changes):
                self.writes.setdefault(key, []).append(step)
            if effects.calls:
                self.calling.append(effects)

    def keeps(self, node: typed.Expression, but_for: Container[Key] = ()) -> bool:
        """Tells whether an expression's value stays the same, as far as it does not rest on `but_for`."""
        if type(node) is typed.Constant:
            return True
        if type(node) is typed.Load:
            return node.symbol.key in but_for or self._keeps_variable(node.symbol)
        if array := measured_array(node):
            return self.keeps_length(array)
        if type(node) is typed.Member and self._changes_only_other_fields(node):
            inputs = tuple(part.position for part in _path(node) if type(part) is typed.Element)
        elif isinstance(node, (typed.Element, typed.Member)) or _is_pure_operation(node):
            inputs = typed.operands(node)
        else:
            return False
        return all(self.keeps(part, but_for) for part in inputs)

    def _keeps_variable(self, variable: Symbol) -> bool:
        return variable.key not in self.writes and not self._may_change_by_alias(variable)

    def _changes_only_other_fields(self, place: typed.Member) -> bool:
        variable = typed.variable_of(place)
        if variable is None:
            return False
        return all(self._sets_other_field(step, place) for step in self.writes.get(variable.key, ()))

    def _sets_other_field(self, step: Step, place: typed.Member) -> bool:
        if type(step.node) is not typed.Assign or self._body.effects_of(step).resizes:
            return False
        fields = zip(_fields(place), _fields(step.node.target), strict=False)
        return any(ours != theirs for ours, theirs in fields)

    def keeps_length(self, array: typed.Expression) -> bool:
        variable = typed.variable_of(array)
        if variable is None or any(type(part) is typed.Element for part in typed.walk(array)):
            return self.keeps(array)
        key = variable.key
        if key not in self._keeps_lengths:
            writes = self.writes.get(key, ())
            self._keeps_lengths[key] = all(self._changes_only_scalars(step, key) for step in writes)
        return self._keeps_lengths[key]

    def _changes_only_scalars(self, step: Step, key: Key) -> bool:
        is_scalar = type(step.node) is typed.Assign and not step.node.target.type.is_container
        return is_scalar and key not in self._body.effects_of(step).resizes

    def _may_change_by_alias(self, variable: Symbol) -> bool:
        """Two arrays that are passed by reference, or one of them and a global, may be the same."""
        if not self._is_shared_array(variable):
            return False
        targets = (step.node for steps in self.writes.values() for step in steps)
        written = (typed.variable_of(node.target) for node in targets if type(node) is typed.Assign)
        return bool(self.calling) or any(other and self._is_shared_array(other) for other in written)

    def _is_shared_array(self, variable: Symbol) -> bool:
        is_outside = variable.is_global or variable.kind == "parameter"
        return variable.type.is_container and is_outside and not self._summaries.rules.COPIES_ARRAYS


def measured_array(node: typed.Expression) -> typed.Expression | None:
    """Gives the array whose length an expression is. A text's length changes with its value."""
    operands = forms.operands_if(node, Opcode.LENGTH)
    return operands[0] if operands and operands[0].type.kind == "array" else None


def _is_pure_operation(node: typed.Expression) -> bool:
    return type(node) is typed.Apply and node.operation.is_pure


def _path(place: typed.Expression) -> list[typed.Element | typed.Member]:
    """Gives the steps from a variable to a part of it."""
    return [*_path(place.container), place] if isinstance(place, (typed.Element, typed.Member)) else []


def _fields(place: typed.Expression) -> list[Key]:
    return [part.symbol.key for part in _path(place) if type(part) is typed.Member]


def keys_in(*code: typed.Node) -> list[Key]:
    return [variable.key for variable in forms.variables_in(*code)]
