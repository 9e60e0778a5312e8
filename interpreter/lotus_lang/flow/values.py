"""Follows constants and the intervals of integers along every path of a body."""

from collections.abc import Callable
from heapq import heappop, heappush

from lotus_lang.flow.bodies import Body
from lotus_lang.flow.evaluation import Evaluation
from lotus_lang.flow.graph import Step, StepKind
from lotus_lang.flow.intervals import Interval
from lotus_lang.flow.knowledge import State, merged
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key

# Each visit to a step costs as much as there are variables in its state. Past this total, which a body of
# a thousand lines is far from, the work starts again with no variable followed, so that it stays short.
_MOST_WORK = 500_000


def _always(variable: Key) -> bool:
    return True


def _never(variable: Key) -> bool:
    return False


class Values:
    """What it says holds on every run that starts in the state `initial`. It may miss what also holds."""

    def __init__(self, body: Body, summaries: Summaries, whole: Interval, initial: State) -> None:
        self._body = body
        self._summaries = summaries
        self._whole = whole
        self._before: list[State | None] = []
        self._evaluations: dict[Step, Evaluation] = {}
        self._follows = True
        if not self._settle(initial):
            self._follows = False
            self._settle({})

    def before(self, step: Step) -> State | None:
        """Gives what is known of the variables as a step begins, or None if no run gets there."""
        return self._before[step.number]

    def within(self, step: Step) -> Evaluation:
        """Gives what is known of the expressions in a step."""
        return self._evaluations.get(step) or Evaluation(self._whole, _never)

    def _settle(self, initial: State) -> bool:
        """Goes round until no state grows, and tells whether that was within the limit."""
        graph, work = self._body.graph, 0
        self._before = [None for _ in graph.steps]
        before = self._before
        self._evaluations.clear()
        before[graph.start.number] = initial
        # The lowest number first, so that a loop settles before what follows it is looked at.
        pending, waiting = [graph.start.number], {graph.start.number}
        while pending:
            step = graph.steps[heappop(pending)]
            waiting.remove(step.number)
            state = before[step.number]
            assert state is not None
            work += len(state)
            if work > _MOST_WORK:
                return False
            for target, arriving in zip((step.next, step.if_false), self._after(step, state), strict=True):
                if target is None or arriving is None:
                    continue
                old = before[target]
                new = merged(old, arriving, widen_to=self._whole if target <= step.number else None)
                if new != old:
                    before[target] = new
                    if target not in waiting:
                        waiting.add(target)
                        heappush(pending, target)
        return True

    def _after(self, step: Step, state: State) -> tuple[State | None, State | None]:
        """Gives the states for the step's `next` and its `if_false`."""
        node = step.node
        if node is None:
            return state, None
        # Whatever a call may change is forgotten first, so the order within the step does not matter.
        is_steady = self._steadiness(step)
        if is_steady is not _always:
            state = {key: value for key, value in state.items() if is_steady(key)}
        evaluation = self._evaluations[step] = Evaluation(self._whole, is_steady)
        if isinstance(node, typed.Assign):
            return self._assigned(node, evaluation, state), None
        if isinstance(node, (typed.Evaluate, typed.Return)) and node.value:
            evaluation.value(node.value, state)
        elif isinstance(node, typed.Expression):
            if step.kind is StepKind.TEST:
                return evaluation.outcomes(node, state)
            evaluation.value(node, state)
        return state, None

    def _steadiness(self, step: Step) -> Callable[[Key], bool]:
        """Gives the test for a variable that is followed and that no call in the step may change.

        It must not refer to `self`, which keeps it: `run` collects no cycles.
        """
        if not self._follows:
            return _never
        if not self._body.effects.has_unseen_writes:
            return _always
        summaries, effects = self._summaries, self._body.effects_of(step)
        if not effects.has_unseen_writes:
            return _always
        return lambda variable: not summaries.may_write_unseen(effects, variable)

    def _assigned(self, node: typed.Assign, evaluation: Evaluation, state: State) -> State:
        value = evaluation.assigned(node, state)
        if not (self._follows and isinstance(node.target, typed.Load)):
            return state
        key = node.target.symbol.key
        if value is not None:
            return {**state, key: value}
        return {other: kept for other, kept in state.items() if other != key} if key in state else state
