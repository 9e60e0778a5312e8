"""Works out types again without reporting, to see whether code would be right if something were different."""

from collections.abc import Iterable, Mapping

from lotus_lang.checking import dispatch
from lotus_lang.checking.advice.outline import Node, Outline
from lotus_lang.checking.rules import Rules
from lotus_lang.program.symbols import Key, Symbol
from lotus_lang.program.types import BOOL, INT, UNKNOWN, VOID, Type
from lotus_lang.syntax import nodes


class Typing:
    """Whatever has an error inside it has the unknown type."""

    def __init__(self, rules: Rules, outline: Outline, supposed: Mapping[Key | int, Type]) -> None:
        """`supposed` has types for symbols by their keys, and for nodes by their `id`."""
        self._rules, self._outline, self._supposed = rules, outline, supposed
        self._known: dict[int, Type] = {}

    def supposing(self, held: Type, subjects: Iterable[Symbol | Node]) -> "Typing":
        keys = [subject.key if isinstance(subject, Symbol) else id(subject) for subject in subjects]
        return Typing(self._rules, self._outline, {**self._supposed, **dict.fromkeys(keys, held)})

    def of(self, node: nodes.Expression) -> Type:
        if id(node) not in self._known:
            self._known[id(node)] = self._supposed.get(id(node)) or self._worked_out(node)
        return self._known[id(node)]

    def _worked_out(self, node: nodes.Expression) -> Type:
        match node:
            case nodes.Literal():
                return self._rules.literal(node.kind, node.value)[0]
            case nodes.Name():
                symbol = self._outline.symbol(node)
                return self._supposed.get(symbol.key, symbol.type) if symbol else UNKNOWN
            case nodes.Group():
                return self.of(node.inner)
            case nodes.Unary():
                return self.result(node.operator.name, self.of(node.operand))
            case nodes.Binary():
                return self.result(node.operator.name, self.of(node.left), self.of(node.right))
            case nodes.Index():
                array = self.of(node.array)
                return array.element if array.kind == "array" else UNKNOWN
            case nodes.Field():
                return self.of(node.field) if self.of(node.record).kind == "struct" else UNKNOWN
            case nodes.Call() if builtin := self._rules.BUILTINS.get(node.function.text):
                return builtin.result or UNKNOWN
            case nodes.Call() if (
                called := self._outline.symbol(node.function)
            ) and called.kind == "function":
                return self.of(node.function)
        return UNKNOWN

    def result(self, operator: str, *operands: Type) -> Type:
        if UNKNOWN in operands or VOID in operands:
            return UNKNOWN
        operation = dispatch.operator_for(self._rules, operator, *operands)
        return operation.result if operation else UNKNOWN

    def fits(self, found: Type, wanted: Type) -> bool:
        if UNKNOWN in (found, wanted):
            return False
        return found == wanted or dispatch.conversion_for(self._rules, found, wanted) is not None

    def wanted(self, node: nodes.Expression) -> Type | None:
        """Gives the type that a whole expression must have where it stands, if there is just one."""
        outline = self._outline
        match outer := outline.parent(node):
            case nodes.If() | nodes.Loop():
                return BOOL
            case nodes.CountedLoop() | nodes.Index():
                return INT
            case nodes.Declarator() if node is outer.size:
                return INT
            case nodes.Declarator() if node is outer.value and self._rules.TYPES:
                return self.of(outer.name)
            case nodes.Assignment(operator=None) if node is outer.value and self._rules.TYPES:
                return self.of(outer.target)
            case nodes.Return() if function := outline.function(node):
                return self.of(function.name)
            case nodes.ListLiteral() if (array := self.wanted(outer)) and array.kind == "array":
                return array.element
            case nodes.Call() if self._rules.TYPES and (parameter := self.parameter(node)):
                return parameter.type
        return None

    def parameter(self, argument: nodes.Expression) -> Symbol | None:
        call = self._outline.parent(argument)
        if not isinstance(call, nodes.Call) or not (called := self._outline.symbol(call.function)):
            return None
        pairs = zip(call.arguments, called.members, strict=False)
        return next((parameter for given, parameter in pairs if given is argument), None)

    def adds_no_error(self, node: nodes.Expression) -> bool:
        """Tells whether it holds, as far as an error in another operand lets the checker see."""
        whole = self._outline.whole(node)
        while node is not whole and self.of(node) is not UNKNOWN:
            outer = self._outline.parent(node)
            assert isinstance(outer, nodes.Expression)
            if isinstance(outer, nodes.Binary) and UNKNOWN in (self.of(outer.left), self.of(outer.right)):
                return True
            node = outer
        return self.holds(node)

    def holds(self, node: nodes.Expression) -> bool:
        """Tells whether the whole expression around a node is right, and is right where it stands."""
        whole = self._outline.whole(node)
        found = self.of(whole)
        if wanted := self.wanted(whole):
            return self.fits(found, wanted)
        match outer := self._outline.parent(whole):
            case nodes.Assignment() if outer.operator:
                return (
                    self.result(outer.operator.name, self.of(outer.target), self.of(outer.value)) != UNKNOWN
                )
            case nodes.Assignment(value=value) | nodes.Declarator(value=value) if (
                value and value is not whole
            ):
                return self._receives(found, value)
            case nodes.Call():
                builtin = self._rules.BUILTINS.get(outer.function.text)
                is_taken_whole = bool(builtin and builtin.takes_container) and whole is outer.arguments[0]
                return found not in (UNKNOWN, VOID) and found.is_container == is_taken_whole
        return found is not UNKNOWN

    def _receives(self, held: Type, value: nodes.Expression) -> bool:
        if isinstance(value, nodes.ListLiteral):
            return held.kind == "array" and all(map(self.holds, value.elements))
        builtin = self._rules.BUILTINS.get(value.function.text) if isinstance(value, nodes.Call) else None
        return held is not UNKNOWN if builtin and builtin.as_filler else self.holds(value)
