"""The checker's fourth layer: expressions and calls."""

import math
import re
from collections.abc import Callable
from typing import Any

from lotus_lang.checking.facts import CallSite, Open
from lotus_lang.checking.operators import is_constant
from lotus_lang.checking.places import PlaceChecker
from lotus_lang.checking.rules import Builtin
from lotus_lang.checking.scopes import Span
from lotus_lang.checking.scoping import Scoping
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.program import typed
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Occurrence, Symbol
from lotus_lang.program.types import FLOAT, INT, UNKNOWN, VOID, Type
from lotus_lang.syntax import nodes
from lotus_lang.syntax.records import record
from lotus_lang.values.containers import deep_copy

_PLACES = (nodes.Name, nodes.Index, nodes.Field)
# A statement's text up to the value that it assigns.
_ASSIGNED = rb"[;\r\n][ \t]*(\w+(?:\[[^\]\r\n]*\])?) *= *\Z"


class ExpressionChecker(PlaceChecker):
    def expression(self, node: nodes.Expression) -> typed.Expression:
        return _CHECKS[type(node)](self, node)

    def _literal(self, node: nodes.Literal) -> typed.Expression:
        held, value = self.rules.literal(node.kind, node.value)
        fitting = self.rules.INTEGERS
        if held is INT and fitting and value not in fitting:
            limits = {"low": fitting[0], "high": fitting[-1], "type": self.rules.type_name(INT)}
            return self.report("literal-out-of-range", node, message("types.integer-literal", **limits))
        if held is FLOAT and math.isinf(value):
            text = message("types.float-literal", type=self.rules.type_name(FLOAT))
            return self.report("literal-out-of-range", node, text)
        return record(typed.Constant, (node[0], node[1], held, value))

    def _unary(self, node: nodes.Unary) -> typed.Expression:
        operand, fitting = node.operand, self.rules.INTEGERS
        # The lowest integer is one further from zero than the highest, so it is read with its sign.
        is_integer = isinstance(operand, nodes.Literal) and operand.kind == "int"
        if is_integer and fitting and node.operator.name == "negate" and operand[-1] == fitting.stop:
            return self._literal(nodes.Literal(node.start, node.end, "int", fitting.start))
        return self.operate(node, node.operator, self.expression(operand))

    def _binary(self, node: nodes.Binary) -> typed.Expression:
        left, name = self.expression(node.left), node.operator.name
        if name in ("and", "or") and is_constant(left, name == "or"):
            return self.operate(node, node.operator, left, self.guarded(True, self.expression, node.right))
        return self.operate(node, node.operator, left, self.expression(node.right))

    def _group(self, node: nodes.Group) -> typed.Expression:
        return self.expression(node.inner)._replace(start=node.start, end=node.end)

    def _list(self, node: nodes.ListLiteral) -> typed.Expression:
        self.skip(node.elements)
        return self.report("type-mismatch", node, message("types.misplaced-list"))

    def skip(self, expressions: tuple[nodes.Expression, ...]) -> None:
        """Checks expressions whose context is wrong, so that their names still count and resolve."""
        for each in expressions:
            if isinstance(each, nodes.Call) and self.builtin(each):
                self.skip(each.arguments)
            elif isinstance(each, nodes.ListLiteral):
                self.skip(each.elements)
            else:
                self.expression(each)

    def default(self, at: Span, held: Type) -> typed.Expression:
        if held.kind == "struct" and (struct := self.find_struct(held.name)):
            return typed.Call(at[0], at[1], held, struct, ())
        return record(typed.Constant, (at[0], at[1], held, self.rules.DEFAULTS.get(held)))

    def owned(self, value: typed.Expression) -> typed.Expression:
        """A value that shares nothing with any variable, in a language whose containers are values."""
        held = value.type
        if not (held.is_container and self.rules.COPIES_ARRAYS and typed.variable_of(value)):
            return value
        is_flat = held.kind == "array" and not held.element.is_container
        copy = Operation("a.copy()" if is_flat else "f(a)", held, f=deep_copy)
        return typed.Apply(value.start, value.end, held, copy, (value,))

    def _call_value(self, node: nodes.Call) -> typed.Expression:
        value = self.call(node)
        if value.type is VOID:
            return self.report("type-mismatch", node, message("types.no-value", name=node.function.text))
        return value

    def builtin(self, node: nodes.Call) -> Builtin | None:
        name = node.function.text
        found = self.rules.BUILTINS.get(name)
        # A function wrongly named after a built-in is reported where it is declared, and then works.
        return None if found is None or self.find_function(name) else found

    def accepts(self, node: nodes.Call, builtin: Builtin) -> bool:
        """Whether a built-in's call has the right number of arguments."""
        self.facts.calls.append(CallSite(node, None))
        given, listed = len(node.arguments), len(builtin.parameters)
        repeats = bool(listed) and builtin.parameters[-1].endswith("…")
        if given >= builtin.fewest if repeats else given == listed:
            return True
        self.skip(node.arguments)
        if builtin.as_filler and (listed, given) == (0, 1) and isinstance(node.arguments[0], _PLACES):
            self._read_as_statement(node)
            return False
        key = "types.too-few-arguments" if repeats else "types.argument-count"
        text = message(
            key, name=node.function.text, wanted=builtin.fewest if repeats else listed, given=given
        )
        self.report("argument-count", node, text)
        return False

    def _read_as_statement(self, node: nodes.Call) -> None:
        """`read(x);`, where the language has `x = read();`."""
        name = node.function.text
        right = f"{self.text(node.arguments[0])} = {name}()"
        is_statement = self.text(node).endswith(";")
        fixes = (replacement(node.start, node.end, right + ";"),) if is_statement else ()
        text = message("types.reads-as-value", name=name, right=right)
        self.facts.diagnostics.append(Diagnostic("argument-count", node.start, node.end, text, fixes=fixes))

    def _read_as_value(self, node: nodes.Call) -> typed.Expression:
        """`x = Input();`, where the language has `Input(x);`."""
        self.facts.calls.append(CallSite(node, None))
        self.skip(node.arguments)
        name = node.function.text
        assigned = re.compile(_ASSIGNED).search(self.source, max(0, node.start - 200), node.start)
        right = f"{name}({self.text(assigned.span(1)) if assigned else '…'})"
        is_whole = not node.arguments and self.source.startswith(b";", node.end)
        fixes = (replacement(assigned.start(1), node.end, right),) if assigned and is_whole else ()
        text = message("syntax.reads-into", found=name, right=right)
        self.facts.diagnostics.append(Diagnostic("type-mismatch", node.start, node.end, text, fixes=fixes))
        return self.invalid(node)

    def call(self, node: nodes.Call) -> typed.Expression:
        name = node.function
        if builtin := self.builtin(node):
            if builtin.reads_into:
                return self._read_as_value(node)
            if not self.accepts(node, builtin):
                return self.invalid(node)
            if builtin.as_value:
                return builtin.as_value(self, node)
            self.skip(node.arguments)
            key = "types.only-assigned" if builtin.as_filler else "types.no-value"
            hint = message("types.line-above") if self.starts_line(node.start) else None
            return self.report("type-mismatch", node, message(key, name=name.text), hint=hint)
        function = self.find_function(name.text)
        if function is None:
            self.skip(node.arguments)
            if self.rules.SCOPING != Scoping.FLAT and self.find_variable(name.text):
                self.variable(name)
                return self.report("type-mismatch", name, message("types.not-a-function", name=name.text))
            return self.unresolved(name, "function")
        self.facts.occurrences.append(Occurrence(name.start, name.end, function, "call"))
        return self._call(node, function)

    def _call(self, node: nodes.Call, function: Symbol) -> typed.Expression:
        wanted, given = len(function.members), len(node.arguments)
        if wanted != given:
            self.skip(node.arguments)
            self.facts.calls.append(CallSite(node, function))
            text = message("types.argument-count", name=function.name, wanted=wanted, given=given)
            self.facts.open.append(Open("related", function, Diagnostic("argument-count", *node[:2], text)))
            return self.invalid(node)
        arguments, written_back = [], []
        for position, (argument, parameter) in enumerate(zip(node.arguments, function.members, strict=True)):
            held = self.known(parameter.type)
            value = self._argument(argument, held)
            if held.kind != "dynamic":
                value = self.owned(self.convert(value, held, (function, position)))
            is_place = isinstance(argument, (nodes.Name, nodes.Index)) and typed.variable_of(value)
            if self.rules.WRITES_BACK and is_place and not held.is_container:
                written_back.append(position)
            arguments.append(value)
        self.facts.calls.append(CallSite(node, function, tuple(written_back)))
        result = UNKNOWN if function.type.is_container else function.type
        return typed.Call(node.start, node.end, result, function, tuple(arguments), tuple(written_back))

    def _argument(self, node: nodes.Expression, wanted: Type) -> typed.Expression:
        if self.rules.PASSES_SIZED_ARRAYS and wanted.kind == "array" and isinstance(node, nodes.Index):
            self.convert(self.expression(node.position), INT)
            node = node.array
        return self.expression(node)


_CHECKS: dict[type, Callable[[ExpressionChecker, Any], typed.Expression]] = {
    nodes.Name: ExpressionChecker.variable,
    nodes.Index: ExpressionChecker.element,
    nodes.Field: ExpressionChecker.member,
    nodes.Literal: ExpressionChecker._literal,
    nodes.Unary: ExpressionChecker._unary,
    nodes.Binary: ExpressionChecker._binary,
    nodes.Group: ExpressionChecker._group,
    nodes.Call: ExpressionChecker._call_value,
    nodes.ListLiteral: ExpressionChecker._list,
}
