"""JSON that is kept as text between requests, since encoding a long answer is most of its cost."""

import json
import re
from collections.abc import Iterable
from typing import NamedTuple

from lotus_ls.lsp import Json

# Within a string the quotes would be escaped, so this matches only a position's line.
_LINE = re.compile(r'(?<="line":)(\d+)')
_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Encoded(str):
    """A result that is JSON text already, in ASCII."""


class Movable(NamedTuple):
    """Elements of an array, with their lines counted from some first line."""

    template: str
    lines: tuple[int, ...]

    def at(self, first_line: int) -> str:
        return self.template % tuple([first_line + each for each in self.lines])


def movable(elements: list[Json], first_line: int) -> Movable:
    pieces = _LINE.split(_encode(elements)[1:-1].replace("%", "%%"))
    return Movable("%d".join(pieces[::2]), tuple([int(each) - first_line for each in pieces[1::2]]))


def array(runs: Iterable[str]) -> Encoded:
    return Encoded(f"[{','.join(filter(None, runs))}]")
