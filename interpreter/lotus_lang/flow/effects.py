"""What a piece of code does by itself. What its calls add to that is in `summaries`."""

from collections.abc import Iterator

from lotus_lang.program import typed
from lotus_lang.program.opcodes import USES_CONSOLE, Opcode
from lotus_lang.program.symbols import Key
from lotus_lang.program.types import UNKNOWN


class Effects:
    __slots__ = ("assigns", "calls", "changes", "has_errors", "reads", "uses_console")

    def __init__(self, *code: typed.Node) -> None:
        self.reads: set[Key] = set()
        # The variables that get a whole new value, and those of which only a part changes.
        self.assigns: set[Key] = set()
        self.changes: set[Key] = set()
        self.calls: list[typed.Call] = []
        self.uses_console = False
        # An expression with an error is not in the typed program, so nobody knows what it does.
        self.has_errors = False
        self._visit_all(code, None)

    @property
    def variables(self) -> set[Key]:
        return self.reads | self.assigns | self.changes

    @property
    def has_unseen_writes(self) -> bool:
        """Tells whether it may write more than `assigns` and `changes` say."""
        return bool(self.calls) or self.has_errors

    def _visit(self, node: typed.Node, assigned: Key | None) -> None:
        """`assigned` is the variable that a `Current` inside the node stands for, or for a part of."""
        match node:
            case typed.Load():
                self.reads.add(node.symbol.key)
            case typed.Constant():
                self.has_errors |= node.type is UNKNOWN
            case typed.Apply():
                self._note_operation(node)
                self._visit_all(node.operands, assigned)
            case typed.Assign():
                self._visit(node.value, self._write(node.target))
            case typed.Current() if assigned:
                self.reads.add(assigned)
            case typed.Call():
                self.calls.append(node)
                self._visit_all(node.arguments, assigned)
            case _:
                self._visit_all(typed.children(node), assigned)

    def _visit_all(self, code: tuple[typed.Node, ...], assigned: Key | None) -> None:
        for node in code:
            self._visit(node, assigned)

    def _note_operation(self, node: typed.Apply) -> None:
        opcode = node.operation.opcode
        self.uses_console |= opcode in USES_CONSOLE
        if opcode is Opcode.RESIZE and (resized := typed.variable_of(node.operands[0])):
            self.changes.add(resized.key)

    def _write(self, target: typed.Expression) -> Key | None:
        place = target
        while isinstance(place, (typed.Element, typed.Member)):
            if isinstance(place, typed.Element):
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
