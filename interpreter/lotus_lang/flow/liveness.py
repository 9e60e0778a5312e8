"""Whether the value that a variable holds may still be read."""

from lotus_lang.flow.bodies import Body
from lotus_lang.flow.graph import Step
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program.symbols import Symbol


def is_live_after(body: Body, summaries: Summaries, step: Step, variable: Symbol) -> bool:
    """Tells whether some path from a step reads the variable before it gets a whole new value.

    It searches at each question, and most searches end within a few steps.
    """
    graph, key = body.graph, variable.key
    outlives_body = variable.is_global or (variable.kind == "parameter" and summaries.is_shared(variable))
    if outlives_body and variable.type.is_container:
        # It may be read by another name.
        return True
    ahead = graph.search(
        graph.after(step), graph.after, stops_at=lambda later: key in body.effects_of(later).assigns
    )
    return any(
        outlives_body if later is graph.end else summaries.may_read(body.effects_of(later), key)
        for later in ahead
    )
