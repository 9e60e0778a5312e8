"""Finds a change to a parameter that is only a copy, where the caller's variable was meant to change.

clear(int v[]) bool { local { int i; } for (i, 0, size(v) - 1, 1) { v[i] = 0; } }
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow import forms
from lotus_lang.flow.graph import Step
from lotus_lang.linting.doubts import Suspicion, provided
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._functions import computes_result
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, Symbol


class LostChange(LogicLint):
    CODE = "lost-change"

    def applies_to(self, rules: Rules) -> bool:
        return rules.SCOPING.has_locals and not rules.WRITES_BACK

    def check(self, code: Passage) -> Iterator[Suspicion]:
        """Finds one change at most, which is enough to show what a parameter is."""
        if not (function := code.function):
            return
        changes = [change for parameter in function.parameters for change in _first_change(code, parameter)]
        for parameter, node in changes:
            if not _is_used_after_change(code, parameter.key):
                yield self._lost(code, parameter, node)
                return
        if changes and not computes_result(code.body):
            yield provided(partial(_does_nothing, function.symbol), self._lost(code, *changes[0]))

    def _lost(self, code: Passage, parameter: Symbol, change: typed.Node) -> Diagnostic:
        text = message("lost-change.message", name=parameter.name)
        return self.diagnostic(code.at(change), text, message("lost-change.hint"))


def _first_change(code: Passage, parameter: Symbol) -> Iterator[tuple[Symbol, typed.Node]]:
    """Yields the first place in a copy that is assigned or resized, if there is one."""
    for step in () if code.summaries.is_shared(parameter) else code.writes[parameter.key]:
        # An assignment of a parameter to itself has a lint of its own.
        if step.node and not forms.is_self_assignment(step.node):
            yield parameter, _target_in(step, parameter.key) or step.node
            return


def _target_in(step: Step, parameter: Key) -> typed.Expression | None:
    """Gives the target of a step that assigns to a parameter, or to a part of it."""
    if type(step.node) is not typed.Assign:
        return None
    variable = typed.variable_of(step.node.target)
    return step.node.target if variable and variable.key == parameter else None


def _is_used_after_change(code: Passage, parameter: Key) -> bool:
    """Tells whether a changed value may be used for anything but the next change."""
    graph, writes = code.graph, code.writes[parameter]
    targets = [_target_in(write, parameter) for write in writes]
    firsts = [later for write in writes for later in graph.after(write)]
    firsts += [write for write in writes if _resizes_midway(code, write)]
    later_steps = graph.search(firsts, graph.after, stops_at=lambda _: False)
    uses = (step.node for step in later_steps if _may_use(code, step, parameter))
    return any(node and _sees_change(node, parameter, targets) for node in uses)


def _resizes_midway(code: Passage, step: Step) -> bool:
    """The rest of such a statement may use the resized vector."""
    value = step.node.value if isinstance(step.node, (typed.Assign, typed.Evaluate)) else None
    return bool(code.effects_of(step).resizes) and forms.opcode_of(value) is not Opcode.RESIZE


def _may_use(code: Passage, step: Step, parameter: Key) -> bool:
    effects = code.effects_of(step)
    return parameter in effects.reads and bool(effects.calls or not _target_in(step, parameter))


def _sees_change(node: typed.Node, parameter: Key, targets: list[typed.Expression | None]) -> bool:
    """A vector's length stays as its elements change, and so does a field as other fields do."""
    match node:
        case typed.Load(symbol=symbol):
            return symbol.key == parameter
        case typed.Apply(operands=[typed.Load()]) if forms.opcode_of(node) is Opcode.LENGTH:
            if all(isinstance(target, (typed.Element, typed.Member)) for target in targets):
                return False
        case typed.Member(container=typed.Load(), symbol=field):
            if {None, field.key}.isdisjoint(map(_first_field, targets)):
                return False
    return any(_sees_change(child, parameter, targets) for child in typed.children(node))


def _first_field(place: typed.Expression | None) -> Key | None:
    """Gives the field of a variable that a place is, or is inside."""
    while isinstance(place, (typed.Element, typed.Member)) and type(place.container) is not typed.Load:
        place = place.container
    return place.symbol.key if type(place) is typed.Member else None


def _does_nothing(function: Symbol, file: CheckedFile) -> bool:
    return file.flow.summaries.is_pure(function)


LINT = LostChange()
