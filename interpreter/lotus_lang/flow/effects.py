"""What a piece of code does by itself. What its calls add to that is in `summaries`."""

from collections.abc import Iterator

from lotus_lang.program import typed
from lotus_lang.program.opcodes import USES_CONSOLE, Opcode
from lotus_lang.program.symbols import Key
from lotus_lang.program.types import UNKNOWN


class Effects:
    __slots__ = (
        "assigns",
        "calls",
        "changes",
        "elements",
        "has_errors",
        "operations",
        "reads",
        "resizes",
        "uses_console",
    )

    def __init__(self, *code: typed.Node) -> None:
        self.reads: set[Key] = set()
        # The variables that get a whole new value, and those of which only a part changes.
        self.assigns: set[Key] = set()
        self.changes: set[Key] = set()
        # Those of `changes` that hold an array which is resized.
        self.resizes: tuple[Key, ...] = ()
        self.calls: list[typed.Call] = []
        # Outer ones come first. Those that were folded into a constant count too.
        self.operations: list[typed.Apply] = []
        self.elements: list[typed.Element] = []
        self.uses_console = False
        # An expression with an error is not in the typed program, so nobody knows what it does.
        self.has_errors = False
        for node in code:
            self._visit(node, None)

    @property
    def variables(self) -> set[Key]:
        return self.reads | self.assigns | self.changes

    @property
    def has_unseen_writes(self) -> bool:
        """Tells whether it may write more than `assigns` and `changes` say."""
        return bool(self.calls) or self.has_errors

    def _visit(self, node: typed.Node, assigned: Key | None) -> None:
        """`assigned` is the variable that a `Current` inside the node stands for, or for a part of."""
        # It runs on every node of a file, and this is twice as quick as `match`.
        if type(node) is typed.Load:
            self.reads.add(node.symbol.key)
        elif type(node) is typed.Constant:
            if type(node.origin) is typed.Apply:
                self._visit(node.origin, None)
            elif node.type is UNKNOWN:
                self.has_errors = True
        elif type(node) is typed.Apply:
            self.operations.append(node)
            if not node.operation.is_pure:
                self._note_impure(node)
            for operand in node.operands:
                self._visit(operand, assigned)
        elif type(node) is typed.Assign:
            self._visit(node.value, self._write(node.target))
        elif type(node) is typed.Current and assigned:
            self.reads.add(assigned)
        else:
            if type(node) is typed.Call:
                self.calls.append(node)
            elif type(node) is typed.Element:
                self.elements.append(node)
            for child in typed.children(node):
                self._visit(child, assigned)

    def _note_impure(self, node: typed.Apply) -> None:
        opcode = node.operation.opcode
        self.uses_console |= opcode in USES_CONSOLE
        if opcode is Opcode.RESIZE and (resized := typed.variable_of(node.operands[0])):
            self.changes.add(resized.key)
            self.resizes += (resized.key,)

    def _write(self, target: typed.Expression) -> Key | None:
        place = target
        while isinstance(place, (typed.Element, typed.Member)):
            if isinstance(place, typed.Element):
                self.elements.append(place)
                self._visit(place.position, None)
            place = place.container
        if not isinstance(place, typed.Load):
            self._visit(place, None)
            return None
        (self.assigns if place is target else self.changes).add(place.symbol.key)
        return place.symbol.key


def has_effects(*code: typed.Node) -> bool:
    """Tells whether evaluating expressions may do more than give values. Any call may."""
    return any(
        isinstance(node, typed.Call) or (isinstance(node, typed.Apply) and not node.operation.is_pure)
        for node in typed.walk(*code)
    )


def shared_arguments(call: typed.Call) -> Iterator[tuple[int, Key]]:
    """Yields the position and variable of each argument that changes if its parameter does."""
    for position, argument in enumerate(call.arguments):
        # In a language that copies arrays, the argument is the copy and no variable.
        variable = typed.variable_of(argument)
        if variable and (position in call.written_back or argument.type.is_container):
            yield position, variable.key
