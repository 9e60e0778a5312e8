"""What the lints of functions need to know alike."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar
from weakref import WeakKeyDictionary

from lotus_lang.flow.bodies import Body
from lotus_lang.flow.graph import Step
from lotus_lang.linting.views import CheckedItem
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol
from lotus_lang.syntax import nodes

_Answer = TypeVar("_Answer")


def kept_with_body(question: Callable[[Body], _Answer]) -> Callable[[Body], _Answer]:
    """Remembers the answer for as long as a body lives, for what is asked of many bodies after each key."""
    answers: WeakKeyDictionary[Body, _Answer] = WeakKeyDictionary()

    @wraps(question)
    def ask(body: Body) -> _Answer:
        if body not in answers:
            answers[body] = question(body)
        return answers[body]

    return ask


def function_name(item: CheckedItem) -> nodes.Name:
    """Gives the name in an item that defines a function."""
    (name,) = (node.name for node in item.syntax.nodes if isinstance(node, nodes.Function))
    return name


def hidden_local(item: CheckedItem, local: Symbol) -> Symbol | None:
    """Finds the nearest local or parameter that a local of an inner block hides."""
    namesakes = [scope for scope in item.facts.visible if scope.symbol.name == local.name]
    start = next((scope.start for scope in namesakes if scope.symbol.key == local.key), 0)
    around = [scope for scope in namesakes if scope.start < start < scope.end]
    return max(around, key=lambda scope: scope.start).symbol if around else None


@kept_with_body
def computes_result(body: Body) -> bool:
    """Tells whether a function gives more than a fixed value, such as the `true` of a procedure in YAIL."""
    given = ((step, _result_given(body, step)) for step in body.graph.steps)
    return any(type(value) is not typed.Constant or step.guard for step, value in given if value)


def sets_result(body: Body) -> bool:
    return any(_result_given(body, step) for step in body.graph.steps)


def _result_given(body: Body, step: Step) -> typed.Expression | None:
    result = body.function.result_variable if body.function else None
    if type(step.node) is typed.Assign and result and typed.variable_of(step.node.target) == result:
        return step.node.value
    return step.node.value if type(step.node) is typed.Return else None
