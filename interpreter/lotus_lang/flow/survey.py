"""An index of one body, made in a single pass, so that many questions need not each walk through it."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.flow.bodies import Body
from lotus_lang.flow.graph import Step, StepKind
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.flow.moments import Moment
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, Symbol


class Assignment(NamedTuple):
    step: Step
    node: typed.Assign
    # Whether its value is made from what its variable held.
    is_update: bool

    @property
    def variable(self) -> Symbol | None:
        """Gives its target, unless that is an element or a field."""
        return self.node.target.symbol if type(self.node.target) is typed.Load else None


class Survey:
    """It lists only what can be reached, in the order of the steps."""

    def __init__(self, body: Body, summaries: Summaries) -> None:
        self.body = body
        self.summaries = summaries
        self.graph = graph = body.graph
        self.effects_of = body.effects_of
        self.has_errors = False
        self.assignments: list[Assignment] = []
        self.tests: list[Step] = []
        self.calls: list[tuple[Step, typed.Call]] = []
        # Each of these gives an empty list for what the body does not have.
        self.reads: dict[Key, list[Step]] = defaultdict(list)
        self.writes: dict[Key, list[Step]] = defaultdict(list)
        self.assignments_to: dict[Key, list[Assignment]] = defaultdict(list)
        self.operations: dict[Opcode, list[typed.Apply]] = defaultdict(list)
        reachable = graph.reachable
        for step in graph.steps:
            if step.node and step in reachable:
                self._add(step)
        # Inner ones come before outer ones. A body with errors has values that cannot be worked with.
        loops = () if self.has_errors else graph.loops
        self.loops = [
            LoopFacts(body, summaries, loop) for loop in loops if graph.steps[loop.numbers.start] in reachable
        ]

    def _add(self, step: Step) -> None:
        node, effects = step.node, self.effects_of(step)
        self.has_errors |= effects.has_errors
        for key in effects.reads:
            self.reads[key].append(step)
        for key in effects.assigns:
            self.writes[key].append(step)
        for key in effects.changes:
            self.writes[key].append(step)
        for applied in effects.operations:
            operation = applied.operation
            self.operations[operation.always_chooses or operation.opcode].append(applied)
        for call in effects.calls:
            self.calls.append((step, call))
        if type(node) is typed.Assign:
            variable = typed.variable_of(node.target)
            if variable:
                self.assignments.append(Assignment(step, node, variable.key in effects.reads))
                self.assignments_to[variable.key].append(self.assignments[-1])
        elif step.kind is StepKind.TEST:
            self.tests.append(step)

    def before(self, step: Step) -> Moment:
        return Moment(self.body, self.summaries, self.graph.before(step))

    def loop_around(self, step: Step, but_for: LoopFacts | None = None) -> LoopFacts | None:
        """Gives the innermost loop that repeats a step."""
        return next(
            (loop for loop in self.loops if step.number in loop.numbers and loop is not but_for), None
        )

    def updates(self, step: Step, variable: Key) -> bool:
        """Tells whether a step gives a variable a whole new value that is made from its old one."""
        effects = self.effects_of(step)
        return variable in effects.assigns and variable in effects.reads

    def starts_loop(self, node: typed.Statement) -> bool:
        """Tells whether a statement is the start in a loop's header."""
        return any(node is first for loop in self.loops for first in loop.node.first)

    def in_a_row(self, first: Step, most: int) -> Iterator[Assignment]:
        """Yields the assignments that follow a step in its block, with at most fixed text printed between."""
        for step in self.graph.steps[first.number + 1 : first.number + 1 + most]:
            node, effects = step.node, self.effects_of(step)
            if step.guard is not first.guard or effects.calls:
                return
            if type(node) is typed.Evaluate and not effects.variables:
                continue
            if type(node) is not typed.Assign:
                return
            variable = typed.variable_of(node.target)
            yield Assignment(step, node, variable is not None and variable.key in effects.reads)
