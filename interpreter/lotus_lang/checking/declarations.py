"""The checker's fifth layer: declaring variables and giving them values."""

from lotus_lang.checking.expressions import ExpressionChecker
from lotus_lang.checking.facts import Declared
from lotus_lang.diagnostics.model import message
from lotus_lang.program import typed
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Kind, Occurrence
from lotus_lang.program.types import INT, UNKNOWN, VOID, Type, array_of
from lotus_lang.syntax import nodes
from lotus_lang.syntax.records import record
from lotus_lang.values import containers
from lotus_lang.values.faults import Fault


class DeclarationChecker(ExpressionChecker):
    def named_type(self, name: nodes.Name | None) -> Type:
        if name is None:
            return UNKNOWN
        if primitive := self.rules.TYPES.get(name.text):
            return primitive
        struct = self.find_struct(name.text)
        if struct is None:
            return self.unresolved(name, "type").type
        self.facts.occurrences.append(Occurrence(name.start, name.end, struct, "type"))
        return struct.type

    def variable_type(self, name: nodes.Name | None) -> Type:
        named = self.named_type(name)
        if name and named is VOID:
            return self.report("type-mismatch", name, message("types.void-variable", type=name.text)).type
        return named

    def declaration(self, node: nodes.Declaration) -> typed.Statement:
        base = self.variable_type(node.type)
        kind: Kind = "constant" if node.is_constant else "variable"
        steps: list[typed.Statement] = []
        for declarator in node.declarators:
            value, length = self.initial_value(declarator, base, is_typed=node.type is not None)
            known = value.value if node.is_constant and isinstance(value, typed.Constant) else None
            held = array_of(base) if declarator.is_array else base
            name = declarator.name
            symbol = self.declare_variable(name, kind, held, known, length)
            if name.text:
                self.facts.declared.append(record(Declared, (symbol, node, declarator, value)))
            target = record(typed.Load, (name[0], name[1], symbol.type, symbol))
            steps.append(record(typed.Assign, (node[0], node[1], target, value)))
        return steps[0] if len(steps) == 1 else typed.Sequence(node.start, node.end, tuple(steps))

    def initial_value(
        self, node: nodes.Declarator, base: Type, is_typed: bool = True
    ) -> tuple[typed.Expression, int | None]:
        """And an array's length, where that is known."""
        if not is_typed:
            zero = nodes.Literal(node.end, node.end, "int", 0)
            return self.expression(node.value or zero), None
        blank, length = self._array(node, base) if node.is_array else (self.default(node, base), None)
        if node.value is None:
            return blank, length
        if isinstance(node.value, nodes.ListLiteral) and node.is_array:
            return self._listed(node.value, base, blank, length)
        value = self.assigned(node.value, blank, node.name.text)
        return value, length if isinstance(node.value, nodes.Call) else None

    def _array(self, node: nodes.Declarator, base: Type) -> tuple[typed.Expression, int | None]:
        size: typed.Expression
        if node.size is not None:
            size = self.convert(self.expression(node.size), INT)
        elif isinstance(node.value, nodes.ListLiteral):
            size = typed.Constant(node.value.start, node.value.end, INT, len(node.value.elements))
        else:
            size = typed.Constant(node.start, node.end, INT, 1)
            if not self.rules.COPIES_ARRAYS:
                size = self.report("array-size", node, message("types.array-needs-size", name=node.name.text))
        length = None
        if isinstance(size, typed.Constant) and size.type is INT:
            try:
                length = containers.checked_length(size.value)
            except Fault as fault:
                self.report_fault((size.start, size.end), fault)
        make = Operation("f(a, b)", array_of(base), f=containers.new_array)
        return typed.Apply(size.start, size.end, make.result, make, (size, self.default(node, base))), length

    def _listed(
        self, listed: nodes.ListLiteral, base: Type, blank: typed.Expression, length: int | None
    ) -> tuple[typed.Expression, int | None]:
        values = tuple([self.owned(self.convert(self.expression(each), base)) for each in listed.elements])
        built = typed.Build(listed.start, listed.end, blank.type, values)
        exact = not self.rules.COPIES_ARRAYS
        if length == len(values):
            return built, length
        if length is not None and (fault := containers.list_misfit(length, len(values), exact)):
            self.report_fault(listed, fault)
        fill = Operation(f"f(a, b, {exact})", blank.type, f=containers.starting_with)
        return typed.Apply(listed.start, listed.end, blank.type, fill, (blank, built)), length

    def assigned(self, node: nodes.Expression, current: typed.Expression, target: str) -> typed.Expression:
        """The value for a target that now holds `current`."""
        if filled := self.filled(node, current, target):
            return filled
        held = current.type
        if held is UNKNOWN and isinstance(node, nodes.ListLiteral):
            self.skip(node.elements)
            return self.invalid(node)
        value = self.expression(node)
        if self.rules.STARTS_UNSET:
            return value
        if held.kind == "array" and not self.rules.COPIES_ARRAYS and value.type is not UNKNOWN:
            return self.report("type-mismatch", node, message("types.assign-array", name=target))
        return self.owned(self.convert(value, held))

    def filled(
        self, node: nodes.Expression, current: typed.Expression, target: str
    ) -> typed.Expression | None:
        """The value of a built-in that depends on what it is assigned to, if `node` calls one."""
        if not (isinstance(node, nodes.Call) and (builtin := self.builtin(node)) and builtin.as_filler):
            return None
        if not self.accepts(node, builtin):
            return self.invalid(node)
        if current.type is UNKNOWN:
            self.skip(node.arguments)
            return self.invalid(node)
        return builtin.as_filler(self, node, current, target)

    def note_undeclared(self, node: nodes.Assignment, held: Type) -> None:
        """If the target is a name that means nothing, keeps what it is given."""
        unresolved = self.facts.unresolved
        if unresolved and unresolved[-1].name is node.target:
            unresolved[-1] = unresolved[-1]._replace(assigned=(node, held))

    def assignment(self, node: nodes.Assignment) -> typed.Statement:
        target = self.target(node.target, also_read=node.operator is not None)
        current = record(typed.Current, target[:3])
        text = self.text(node.target)
        if node.operator:
            operand = self.filled(node.value, current, text) or self.expression(node.value)
            at = node.start, operand.end
            value = self.convert(self.operate(at, node.operator, current, operand), target.type)
        else:
            value = self.assigned(node.value, current, text)
            if target.type is UNKNOWN:
                self.note_undeclared(node, value.type)
            if (
                self.rules.COPIES_ARRAYS
                and target.type.kind == "array"
                and not isinstance(node.value, nodes.Call)
            ):
                self.may_resize(target)
        return record(typed.Assign, (node[0], node[1], target, value))
