"""What a loop changes, how it may end, and how it counts."""

from collections.abc import Iterator
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.changes import Changes, keys_in
from lotus_lang.flow.conditions import Assumption
from lotus_lang.flow.graph import Guard, LoopSteps, Step
from lotus_lang.flow.moments import Moment
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, OPPOSITE, Opcode
from lotus_lang.program.symbols import Key

UPWARD = (Opcode.LESS, Opcode.AT_MOST)
DOWNWARD = (Opcode.GREATER, Opcode.AT_LEAST)


class Move(NamedTuple):
    step: Step
    node: typed.Assign
    # What is added or taken away, and its value with the sign, if that is known.
    amount: typed.Expression
    by: float | None


class LoopCounter(NamedTuple):
    """A variable that a loop only adds to or takes from, and compares with a limit that it leaves alone.

    That holds unless a call in the loop changes one of them.
    """

    variable: typed.Load
    # How it compares with the limit. That is `TOWARD` if it depends on a step that is not known.
    comparison: Opcode
    limit: typed.Expression
    moves: list[Move]
    # Whether it has one move, which every pass makes once.
    is_regular: bool

    @property
    def by(self) -> float | None:
        """Gives what each pass adds."""
        return self.moves[0].by if self.is_regular else None

    @property
    def moves_away(self) -> bool:
        if self.comparison in UPWARD:
            return all(move.by is not None and move.by < 0 for move in self.moves)
        return self.comparison in DOWNWARD and all(move.by is not None and move.by > 0 for move in self.moves)


class LoopFacts:
    def __init__(self, body: Body, summaries: Summaries, loop: LoopSteps) -> None:
        graph, self.node, self.numbers = body.graph, loop.node, loop.numbers
        self._graph = graph
        # The test is the first.
        self.steps = graph.steps[loop.numbers.start : loop.numbers.stop]
        self.test = self.steps[0]
        self.changes = Changes(body, summaries, self.steps)
        self.jumps = [step for step in self.steps if type(step.node) in (typed.Jump, typed.Return)]
        self.exits = [
            step for step in self.jumps if step.next not in loop.numbers and step in graph.reachable
        ]
        # The point where a run comes to the loop, after its header has started it.
        entered_from = [step for step in graph.before(self.test) if step.number < self.test.number]
        self.entry = Moment(body, summaries, entered_from)
        # Whether any path leads from its body to a second pass.
        self.repeats = len(entered_from) < len(graph.before(self.test))
        self.counter = self.counter_in(self.node.condition)

    @property
    def is_empty(self) -> bool:
        return not self.node.body

    @property
    def last_steps(self) -> list[Step]:
        """Gives the steps that end a pass and lead to the next."""
        return [step for step in self._graph.before(self.test) if step.number in self.numbers]

    @cached_property
    def onward_steps(self) -> set[Step]:
        """Holds the steps after which the loop may be tested again."""
        graph = self._graph
        return set(graph.search(self.last_steps, graph.before, stops_at=lambda step: step is self.test))

    @cached_property
    def endings(self) -> list[Assumption]:
        """Holds each test that has a part in ending the loop, with the outcome that does.

        In place of a flag's own test, it has those under which the flag is set.
        """
        found: list[Assumption] = []
        causes = list(self.exits)
        for part in forms.parts(self.node.condition, Opcode.AND):
            if settings := self._flag_settings(part):
                causes += settings
            elif not typed.is_constant(part, True):
                found.append((part, False))
        guards = dict.fromkeys(guard for step in causes for guard in self.guards_of(step))
        return found + [(guard.condition, guard.holds) for guard in guards]

    def _flag_settings(self, test: typed.Expression) -> list[Step]:
        variables = keys_in(test)
        writes = self.guarded_assignments(variables[0]) if len(variables) == 1 else {}
        return list(writes) if all(type(node.value) is typed.Constant for node in writes.values()) else []

    def guarded_assignments(self, variable: Key) -> dict[Step, typed.Assign]:
        """Gives a variable's writes if each is whole and under a test, and otherwise none."""
        found = {}
        for step in self.changes.writes.get(variable, ()):
            match step.node:
                case typed.Assign(target=typed.Load()) as node if any(self.guards_of(step)):
                    found[step] = node
                case _:
                    return {}
        return found

    def guards_of(self, step: Step) -> Iterator[Guard]:
        """Yields the tests inside the loop that a step is nested under."""
        return takewhile(lambda guard: guard.test.number > self.test.number, step.guards)

    def is_on_every_pass(self, step: Step) -> bool:
        """Tells whether each pass that goes on to another runs a step once."""
        if not (step.guard and step.guard.test is self.test):
            return False
        return not self.jumps or not any(step.number in skipped for skipped in self._skipped)

    @cached_property
    def _skipped(self) -> list[range]:
        """Holds the numbers of the steps that each jump which stays in the loop passes over."""
        return [
            range(jump.number + 1, jump.next if jump.next > jump.number else self.numbers.stop)
            for jump in self.jumps
            if jump.next is not None and jump.next in self.numbers
        ]

    def is_in_header(self, start: typed.Assign) -> bool:
        return any(start is node for node in typed.walk(*self.node.first))

    def written(self, part: typed.Expression) -> typed.Expression:
        """Gives a counted loop's limit or step as the header has it, in place of what keeps its value."""
        kept = forms.variable_in(part)
        stores = (node for node in self.node.first if type(node) is typed.Assign)
        if kept and kept.kind == "hidden":
            part = next(store.value for store in stores if forms.variable_in(store.target) == kept)
        return (forms.operands_if(part, Opcode.CHECK_STEP) or (part,))[0]

    def counter_in(self, condition: typed.Expression) -> LoopCounter | None:
        """Finds the counter that a condition, or a part of one, compares with a limit."""
        condition, is_negated = forms.without_negation(condition)
        opcode = forms.opcode_of(condition)
        if opcode is Opcode.TOWARD:
            return self._toward(*typed.operands(condition))
        if opcode is None or opcode not in MIRRORED:
            return None
        left, right = typed.operands(condition)
        opcode = OPPOSITE[opcode] if is_negated else opcode
        return self._counter(left, opcode, right) or self._counter(right, MIRRORED[opcode], left)

    def _toward(self, counter: typed.Expression, limit: typed.Expression, _: object) -> LoopCounter | None:
        found = self._counter(counter, Opcode.TOWARD, limit)
        if found and found.by:
            return found._replace(comparison=Opcode.AT_MOST if found.by > 0 else Opcode.AT_LEAST)
        return found

    def _counter(self, side: typed.Expression, opcode: Opcode, limit: typed.Expression) -> LoopCounter | None:
        variable = forms.unconverted(side)
        if type(variable) is not typed.Load or not self.changes.keeps(limit):
            return None
        moves = []
        for step in self.changes.writes.get(variable.symbol.key, ()):
            move = self._move(step)
            if move is None:
                return None
            moves.append(move)
        is_regular = len(moves) == 1 and self.is_on_every_pass(moves[0].step)
        return LoopCounter(variable, opcode, limit, moves, is_regular) if moves else None

    def _move(self, step: Step) -> Move | None:
        if type(step.node) is not typed.Assign or not (added := forms.increment(step.node)):
            return None
        amount = self.entry.number(added.amount) if self.changes.keeps(added.amount) else None
        return Move(step, step.node, added.amount, None if amount is None else added.sign * amount)
