"""Rewrites a body with what flow analysis knows of its values. `run` uses it, and the debugger does not."""

from lotus_lang.flow.bodies import Body
from lotus_lang.flow.intervals import Interval
from lotus_lang.flow.values import Values
from lotus_lang.program import typed
from lotus_lang.runtime.narrowing import Narrower


class Optimiser:
    def __init__(self, body: Body, values: Values, whole: Interval) -> None:
        self._body = body
        self._values = values
        self._whole = whole

    def code(self) -> tuple[typed.Statement | typed.Function, ...]:
        statements, function = self._block(self._body.statements), self._body.function
        return (function._replace(body=statements),) if function else statements

    def _block(self, statements: typed.Block) -> typed.Block:
        return tuple([self._statement(statement) for statement in statements])

    def _statement(self, node: typed.Statement) -> typed.Statement:
        match node:
            case typed.Assign():
                narrower = self._narrower(node)
                return node._replace(
                    target=narrower.expression(node.target), value=narrower.expression(node.value)
                )
            case typed.Evaluate() | typed.Return() if node.value:
                return node._replace(value=self._narrower(node).expression(node.value))
            case typed.Sequence():
                return node._replace(statements=self._block(node.statements))
            case typed.If():
                branches = tuple([(self._condition(test), self._block(body)) for test, body in node.branches])
                return node._replace(branches=branches, otherwise=self._block(node.otherwise))
            case typed.Loop():
                return node._replace(
                    first=self._block(node.first),
                    condition=self._condition(node.condition),
                    step=self._statement(node.step) if node.step else None,
                    body=self._block(node.body),
                )
        return node

    def _condition(self, node: typed.Expression) -> typed.Expression:
        return self._narrower(node).expression(node)

    def _narrower(self, node: typed.Statement | typed.Expression) -> Narrower:
        return Narrower(self._values.within(self._body.graph.step_of(node)), self._whole)
