"""Checks variables, elements and fields, as values and as targets."""

from collections.abc import Callable

from lotus_lang.checking.facts import FieldAccess, Open, Unresolved
from lotus_lang.checking.operators import Operators
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.resolver import Resolver
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.program import typed
from lotus_lang.program.symbols import Role, Symbol
from lotus_lang.program.types import INT, UNKNOWN, Type
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes
from lotus_lang.values import faults

PLACES = (nodes.Name, nodes.Index, nodes.Field)


class PlaceChecker:
    def __init__(
        self,
        rules: Rules,
        reporter: Reporter,
        resolver: Resolver,
        operators: Operators,
        expression: Callable[[nodes.Expression], typed.Expression],
    ) -> None:
        """`expression` checks what may stand inside a place, such as a position."""
        self._rules = rules
        self._reporter = reporter
        self._resolver = resolver
        self._operators = operators
        self._expression = expression

    def target(self, node: nodes.Expression, also_read: bool = False) -> typed.Expression:
        """Checks a place that is about to change."""
        if not isinstance(node, PLACES):
            if self._expression(node).type is UNKNOWN:
                return typed.invalid(node)
            return self._reporter.error("type-mismatch", node, message("types.not-a-place"))
        place = self._place(node, "write")
        variable = typed.variable_of(place)
        if variable is None:
            return place
        if also_read or not isinstance(place, typed.Load):
            self._resolver.note_read(variable)
        if variable.kind == "constant":
            text = message("types.assign-to-constant", name=variable.name)
            self._reporter.related(Diagnostic("assign-to-constant", node.start, node.end, text), variable)
        return place

    def may_resize(self, place: typed.Expression) -> None:
        if isinstance(place, (typed.Load, typed.Member)):
            self._reporter.facts.resized.append(place.symbol.key)

    def _place(self, node: nodes.Expression, role: Role) -> typed.Expression:
        if isinstance(node, nodes.Name):
            return self.variable(node, role)
        if isinstance(node, nodes.Index):
            return self.element(node, role)
        return self.member(node, role) if isinstance(node, nodes.Field) else self._expression(node)

    def variable(self, node: nodes.Name, role: Role = "read") -> typed.Expression:
        resolver = self._resolver
        symbol = resolver.find_variable(node.text)
        if symbol is None:
            return self._no_variable(node, role)
        resolver.note(
            node, resolver.function if symbol.kind == "result" and resolver.function else symbol, role
        )
        if role == "read":
            resolver.note_read(symbol)
            if symbol.value is not None:
                return typed.Constant(node.start, node.end, symbol.type, symbol.value, symbol)
        held = symbol.type
        may_name_struct = held.name or held.members
        return typed.Load(node.start, node.end, resolver.known(held) if may_name_struct else held, symbol)

    def _no_variable(self, node: nodes.Name, role: Role) -> typed.Expression:
        if function := self._resolver.find_function(node.text):
            self._resolver.note(node, function, role)
            if self._resolver.SHARES_NAMES:
                text = message("types.function-as-value", name=node.text)
                return self._reporter.error("type-mismatch", node, text)
        return self._resolver.unresolved(node, "variable")

    def element(self, node: nodes.Index, role: Role = "read") -> typed.Expression:
        array = self._place(node.array, role)
        position = self._operators.convert(self._expression(node.position), INT)
        if array.type is UNKNOWN:
            return typed.invalid(node)
        if array.type.kind != "array":
            names = {"name": self._reporter.text(node.array), "type": self._rules.type_name(array.type)}
            return self._reporter.error("type-mismatch", node.array, message("types.not-an-array", **names))
        if isinstance(position, typed.Constant) and position.type is INT:
            self._check_position(array, position)
        return typed.Element(node.start, node.end, array.type.element, array, position)

    def _check_position(self, array: typed.Expression, position: typed.Constant) -> None:
        symbol = array.symbol if isinstance(array, (typed.Load, typed.Member)) else None
        if position.value < 0:
            self._reporter.fault(position, faults.out_of_range(position.value, None))
        elif symbol and symbol.length is not None and position.value >= symbol.length:
            fault = faults.out_of_range(position.value, symbol.length)
            problem = Diagnostic(fault.code, position.start, position.end, fault.message)
            self._reporter.facts.open.append(Open("fixed-length", symbol, problem))

    def member(self, node: nodes.Field, role: Role = "read") -> typed.Expression:
        whole = self._place(node.record, role)
        if whole.type is UNKNOWN:
            return typed.invalid(node)
        struct = self._resolver.find_struct(whole.type.name) if whole.type.kind == "struct" else None
        if struct is None:
            return self._no_struct(node, whole.type)
        name = node.field
        self._reporter.facts.fields.append(FieldAccess(name.start, name.end, struct))
        for position, field in enumerate(struct.members):
            if field.name == name.text and name.text:
                self._resolver.note(name, field, role)
                held = self._resolver.known(field.type)
                return typed.Member(node.start, node.end, held, whole, position, field)
        if name.text:
            self._no_field(node, struct, role)
        return typed.invalid(node)

    def _no_struct(self, node: nodes.Field, held: Type) -> typed.Expression:
        name = self._reporter.text(node.record)
        text = message("types.not-a-struct", name=name, type=self._rules.type_name(held))
        call = self._length_call(node) if held.kind == "array" else None
        if call is None:
            return self._reporter.error("type-mismatch", node.record, text)
        hint, fix = message("names.did-you-mean", name=call), replacement(node.start, node.end, call)
        return self._reporter.error("type-mismatch", node.record, text, hint, fix)

    def _length_call(self, node: nodes.Field) -> str | None:
        """Gives what Java's `v.length` is in this language."""
        for own, builtin in self._rules.BUILTINS.items():
            if "length" in builtin.elsewhere and node.field.text in (own, *builtin.elsewhere):
                return f"{own}({self._reporter.text(node.record)})"
        return None

    def _no_field(self, node: nodes.Field, struct: Symbol, role: Role) -> None:
        reporter, name = self._reporter, node.field
        fields = tuple(field.name for field in struct.members)
        if reporter.starts_line(name.start) and self._resolver.find_variable(name.text):
            # `p.` above `x = 1;` parses, but `x` starts a statement of its own.
            self.variable(name, role)
            dot = max(node.record.end, reporter.source.find(b".", node.record.end, name.start))
            hint = message("names.fields", names=", ".join(fields))
            reporter.error("syntax-error", Span(dot, dot + 1), message("names.field-missing"), hint)
        else:
            reporter.facts.unresolved.append(Unresolved(name, "field", struct.name))
