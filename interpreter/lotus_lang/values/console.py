"""A program's input and output."""

import re
from collections.abc import Callable

from lotus_lang.diagnostics.model import Message, message

_WORD = r"\s*(\S+)\s*"
_DECIMAL_COMMA = r"\s*[+-]?[0-9]+,[0-9]+\s*"
# A number as people type it, for `re`.
NUMBER = r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"


class Console:
    """`next_line` gives a line without its line end, or None at the end of input.

    It must first show whatever was written, since that is the prompt. `note` takes remarks that are
    not the program's own output.
    """

    def __init__(
        self,
        next_line: Callable[[], str | None],
        write: Callable[[str], object],
        note: Callable[[Message], object],
    ) -> None:
        self.write = write
        self.note = note
        self._next_line = next_line
        self._line = ""
        self._taken = 0

    def word(self) -> str | None:
        while not (found := re.compile(_WORD).match(self._line, self._taken)):
            line = self._next_line()
            if line is None:
                return None
            self._line, self._taken = line, 0
        self._taken = found.end()
        return found.group(1)

    def line(self) -> str | None:
        """Gives what `word` left of its line, or else the next line."""
        rest = self._line[self._taken :]
        self._line, self._taken = "", 0
        return rest or self._next_line()


def decimal_comma(typed: str) -> Message | None:
    if not re.fullmatch(_DECIMAL_COMMA, typed):
        return None
    return message("runtime.decimal-comma", typed=typed.strip(), instead=typed.strip().replace(",", "."))
