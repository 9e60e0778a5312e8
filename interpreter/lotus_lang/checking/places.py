"""The checker's third layer: variables, elements and fields, as values and as targets."""

from lotus_lang.checking.facts import FieldAccess, Open, Unresolved
from lotus_lang.checking.operators import OperatorChecker
from lotus_lang.checking.scoping import Scoping
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.program import typed
from lotus_lang.program.symbols import Occurrence, Role
from lotus_lang.program.types import INT, UNKNOWN
from lotus_lang.syntax import nodes
from lotus_lang.syntax.records import record
from lotus_lang.values import faults


class PlaceChecker(OperatorChecker):
    def expression(self, node: nodes.Expression) -> typed.Expression:
        raise NotImplementedError

    def target(self, node: nodes.Expression, also_read: bool = False) -> typed.Expression:
        """A place that is about to change."""
        if not isinstance(node, (nodes.Name, nodes.Index, nodes.Field)):
            if self.expression(node).type is UNKNOWN:
                return self.invalid(node)
            return self.report("type-mismatch", node, message("types.not-a-place"))
        place = self._place(node, "write")
        variable = typed.variable_of(place)
        if variable is None:
            return place
        if also_read or not isinstance(place, typed.Load):
            self.facts.reads.append(variable.key)
        if variable.kind == "constant":
            text = message("types.assign-to-constant", name=variable.name)
            problem = Diagnostic("assign-to-constant", node.start, node.end, text)
            self.facts.open.append(Open("related", variable, problem))
        return place

    def may_resize(self, place: typed.Expression) -> None:
        if isinstance(place, (typed.Load, typed.Member)):
            self.facts.resized.append(place.symbol.key)

    def _place(self, node: nodes.Expression, role: Role) -> typed.Expression:
        if isinstance(node, nodes.Name):
            return self.variable(node, role)
        if isinstance(node, nodes.Index):
            return self.element(node, role)
        return self.member(node, role) if isinstance(node, nodes.Field) else self.expression(node)

    def variable(self, node: nodes.Name, role: Role = "read") -> typed.Expression:
        start, end, name = node
        symbol = self.find_variable(name)
        if symbol is None:
            if function := self.find_function(name):
                self.facts.occurrences.append(Occurrence(start, end, function, role))
                if self.rules.SCOPING != Scoping.FLAT:
                    return self.report("type-mismatch", node, message("types.function-as-value", name=name))
            return self.unresolved(node, "variable")
        named = self.function if symbol.kind == "result" and self.function else symbol
        self.facts.occurrences.append(record(Occurrence, (start, end, named, role)))
        if role == "read":
            self.facts.reads.append(symbol.key)
            if symbol.value is not None:
                return typed.Constant(start, end, symbol.type, symbol.value)
        held = symbol.type
        return record(
            typed.Load, (start, end, self.known(held) if held.name or held.members else held, symbol)
        )

    def element(self, node: nodes.Index, role: Role = "read") -> typed.Expression:
        array = self._place(node.array, role)
        position = self.convert(self.expression(node.position), INT)
        if array.type is UNKNOWN:
            return self.invalid(node)
        if array.type.kind != "array":
            text = message(
                "types.not-an-array", name=self.text(node.array), type=self.rules.type_name(array.type)
            )
            return self.report("type-mismatch", node.array, text)
        if isinstance(position, typed.Constant) and position.type is INT:
            self._check_position(array, position)
        return typed.Element(node.start, node.end, array.type.element, array, position)

    def _check_position(self, array: typed.Expression, position: typed.Constant) -> None:
        symbol = array.symbol if isinstance(array, (typed.Load, typed.Member)) else None
        if position.value < 0:
            self.report_fault((position.start, position.end), faults.out_of_range(position.value, None))
        elif symbol and symbol.length is not None and position.value >= symbol.length:
            fault = faults.out_of_range(position.value, symbol.length)
            problem = Diagnostic(fault.code, position.start, position.end, fault.message)
            self.facts.open.append(Open("fixed-length", symbol, problem))

    def member(self, node: nodes.Field, role: Role = "read") -> typed.Expression:
        whole = self._place(node.record, role)
        if whole.type is UNKNOWN:
            return self.invalid(node)
        struct = self.find_struct(whole.type.name) if whole.type.kind == "struct" else None
        name = node.field
        if struct is None:
            names = {"name": self.text(node.record), "type": self.rules.type_name(whole.type)}
            problem = Diagnostic("type-mismatch", *node.record[:2], message("types.not-a-struct", **names))
            if whole.type.kind == "array" and (call := self._length_call(node)):
                hint = message("names.did-you-mean", name=call)
                problem = problem._replace(hint=hint, fixes=(replacement(node.start, node.end, call),))
            self.facts.diagnostics.append(problem)
            return self.invalid(node.record)
        self.facts.fields.append(FieldAccess(name.start, name.end, struct))
        for position, field in enumerate(struct.members):
            if field.name == name.text and name.text:
                self.facts.occurrences.append(Occurrence(name.start, name.end, field, role))
                return typed.Member(node.start, node.end, self.known(field.type), whole, position, field)
        fields = tuple(field.name for field in struct.members)
        if name.text and self.starts_line(name.start) and self.find_variable(name.text):
            # `p.` above `x = 1;` parses, but `x` starts a statement of its own.
            self.variable(name, role)
            dot = max(node.record.end, self.source.find(b".", node.record.end, name.start))
            hint = message("names.fields", names=", ".join(fields))
            self.report("syntax-error", (dot, dot + 1), message("names.field-missing"), hint=hint)
        elif name.text:
            self.facts.unresolved.append(Unresolved(name, "field", fields, struct.name))
        return self.invalid(node)

    def _length_call(self, node: nodes.Field) -> str | None:
        """What Java's `v.length` is here."""
        for own, builtin in self.rules.BUILTINS.items():
            if "length" in builtin.elsewhere and node.field.text in (own, *builtin.elsewhere):
                return f"{own}({self.text(node.record)})"
        return None
