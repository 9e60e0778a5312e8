"""What the lints of functions need to know alike."""

from lotus_lang.flow.bodies import Body
from lotus_lang.flow.graph import Step
from lotus_lang.program import typed


def computes_result(body: Body) -> bool:
    """Tells whether a function gives more than a fixed value, such as the `true` of a procedure in YAIL."""
    given = ((step, _result_given(body, step)) for step in body.graph.steps)
    return any(value and (type(value) is not typed.Constant or step.guard) for step, value in given)


def _result_given(body: Body, step: Step) -> typed.Expression | None:
    result = body.function.result_variable if body.function else None
    if type(step.node) is typed.Assign and result and result.key in body.effects_of(step).assigns:
        return step.node.value
    return step.node.value if type(step.node) is typed.Return else None
