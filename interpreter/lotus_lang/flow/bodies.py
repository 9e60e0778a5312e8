"""The unit of flow analysis. What is worked out for a body lasts as long as its item's facts do."""

from functools import cached_property

from lotus_lang.flow.effects import Effects
from lotus_lang.flow.graph import Graph, Step
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key


class Body:
    """A function, or the top-level statements of one item. Nothing is worked out until it is asked for."""

    def __init__(self, statements: typed.Block, function: typed.Function | None = None) -> None:
        self.statements = statements
        self.function = function
        self._step_effects: dict[Step, Effects] = {}

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.statements, self.function.result if self.function else None)

    @cached_property
    def effects(self) -> Effects:
        return Effects(self.function) if self.function else Effects(*self.statements)

    @cached_property
    def writers(self) -> dict[Key, list[Step]]:
        """Holds the steps that assign or change each variable themselves, in order."""
        found: dict[Key, list[Step]] = {}
        for step in self.graph.steps:
            effects = self.effects_of(step)
            for key in (*effects.assigns, *effects.changes):
                found.setdefault(key, []).append(step)
        return found

    @cached_property
    def unseen_writers(self) -> list[Step]:
        """Holds the steps that may write more than they show, in order."""
        return [step for step in self.graph.steps if self.effects_of(step).has_unseen_writes]

    def effects_of(self, step: Step) -> Effects:
        if step not in self._step_effects:
            self._step_effects[step] = Effects(step.node) if step.node else Effects()
        return self._step_effects[step]


def bodies_of(code: tuple[typed.Statement | typed.Function, ...]) -> list[Body]:
    """Divides an item's code. Only a section of structs has more than one body."""
    functions = [Body(node.body, node) for node in code if isinstance(node, typed.Function)]
    statements = tuple([node for node in code if not isinstance(node, typed.Function)])
    return [*functions, Body(statements)] if statements else functions
