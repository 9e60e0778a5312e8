"""Where the value that a variable holds may have come from."""

from lotus_lang.flow.bodies import Body
from lotus_lang.flow.graph import Step
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program.symbols import Key, Symbol


def writes_reaching(body: Body, summaries: Summaries, step: Step, variable: Symbol) -> list[Step]:
    """Gives, in order, the steps whose write may be in the variable when a step begins.

    The graph's `start` is among them if it may still hold what it did then. A call, or a change to an
    element or a field, hides no earlier write. A change to a shared array by another name is not seen.
    """
    return writes_up_to(body, summaries, body.graph.before(step), variable.key)


def writes_up_to(body: Body, summaries: Summaries, latest: list[Step], key: Key) -> list[Step]:
    """Gives the same for the moment just after any of some steps."""
    graph = body.graph
    behind = graph.search(
        latest, graph.before, stops_at=lambda earlier: key in body.effects_of(earlier).assigns
    )
    found = (
        earlier
        for earlier in behind
        if earlier is graph.start or summaries.may_write(body.effects_of(earlier), key)
    )
    return sorted(found, key=lambda write: write.number)
