"""The paths through a function, or through an item's top-level statements.

Both ways out of a test count as paths, even if it is a constant: that is how people switch code off.
Only a loop whose condition is constantly true has no way out but its `break`.
"""

from collections.abc import Callable, Iterable, Iterator
from enum import StrEnum, auto
from functools import cached_property
from typing import NamedTuple

from lotus_lang.program import typed


class StepKind(StrEnum):
    START = auto()
    # A statement that has no other inside it.
    ACTION = auto()
    TEST = auto()
    # The closing word. A function that gets here evaluates its `result`.
    CLOSE = auto()
    END = auto()


class Step:
    """Steps are numbered as they first run, so only the way back to a loop's test leads to a lower number."""

    __slots__ = ("guard", "if_false", "kind", "next", "node", "number")

    def __init__(
        self,
        number: int,
        kind: StepKind,
        node: typed.Statement | typed.Expression | None,
        guard: "Guard | None",
    ) -> None:
        self.number = number
        self.kind = kind
        self.node = node
        # The innermost test that it is nested under. The steps of one block have the same.
        self.guard = guard
        # The numbers of the steps that follow. A test goes to `next` when it holds.
        self.next: int | None = None
        self.if_false: int | None = None

    @property
    def successors(self) -> list[int]:
        return [number for number in (self.next, self.if_false) if number is not None]

    @property
    def condition(self) -> typed.Expression:
        """Only a test has one."""
        assert isinstance(self.node, typed.Expression)
        return self.node

    @property
    def guards(self) -> Iterator["Guard"]:
        """Yields the tests that it is nested under, from the innermost."""
        guard = self.guard
        while guard:
            yield guard
            guard = guard.test.guard


class Guard(NamedTuple):
    test: Step
    holds: bool

    @property
    def condition(self) -> typed.Expression:
        return self.test.condition


class LoopSteps(NamedTuple):
    node: typed.Loop
    # The numbers of the steps that repeat. The first is the test.
    numbers: range


# A way out of a step that does not lead anywhere yet, with whether it is the one for a test that fails.
_Exit = tuple[Step, bool]


class Graph:
    def __init__(self, statements: typed.Block, result: typed.Expression | None = None) -> None:
        self.steps: list[Step] = []
        # Outer ones before inner ones.
        self.blocks: list[typed.Block] = []
        # Inner ones before outer ones.
        self.loops: list[LoopSteps] = []
        # By the identity of a statement or a condition, as two nodes may be equal.
        self._firsts: dict[int, int] = {}
        self._returns: list[_Exit] = []
        self._breaks: list[_Exit] = []
        self._continues: list[_Exit] = []
        self._guard: Guard | None = None

        self.start = self._add(StepKind.START, None, [])
        self.close = self._add(StepKind.CLOSE, result, self._block(statements, [(self.start, False)]))
        self.end = self._add(StepKind.END, None, [(self.close, False), *self._returns])

    def step_of(self, node: typed.Statement | typed.Expression) -> Step:
        """Gives the step of a condition, or the first step of a statement."""
        return self.steps[self._firsts[id(node)]]

    def after(self, step: Step) -> Iterator[Step]:
        return (self.steps[number] for number in step.successors)

    def before(self, step: Step) -> list[Step]:
        """Gives the steps that lead to this one, of those that can be reached."""
        return self._predecessors[step.number]

    @cached_property
    def _predecessors(self) -> list[list[Step]]:
        found: list[list[Step]] = [[] for _ in self.steps]
        for step in filter(self.reachable.__contains__, self.steps):
            if step.next is not None:
                found[step.next].append(step)
            if step.if_false is not None:
                found[step.if_false].append(step)
        return found

    @cached_property
    def reachable(self) -> set[Step]:
        return self.reachable_from(self.start)

    def reachable_from(self, origin: Step) -> set[Step]:
        """Avoids `search` and its calls at each step, as it runs for every function of a file."""
        found, pending = set(), [origin]
        while pending:
            step = pending.pop()
            if step not in found:
                found.add(step)
                if step.next is not None:
                    pending.append(self.steps[step.next])
                if step.if_false is not None:
                    pending.append(self.steps[step.if_false])
        return found

    def search(
        self,
        firsts: Iterable[Step],
        onward: Callable[[Step], Iterable[Step]],
        stops_at: Callable[[Step], bool],
    ) -> Iterator[Step]:
        """Yields once each of the first steps and all that `onward` leads to, but nothing past a stop."""
        seen, pending = set(), list(firsts)
        while pending:
            step = pending.pop()
            if step not in seen:
                seen.add(step)
                yield step
                if not stops_at(step):
                    pending += onward(step)

    def can_finish_without(self, is_avoided: Callable[[Step], bool]) -> bool:
        """Tells whether some path from the start to the end has none of some steps."""
        return self.end in self.search([self.start], self.after, stops_at=is_avoided)

    # Each of the following is given the exits that lead to its code, and gives those that lead on from it.

    def _block(self, statements: typed.Block, exits: list[_Exit]) -> list[_Exit]:
        self.blocks.append(statements)
        return self._in_turn(statements, exits)

    def _in_turn(self, statements: typed.Block, exits: list[_Exit]) -> list[_Exit]:
        for node in statements:
            self._firsts[id(node)] = len(self.steps)
            if isinstance(node, typed.If):
                exits = self._if(node, exits)
            elif isinstance(node, typed.Loop):
                exits = self._loop(node, self._in_turn(node.first, exits))
            elif isinstance(node, typed.Sequence) and node.statements:
                exits = self._in_turn(node.statements, exits)
            else:
                exits = self._action(node, exits)
        return exits

    def _action(self, node: typed.Statement, exits: list[_Exit]) -> list[_Exit]:
        way_out = self._add(StepKind.ACTION, node, exits), False
        if isinstance(node, typed.Return):
            self._returns.append(way_out)
        elif isinstance(node, typed.Jump):
            (self._breaks if node.breaks else self._continues).append(way_out)
        else:
            return [way_out]
        return []

    def _if(self, node: typed.If, exits: list[_Exit]) -> list[_Exit]:
        after, outer = [], self._guard
        for condition, body in node.branches:
            test = self._test(condition, exits)
            self._guard = Guard(test, True)
            after += self._block(body, [(test, False)])
            exits, self._guard = [(test, True)], Guard(test, False)
        after += self._block(node.otherwise, exits)
        self._guard = outer
        return after

    def _loop(self, node: typed.Loop, exits: list[_Exit]) -> list[_Exit]:
        outer = self._breaks, self._continues
        self._breaks, self._continues = [], []
        test = self._test(node.condition, exits)
        self._guard = Guard(test, True)
        passed = self._block(node.body, [(test, False)]) + self._continues
        _join(self._in_turn((node.step,), passed) if node.step else passed, test)
        self._guard = test.guard
        self.loops.append(LoopSteps(node, range(test.number, len(self.steps))))
        after = self._breaks
        self._breaks, self._continues = outer
        return after if typed.is_constant(node.condition, True) else [*after, (test, True)]

    def _test(self, condition: typed.Expression, exits: list[_Exit]) -> Step:
        self._firsts[id(condition)] = len(self.steps)
        return self._add(StepKind.TEST, condition, exits)

    def _add(
        self, kind: StepKind, node: typed.Statement | typed.Expression | None, exits: list[_Exit]
    ) -> Step:
        step = Step(len(self.steps), kind, node, self._guard)
        self.steps.append(step)
        _join(exits, step)
        return step


def _join(exits: list[_Exit], target: Step) -> None:
    for step, if_false in exits:
        if if_false:
            step.if_false = target.number
        else:
            step.next = target.number
