"""A program's input and output."""

import re
from collections.abc import Callable

from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.values.faults import Remark

_WORD = r"\s*(\S+)\s*"
_DECIMAL_COMMA = r"\s*[+-]?[0-9]+,[0-9]+\s*"
_LONGEST_QUOTED = 60
# A number as people type it, for `re`.
NUMBER = r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"


class Console:
    """`next_line` gives a line without its line end, or None at the end of input.

    It must first show whatever was written, since that is the prompt. `note` is told of what goes
    wrong without stopping the program.
    """

    def __init__(
        self,
        next_line: Callable[[], str | None],
        write: Callable[[str], object],
        note: Callable[[Diagnostic], object],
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


def shortened(typed: str) -> str:
    typed = typed.strip()
    return typed if len(typed) <= _LONGEST_QUOTED else typed[:_LONGEST_QUOTED] + "…"


def misread(key: str, typed: str, name: str, value: str, hint: Message | None = None) -> Remark:
    """Says that `typed` gave the variable `name` another value than was meant. `key` says how."""
    typed = shortened(typed)
    text = message(key if typed else "notes.empty-line", typed=typed, name=name, value=value)
    return Remark("input-not-a-number", text, (decimal_comma(typed) or hint) if typed else None)
