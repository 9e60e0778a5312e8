"""Document symbols are kept as JSON text between requests, as editors ask for them after every edit.

For the 4,000 symbols of a 10,000-line file, an answer from kept text takes 5 ms. Building and encoding
lsprotocol's objects takes 64 ms, and encoding plain dictionaries alone takes 18 ms.
"""

import json
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lotus_lang.program.symbols import Key
from lotus_ls.lsp.conversion import converter

# Within a string the quotes would be escaped, so this matches only a position's line.
_LINE = re.compile(r'(?<="line":)\d+')
_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class JsonText(str):
    """A value that is JSON text already, in ASCII."""


def encoded(value: object) -> JsonText:
    return value if isinstance(value, JsonText) else JsonText(_encode(converter().unstructure(value)))


class Movable(NamedTuple):
    """Elements of an array, with their lines counted from some first line."""

    template: str
    lines: tuple[int, ...]

    def at(self, first_line: int) -> str:
        return self.template % tuple([first_line + line for line in self.lines])


def movable(elements: Sequence[object], first_line: int) -> Movable:
    text = ",".join(map(encoded, elements)).replace("%", "%%")
    return Movable(_LINE.sub("%d", text), tuple([int(line) - first_line for line in _LINE.findall(text)]))


def array(stretches: Iterable[str]) -> JsonText:
    return JsonText(f"[{','.join(filter(None, stretches))}]")


class ItemSymbols(NamedTuple):
    """An item's symbols, and all that they depend on besides its facts and its line."""

    keys: frozenset[Key]
    # These are those of its globals that an earlier item declares too.
    repeated: frozenset[Key]
    column: int
    elements: Movable
