"""Chooses the values that tell why a program failed, and reads them. One that might mislead is left out."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, TypeGuard

from lotus_lang.analysis.document import Analysis
from lotus_lang.flow.effects import Effects
from lotus_lang.flow.reaching import writes_reaching
from lotus_lang.program import typed
from lotus_lang.program.operations import VARYING
from lotus_lang.program.symbols import Symbol
from lotus_lang.runtime.compiler import argument_name
from lotus_lang.runtime.display import Room, ValueWriter
from lotus_lang.runtime.expressions import python_name
from lotus_lang.runtime.failure import ShownValue
from lotus_lang.runtime.postmortem.calls import Call, Variables, python_variables
from lotus_lang.runtime.postmortem.mentions import Mention, Mentions
from lotus_lang.runtime.postmortem.recall import recalled
from lotus_lang.runtime.postmortem.sites import Site, is_at
from lotus_lang.source.spans import encloses

_MOST_VALUES = 8
_LONGEST_NAME = 60
_ROOM = Room(container=36, scalar=48)
_ROOM_OF_ARGUMENT = Room(container=18, scalar=24)


class ValueReader:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self._summaries = analysis.flow.summaries
        self._writer = ValueWriter(analysis)

    def of_step(self, site: Site, variables: Variables) -> tuple[ShownValue, ...]:
        """Gives the values of a statement or a condition, first those of the part that it has got to."""
        if site.step.node is None:
            return ()
        mentions = [*Mentions(self._analysis, site, variables).of_step(site.step.node)]
        mentions.sort(key=lambda mention: not encloses(site.at, mention.node))
        done = _done_before(site)
        as_read = (mention for mention in mentions if not self._changed_since_read(mention.node, done))
        return self._shown(as_read, variables)

    def of_loop(self, site: Site, loop: typed.Loop, variables: Variables) -> tuple[ShownValue, ...]:
        """Gives the values that decide whether a loop goes on."""
        mentions = Mentions(self._analysis, site, variables)
        # A counted loop keeps its limit and its step in variables that have no name.
        deciding = [loop.condition, *(part.value for part in loop.first if _is_hidden_store(part))]
        if isinstance(loop.condition, typed.Constant):
            deciding += _tests_that_leave(loop.body)
        return self._shown((mention for node in deciding for mention in mentions.of(node)), variables)

    def arguments(self, call: Call, site: Site | None, variables: Variables) -> tuple[ShownValue, ...]:
        function = site and site.body.function
        if site is None or not function:
            return ()
        shown = []
        for position, parameter in enumerate(function.parameters):
            if parameter.is_global:
                # Any later call may have overwritten the variable, but Python still has what was passed.
                content, may_have_changed = (
                    python_variables(call).get(argument_name(position), VARYING),
                    False,
                )
            else:
                content = variables.get(python_name(parameter), VARYING)
                may_have_changed = self._may_have_changed(site, function, position)
            if content is not VARYING:
                text = self._writer.text(parameter.type, content, _ROOM_OF_ARGUMENT)
                shown.append(ShownValue(parameter.name, text, may_have_changed))
        return tuple(shown)

    def _shown(self, mentions: Iterable[Mention], variables: Variables) -> tuple[ShownValue, ...]:
        known: dict[str, tuple[typed.Expression, Any]] = {}
        for name, node in mentions:
            if len(name) <= _LONGEST_NAME and (content := recalled(node, variables)) is not VARYING:
                known.setdefault(name, (node, content))
        return tuple(
            ShownValue(name, self._writer.text(node.type, content, _ROOM))
            for name, (node, content) in islice(known.items(), _MOST_VALUES)
        )

    def _changed_since_read(self, node: typed.Expression, done: list[typed.Node]) -> bool:
        later = Effects(*(action for action in done if action.end > node.start))
        read = (part.symbol for part in typed.walk(node) if isinstance(part, typed.Load))
        return any(self._may_write(later, variable) for variable in read)

    def _may_write(self, code: Effects, variable: Symbol) -> bool:
        if self._summaries.may_write(code, variable.key):
            return True
        # An array that is passed by reference may also change under another name.
        called = (call.function for call in code.calls)
        return self._is_reference(variable) and any(map(self._changes_an_array, called))

    def _is_reference(self, variable: Symbol) -> bool:
        return variable.type.is_container and not self._analysis.rules.COPIES_ARRAYS

    def _changes_an_array(self, function: Symbol) -> bool:
        written = self._summaries.globals_written(function)
        if written is None:
            return True
        parameters = (function.members[position] for position in self._summaries.changed_parameters(function))
        changed = [*parameters, *(self._analysis.environment[key] for key in written)]
        return any(variable.type.is_container for variable in changed)

    def _may_have_changed(self, site: Site, function: typed.Function, position: int) -> bool:
        parameter = function.parameters[position]
        if self._is_reference(parameter):
            # A call that is still in progress changes it too.
            return self._changes_an_array(function.symbol)
        writes = writes_reaching(site.body, self._summaries, site.step, parameter)
        is_written_before = any(step is not site.body.graph.start for step in writes)
        return is_written_before or self._may_write(Effects(*_done_before(site)), parameter)


def _done_before(site: Site) -> list[typed.Node]:
    """Gives the parts of a step that may have changed a variable on the way to where it has got."""
    step, at = site.step.node, site.at
    if step is None:
        return []
    done: list[typed.Node] = [
        node
        for node in typed.walk(step)
        if isinstance(node, typed.Call) or (isinstance(node, typed.Apply) and not node.operation.is_pure)
        if node.end <= at.end and not is_at(node, at)
    ]
    # Joined text is stored first, and its length is checked afterwards.
    value = step.value if isinstance(step, typed.Assign) else None
    is_stored = isinstance(value, typed.Apply) and value.operation.bound == "length" and is_at(value, at)
    return [*done, step] if is_stored else done


def _is_hidden_store(node: typed.Statement) -> TypeGuard[typed.Assign]:
    variable = typed.variable_of(node.target) if isinstance(node, typed.Assign) else None
    return variable is not None and variable.kind == "hidden"


def _tests_that_leave(block: typed.Block) -> Iterator[typed.Expression]:
    """Yields the conditions that lead to a `break` or a `return`."""
    for node in block:
        if isinstance(node, typed.If) and any(map(_leaves, typed.walk(node))):
            for test, body in node.branches:
                yield test
                yield from _tests_that_leave(body)
            yield from _tests_that_leave(node.otherwise)


def _leaves(node: typed.Node) -> bool:
    return isinstance(node, typed.Return) or (isinstance(node, typed.Jump) and node.breaks)
