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
    # What is changed through a shared array may be read by another name.
    is_shared = variable.kind == "parameter" and summaries.is_shared(variable)
    if variable.type.is_container and (is_shared or variable.is_global):
        return True
    seen, pending = set(), list(graph.after(step))
    while pending:
        following = pending.pop()
        if following in seen:
            continue
        seen.add(following)
        effects = body.effects_of(following)
        if summaries.may_read(effects, key) or (following is graph.end and (is_shared or variable.is_global)):
            return True
        if key not in effects.assigns:
            pending += graph.after(following)
    return False
