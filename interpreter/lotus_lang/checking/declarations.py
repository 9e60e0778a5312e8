"""Checks what declares variables and gives them values."""

from typing import NamedTuple

from lotus_lang.checking.expressions import ExpressionChecker
from lotus_lang.checking.facts import Declared
from lotus_lang.checking.implicit_values import default_value, owned
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.resolver import Resolver
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Kind
from lotus_lang.program.types import INT, UNKNOWN, VOID, Type, array_of
from lotus_lang.source.spans import Located, Span
from lotus_lang.syntax import nodes
from lotus_lang.values import containers
from lotus_lang.values.faults import Fault


class FirstValue(NamedTuple):
    value: typed.Expression
    # An array's length, where that is known.
    length: int | None = None


class DeclarationChecker:
    def __init__(
        self, rules: Rules, reporter: Reporter, resolver: Resolver, expressions: ExpressionChecker
    ) -> None:
        self._rules = rules
        self._reporter = reporter
        self._resolver = resolver
        self._expressions = expressions

    def named_type(self, name: nodes.Name | None) -> Type:
        if name is None:
            return UNKNOWN
        if primitive := self._rules.TYPES.get(name.text):
            return primitive
        struct = self._resolver.find_struct(name.text)
        if struct is None:
            return self._resolver.unresolved(name, "type").type
        self._resolver.note(name, struct, "type")
        return struct.type

    def variable_type(self, name: nodes.Name | None) -> Type:
        named = self.named_type(name)
        if name and named is VOID:
            text = message("types.void-variable", type=name.text)
            return self._reporter.error("type-mismatch", name, text).type
        return named

    def default(self, at: Located, held: Type) -> typed.Expression:
        return default_value(self._rules, self._resolver, at, held)

    def declaration(self, node: nodes.Declaration) -> typed.Statement:
        base = self.variable_type(node.type)
        kind: Kind = "constant" if node.is_constant else "variable"
        steps: list[typed.Statement] = []
        for declarator in node.declarators:
            value, length = self.first_value(declarator, base) if node.type else self._untyped(declarator)
            known = value.value if node.is_constant and isinstance(value, typed.Constant) else None
            held = array_of(base) if declarator.is_array else base
            name = declarator.name
            symbol = self._resolver.declare_variable(name, kind, held, known, length)
            if name.text:
                self._resolver.note_first_value(Declared(symbol, node, declarator, value))
            target = typed.Load(name.start, name.end, symbol.type, symbol)
            is_blank = declarator.value is None
            steps.append(
                typed.Assign(node.start, node.end, target, value, "default" if is_blank else "declaration")
            )
        return steps[0] if len(steps) == 1 else typed.Sequence(node.start, node.end, tuple(steps))

    def _untyped(self, node: nodes.Declarator) -> FirstValue:
        return FirstValue(
            self._expressions.expression(node.value or nodes.Literal(node.end, node.end, "int", 0))
        )

    def first_value(self, node: nodes.Declarator, base: Type) -> FirstValue:
        blank = self._array(node, base) if node.is_array else FirstValue(self.default(node, base))
        if node.value is None:
            return blank
        if isinstance(node.value, nodes.ListLiteral) and node.is_array:
            # A list that is too long is the one mistake, and not each use of its last positions.
            length = blank.length and max(blank.length, len(node.value.elements))
            return FirstValue(self._listed(node.value, base, blank), length)
        value = self.assigned(node.value, blank.value, node.name.text)
        # A built-in fills the array as it is, but another array brings its own length.
        return FirstValue(value, blank.length if isinstance(node.value, nodes.Call) else None)

    def _array(self, node: nodes.Declarator, base: Type) -> FirstValue:
        size, length = self._size(node), None
        if isinstance(size, typed.Constant) and size.type is INT:
            try:
                length = containers.checked_length(size.value)
            except Fault as fault:
                self._reporter.fault(size, fault)
        make = Operation(Opcode.NEW_ARRAY, "f(a, b)", array_of(base), f=containers.new_array)
        operands = size, self.default(node, base)
        return FirstValue(typed.Apply(size.start, size.end, make.result, make, operands), length)

    def _size(self, node: nodes.Declarator) -> typed.Expression:
        if node.size is not None:
            return self._expressions.converted(node.size, INT)
        if isinstance(node.value, nodes.ListLiteral):
            return typed.Constant(node.value.start, node.value.end, INT, len(node.value.elements))
        if self._rules.COPIES_ARRAYS:
            return typed.Constant(node.start, node.end, INT, 1)
        return self._reporter.error(
            "array-size", node, message("types.array-needs-size", name=node.name.text)
        )

    def _listed(self, listed: nodes.ListLiteral, base: Type, blank: FirstValue) -> typed.Expression:
        converted = [self._expressions.converted(element, base) for element in listed.elements]
        values, held = tuple([owned(self._rules, value) for value in converted]), blank.value.type
        built = typed.Build(listed.start, listed.end, held, values)
        if blank.length == len(values):
            return built
        exact = not self._rules.COPIES_ARRAYS
        if blank.length is not None and (fault := containers.list_misfit(blank.length, len(values), exact)):
            self._reporter.fault(listed, fault)
        fill = Operation(Opcode.NEW_ARRAY, f"f(a, b, {exact})", held, f=containers.starting_with)
        return typed.Apply(listed.start, listed.end, held, fill, (blank.value, built))

    def assigned(self, node: nodes.Expression, current: typed.Expression, target: str) -> typed.Expression:
        """Checks the value for a target that now holds `current`."""
        rules, expressions, held = self._rules, self._expressions, current.type
        if filled := expressions.builtins.as_filler(node, current, target):
            return filled
        if held is UNKNOWN and isinstance(node, nodes.ListLiteral):
            expressions.builtins.skip(node.elements)
            return typed.invalid(node)
        value = expressions.expression(node)
        if rules.STARTS_UNSET:
            return value
        if held.kind == "array" and not rules.COPIES_ARRAYS and value.type is not UNKNOWN:
            return self._reporter.error("type-mismatch", node, message("types.assign-array", name=target))
        return owned(rules, expressions.operators.convert(value, held, receiver=target))

    def assignment(self, node: nodes.Assignment) -> typed.Statement:
        places = self._expressions.places
        target = places.target(node.target, also_read=node.operator is not None)
        current, name = typed.Current(target.start, target.end, target.type), self._reporter.text(node.target)
        if node.operator:
            return typed.Assign(
                node.start, node.end, target, self._updated(node, node.operator, current, name)
            )
        value = self.assigned(node.value, current, name)
        if target.type is UNKNOWN:
            self.note_undeclared(node, value.type)
        if (
            self._rules.COPIES_ARRAYS
            and target.type.kind == "array"
            and not isinstance(node.value, nodes.Call)
        ):
            places.may_resize(target)
        return typed.Assign(node.start, node.end, target, value)

    def _updated(
        self, node: nodes.Assignment, operator: nodes.Operator, current: typed.Current, target: str
    ) -> typed.Expression:
        expressions = self._expressions
        operand = expressions.builtins.as_filler(node.value, current, target) or expressions.expression(
            node.value
        )
        result = expressions.operators.operate(Span(node.start, operand.end), operator, current, operand)
        return expressions.operators.convert(result, current.type, receiver=target)

    def note_undeclared(self, node: nodes.Assignment, held: Type) -> None:
        """Keeps what the target is given, if it is a name that means nothing."""
        unresolved = self._reporter.facts.unresolved
        if unresolved and unresolved[-1].name is node.target:
            unresolved[-1] = unresolved[-1]._replace(assigned=(node, held))
