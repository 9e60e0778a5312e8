"""Writes a program's values for the user to read, in the debugger and in the report of a failure."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.dispatch import show_for
from lotus_lang.program.operations import as_function
from lotus_lang.program.symbols import struct_key
from lotus_lang.program.types import CHAR, LETTER, PYTHON_TYPES, Type

_SEPARATOR = ", "
_ESCAPES = str.maketrans({"\n": "\\n", "\r": "\\r", "\t": "\\t"})


class Room(NamedTuple):
    """Says after how many characters a value is cut short."""

    container: int
    # None leaves every scalar whole.
    scalar: int | None


class Part(NamedTuple):
    """An element, named as in `[2]`, or a field."""

    position: int
    name: str
    type: Type


def actual_type(declared: Type, content: Any) -> Type:
    return PYTHON_TYPES[type(content)] if declared.kind == "dynamic" else declared


class ValueWriter:
    def __init__(self, analysis: Analysis) -> None:
        self._rules = analysis.rules
        self._environment = analysis.environment

    def printed(self, declared: Type, content: Any, room: Room) -> str:
        """Gives what the program would print. Only a container is cut short."""
        held = actual_type(declared, content)
        show = None if held.is_container else show_for(self._rules, held)
        return str(as_function(show)(content)) if show else self._listed(held, content, room)

    def text(self, declared: Type, content: Any, room: Room) -> str:
        """Gives the value as printed, but with text in quotes, and with what is long cut short."""
        text = self.printed(declared, content, room)
        if declared.is_container:
            return text
        is_text = type(content) is str
        if room.scalar is not None and len(text) > room.scalar:
            # A number keeps its last digits, or it would look like one with a cut fraction.
            half = room.scalar // 2
            text = text[: room.scalar] + "…" if is_text else text[:half] + "…" + text[-half:]
        if not is_text:
            return text
        quote = "'" if declared in (CHAR, LETTER) else '"'
        return quote + (text.translate(_ESCAPES) if text or quote == '"' else "\\0") + quote

    def parts(self, held: Type, positions: range) -> Iterator[Part]:
        if held.kind == "array":
            return (Part(position, f"[{position}]", held.element) for position in positions)
        fields = self._environment[struct_key(held.name)].members
        return (Part(position, fields[position].name, fields[position].type) for position in positions)

    def _listed(self, held: Type, content: list[Any], room: Room) -> str:
        is_array, left = held.kind == "array", room.container
        pieces = []
        for part in self.parts(held, range(len(content))):
            if left <= 0:
                pieces.append("…")
                break
            text = self.text(part.type, content[part.position], room._replace(container=left))
            pieces.append(text if is_array else f"{part.name}: {text}")
            left -= len(pieces[-1]) + len(_SEPARATOR)
        listed = _SEPARATOR.join(pieces)
        return "[" + listed + "]" if is_array else "{" + listed + "}"
