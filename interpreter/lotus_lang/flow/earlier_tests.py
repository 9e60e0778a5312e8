"""Finds the tests that a run must have been through to get to a step, and whose outcomes still hold."""

from lotus_lang.flow.bodies import Body
from lotus_lang.flow.graph import Guard, Step, StepKind
from lotus_lang.program.symbols import Key

# It looks back this many steps, so that a long chain of tests does not take quadratic time.
_MOST_STEPS = 30


def settled_before(body: Body, test: Step) -> list[Guard]:
    """Gives those on the only path to a test that share a variable with it, from the nearest."""
    graph, reads = body.graph, body.effects_of(test).reads
    settled: list[Guard] = []
    changed: set[Key] = set()
    later, earlier = test, graph.before(test)
    for _ in range(_MOST_STEPS):
        if len(earlier) != 1:
            break
        (step,) = earlier
        effects = body.effects_of(step)
        if effects.calls or effects.changes:
            break
        changed |= effects.assigns
        is_related = not reads.isdisjoint(effects.reads) and changed.isdisjoint(effects.reads)
        if step.kind is StepKind.TEST and is_related:
            settled.append(Guard(step, step.next == later.number))
        later, earlier = step, graph.before(step)
    return settled
