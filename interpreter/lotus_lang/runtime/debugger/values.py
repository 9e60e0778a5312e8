"""Shows a program's values to the user, and finds where they are kept."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.diagnostics.model import message
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import Type
from lotus_lang.runtime.debugger.clock import Clock
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.display import Room, ValueWriter, actual_type
from lotus_lang.runtime.expressions import python_name
from lotus_lang.values.containers import deep_copy

# Reading an address gives this if nothing has been put there,
UNSET = object()
# and this if its call is not in progress.
GONE = object()
_PREVIEW = Room(container=80, scalar=1000)
_WHOLE_CONTAINER = _PREVIEW._replace(container=1_000_000)
_WHOLE_SCALAR = _PREVIEW._replace(scalar=None)


class CallIdentity(NamedTuple):
    """Tells one call from all others, even from those that take its place later."""

    depth: int
    entered: int


class Address(NamedTuple):
    """Says where a value is kept, in a way that means the same in every replay."""

    key: str
    # A global belongs to no call.
    call: CallIdentity | None = None
    # The positions of the elements and fields that lead from the variable to the value.
    path: tuple[int, ...] = ()

    def read(self, clock: Clock) -> Any:
        variables = clock.globals
        if self.call:
            depth, entered = self.call
            if depth >= len(clock.calls) or clock.calls[depth].entered != entered:
                return GONE
            variables = clock.calls[depth].variables
        content = variables.get(self.key, UNSET)
        for position in self.path:
            content = content[position] if type(content) is list and position < len(content) else UNSET
        return content

    def write(self, clock: Clock, content: Any) -> None:
        if type(content) is list:
            # In place, so that a view of it stays true.
            self.read(clock)[:] = deep_copy(content)
        elif self.path:
            self._replace(path=self.path[:-1]).read(clock)[self.path[-1]] = content
        else:
            (clock.calls[self.call.depth].variables if self.call else clock.globals)[self.key] = content

    def part(self, position: int) -> "Address":
        return self._replace(path=(*self.path, position))


def address_of(symbol: Symbol, clock: Clock, depth: int) -> Address:
    return Address(
        python_name(symbol), None if symbol.is_global else CallIdentity(depth, clock.calls[depth].entered)
    )


def are_same(one: Any, other: Any) -> bool:
    """Compares as `==` does, except that 1 is not 1.0, and a NaN is itself."""
    return type(one) is type(other) and bool(one == other or (one != one and other != other))


class Value(NamedTuple):
    name: str
    # How the program's language would name it.
    expression: str
    declared: Type
    content: Any
    # None for what was only worked out.
    address: Address | None = None
    is_constant: bool = False

    @property
    def type(self) -> Type:
        return actual_type(self.declared, self.content)

    def changeable_address(self) -> Address:
        if self.is_constant:
            raise Refusal(message("debugger.constant", name=self.expression or self.name))
        if self.address is None:
            raise Refusal(message("debugger.not-a-variable", text=self.name))
        return self.address


class Display:
    def __init__(self, analysis: Analysis) -> None:
        self._rules = analysis.rules
        self._writer = ValueWriter(analysis)

    def type_name(self, value: Value) -> str:
        if value.type.kind == "array":
            return f"{self._rules.type_name(value.type.element)}[{len(value.content)}]"
        return self._rules.type_name(value.type)

    def printed(self, value: Value) -> str:
        """Gives what the program would print."""
        return self._writer.printed(value.declared, value.content, _PREVIEW)

    def text(self, value: Value, is_whole: bool = False) -> str:
        """Gives the value as printed, but with text in quotes, and with what is long cut short."""
        whole = _WHOLE_CONTAINER if value.type.is_container else _WHOLE_SCALAR
        return self._writer.text(value.declared, value.content, whole if is_whole else _PREVIEW)

    def parts(self, value: Value, positions: range) -> Iterator[Value]:
        """Gives an array's elements or a struct's fields."""
        dot = "." if value.type.kind == "struct" else ""
        for position, name, held in self._writer.parts(value.type, positions):
            yield Value(
                name,
                value.expression and value.expression + dot + name,
                held,
                value.content[position],
                value.address and value.address.part(position),
                value.is_constant,
            )
