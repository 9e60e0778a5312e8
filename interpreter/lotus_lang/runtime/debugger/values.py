"""Shows a program's values to the user, and finds where they are kept."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.dispatch import show_for
from lotus_lang.diagnostics.model import message
from lotus_lang.program.operations import as_function
from lotus_lang.program.symbols import Symbol, struct_key
from lotus_lang.program.types import CHAR, LETTER, PYTHON_TYPES, Type
from lotus_lang.runtime.debugger.clock import Clock
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.expressions import python_name
from lotus_lang.values.containers import deep_copy

# Reading an address gives this if nothing has been put there,
UNSET = object()
# and this if its call is not in progress.
GONE = object()
_PREVIEW_LENGTH = 80
_LONGEST_TEXT = 1000
_LONGEST_WHOLE_CONTAINER = 1_000_000
_SEPARATOR = ", "
_ESCAPES = str.maketrans({"\n": "\\n", "\r": "\\r", "\t": "\\t"})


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
        return PYTHON_TYPES[type(self.content)] if self.declared.kind == "dynamic" else self.declared

    def changeable_address(self) -> Address:
        if self.is_constant:
            raise Refusal(message("debugger.constant", name=self.expression or self.name))
        if self.address is None:
            raise Refusal(message("debugger.not-a-variable", text=self.name))
        return self.address


class Display:
    def __init__(self, analysis: Analysis) -> None:
        self._rules = analysis.rules
        self._environment = analysis.environment

    def type_name(self, value: Value) -> str:
        if value.type.kind == "array":
            return f"{self._rules.type_name(value.type.element)}[{len(value.content)}]"
        return self._rules.type_name(value.type)

    def printed(self, value: Value) -> str:
        """Gives what the program would print."""
        show = None if value.type.is_container else show_for(self._rules, value.type)
        return str(as_function(show)(value.content)) if show else self._preview(value, _PREVIEW_LENGTH)

    def text(self, value: Value, is_whole: bool = False, room: int = _PREVIEW_LENGTH) -> str:
        """Gives the value as printed, but with text in quotes, and with what is long cut short."""
        if value.type.is_container:
            return self._preview(value, _LONGEST_WHOLE_CONTAINER if is_whole else room)
        text = self.printed(value)
        if len(text) > _LONGEST_TEXT and not is_whole:
            text = text[:_LONGEST_TEXT] + "…"
        if type(value.content) is not str:
            return text
        quote = "'" if value.type in (CHAR, LETTER) else '"'
        return quote + (text.translate(_ESCAPES) if text or quote == '"' else "\\0") + quote

    def _preview(self, value: Value, room: int) -> str:
        is_array = value.type.kind == "array"
        pieces = []
        for part in self.parts(value):
            if room <= 0:
                pieces.append("…")
                break
            pieces.append(("" if is_array else f"{part.name}: ") + self.text(part, room=room))
            room -= len(pieces[-1]) + len(_SEPARATOR)
        listed = _SEPARATOR.join(pieces)
        return "[" + listed + "]" if is_array else "{" + listed + "}"

    def parts(self, value: Value, positions: range | None = None) -> Iterator[Value]:
        """Gives an array's elements or a struct's fields."""
        held = value.type
        fields = self._environment[struct_key(held.name)].members if held.kind == "struct" else ()
        for position in range(len(value.content)) if positions is None else positions:
            name = fields[position].name if fields else f"[{position}]"
            yield Value(
                name,
                value.expression and value.expression + ("." if fields else "") + name,
                fields[position].type if fields else held.element,
                value.content[position],
                value.address and value.address.part(position),
                value.is_constant,
            )
