"""Checks expressions, and calls of the program's own functions."""

import math
from collections.abc import Callable
from typing import Any

from lotus_lang.checking.builtin_calls import BuiltinChecker
from lotus_lang.checking.facts import CallSite
from lotus_lang.checking.implicit_values import owned
from lotus_lang.checking.operators import Operators
from lotus_lang.checking.places import PlaceChecker
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.resolver import Resolver
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import BOOL, FLOAT, INT, UNKNOWN, VOID, Type
from lotus_lang.syntax import nodes


class ExpressionChecker:
    """Places and built-ins have checkers of their own, which come back here for what is inside them."""

    def __init__(self, rules: Rules, reporter: Reporter, resolver: Resolver) -> None:
        self._rules = rules
        self._reporter = reporter
        self._resolver = resolver
        self.operators = Operators(rules, reporter)
        self.places = PlaceChecker(rules, reporter, resolver, self.operators, self.expression)
        self.builtins = BuiltinChecker(
            rules, reporter, resolver, self.operators, self.places, self.expression
        )
        self._checks: dict[type, Callable[[Any], typed.Expression]] = {
            nodes.Name: self.places.variable,
            nodes.Index: self.places.element,
            nodes.Field: self.places.member,
            nodes.Literal: self._literal,
            nodes.Unary: self._unary,
            nodes.Binary: self._binary,
            nodes.Group: self._group,
            nodes.Call: self._call_value,
            nodes.ListLiteral: self._list,
        }

    def expression(self, node: nodes.Expression) -> typed.Expression:
        return self._checks[type(node)](node)

    def converted(self, node: nodes.Expression, target: Type) -> typed.Expression:
        return self.operators.convert(self.expression(node), target)

    def condition(self, node: nodes.Expression) -> typed.Expression:
        return self.converted(node, BOOL)

    def _literal(self, node: nodes.Literal) -> typed.Expression:
        rules = self._rules
        held, value = rules.literal(node.kind, node.value)
        fitting = rules.INTEGERS
        if held is INT and fitting and value not in fitting:
            text = message(
                "types.integer-literal", low=fitting[0], high=fitting[-1], type=rules.type_name(INT)
            )
            return self._reporter.error("literal-out-of-range", node, text)
        if held is FLOAT and math.isinf(value):
            text = message("types.float-literal", type=rules.type_name(FLOAT))
            return self._reporter.error("literal-out-of-range", node, text)
        return typed.Constant(node.start, node.end, held, value)

    def _unary(self, node: nodes.Unary) -> typed.Expression:
        operand, fitting = node.operand, self._rules.INTEGERS
        digits = operand.value if isinstance(operand, nodes.Literal) and operand.kind == "int" else None
        # The lowest integer is one further from zero than the highest, so it is read with its sign.
        if fitting and node.operator.name == "negate" and digits == fitting.stop:
            return self._literal(nodes.Literal(node.start, node.end, "int", fitting.start))
        return self.operators.operate(node, node.operator, self.expression(operand))

    def _binary(self, node: nodes.Binary) -> typed.Expression:
        left, name = self.expression(node.left), node.operator.name
        if name in ("and", "or") and typed.is_settled(left, name == "or"):
            right = self._reporter.guarded(True, self.expression, node.right)
        else:
            right = self.expression(node.right)
        return self.operators.operate(node, node.operator, left, right)

    def _group(self, node: nodes.Group) -> typed.Expression:
        return self.expression(node.inner)._replace(start=node.start, end=node.end)

    def _list(self, node: nodes.ListLiteral) -> typed.Expression:
        self.builtins.skip(node.elements)
        return self._reporter.error("type-mismatch", node, message("types.misplaced-list"))

    def _call_value(self, node: nodes.Call) -> typed.Expression:
        value = self.call(node)
        if value.type is VOID:
            text = message("types.no-value", name=node.function.text)
            return self._reporter.error("type-mismatch", node, text)
        return value

    def call(self, node: nodes.Call) -> typed.Expression:
        """Checks a call that need not give a value."""
        if builtin := self.builtins.builtin(node):
            return self.builtins.as_value(node, builtin)
        function = self._resolver.find_function(node.function.text)
        if function is None:
            self.builtins.skip(node.arguments)
            return self._no_function(node.function)
        self._resolver.note_call(node.function, function)
        if len(node.arguments) != len(function.members):
            return self._miscounted(node, function)
        return self._call(node, function)

    def _no_function(self, name: nodes.Name) -> typed.Expression:
        if self._resolver.SHARES_NAMES and self._resolver.find_variable(name.text):
            self.places.variable(name)
            return self._reporter.error(
                "type-mismatch", name, message("types.not-a-function", name=name.text)
            )
        return self._resolver.unresolved(name, "function")

    def _miscounted(self, node: nodes.Call, function: Symbol) -> typed.Expression:
        self.builtins.skip(node.arguments)
        self._reporter.facts.calls.append(CallSite(node, function))
        wanted, given = len(function.members), len(node.arguments)
        text = message("types.argument-count", name=function.name, wanted=wanted, given=given)
        self._reporter.related(Diagnostic("argument-count", node.start, node.end, text), function)
        return typed.invalid(node)

    def _call(self, node: nodes.Call, function: Symbol) -> typed.Expression:
        arguments, written_back = [], []
        for position, (argument, parameter) in enumerate(zip(node.arguments, function.members, strict=True)):
            held = self._resolver.known(parameter.type)
            value = self._argument(argument, held)
            if held.kind != "dynamic":
                value = owned(
                    self._rules, self.operators.convert(value, held, function, position, parameter.name)
                )
            is_place = isinstance(argument, (nodes.Name, nodes.Index)) and typed.variable_of(value)
            if self._rules.WRITES_BACK and is_place and not held.is_container:
                written_back.append(position)
            arguments.append(value)
        self._reporter.facts.calls.append(CallSite(node, function, tuple(written_back)))
        result = UNKNOWN if function.type.is_container else function.type
        return typed.Call(node.start, node.end, result, function, tuple(arguments), tuple(written_back))

    def _argument(self, node: nodes.Expression, wanted: Type) -> typed.Expression:
        if self._rules.PASSES_SIZED_ARRAYS and wanted.kind == "array" and isinstance(node, nodes.Index):
            self.converted(node.position, INT)
            node = node.array
        return self.expression(node)
