"""Diagnostics as text for a terminal."""

import unicodedata
from collections.abc import Iterator, Sequence

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.source.text import Text

_COLOURS = {"error": "1;31", "warning": "1;33", "information": "1;34", "hint": "1;36"}
# Characters shown on each side of the marker, in a very long line.
_CONTEXT = 100
_STACK_ENDS = 5


def printable(text: str) -> str:
    """Replaces control characters, so that a student's text cannot steer the teacher's terminal."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else " " if char.isspace() else "\ufffd" for char in text)


class TerminalFormat:
    def __init__(self, path: str, text: Text, locale: str, colour: bool = False) -> None:
        self._path = printable(path)
        self._text = text
        self._locale = locale
        self._colour = colour

    def place(self, offset: int) -> str:
        line, column = self._text.position(offset)
        return f"{self._path}:{line + 1}:{column + 1}"

    def diagnostic(self, found: Diagnostic) -> str:
        heading = self._painted(
            f"{self._say(message(f'cli.{found.severity}'))}[{found.code}]", found.severity
        )
        lines = [f"{self.place(found.start)}: {heading}: {self._say(found.message)}", *self._excerpt(found)]
        if found.hint:
            lines.append(self._aside("hint", self._say(found.hint)))
        lines += [
            self._aside("note", f"{self.place(at)}: {self._say(text)}") for at, _, text in found.related
        ]
        lines += [self._aside("fix", self._say(fix.title)) for fix in found.fixes]
        return "\n".join(lines) + "\n"

    def stack(self, entries: Sequence[tuple[str | None, int]]) -> str:
        def line(function: str | None, offset: int) -> Message:
            key = "runtime.at-top-level" if function is None else "runtime.in-function"
            return message(key, name=function, place=self.place(offset))

        hidden = len(entries) - 2 * _STACK_ENDS
        shown = entries if hidden < 2 else [*entries[:_STACK_ENDS], *entries[-_STACK_ENDS:]]
        lines = [line(*entry) for entry in shown]
        if hidden >= 2:
            lines.insert(_STACK_ENDS, message("runtime.more-calls", count=hidden))
        return "".join(f"  {self._say(said)}\n" for said in lines)

    def _excerpt(self, found: Diagnostic) -> Iterator[str]:
        number = self._text.line_of(found.start)
        start, end = self._text.line_span(number)
        cuts = start, min(found.start, end), min(found.end, end), end
        before, marked, after = (self._text.slice(*cuts[at : at + 2]) for at in range(3))
        before = before if len(before) <= _CONTEXT else "…" + before[-_CONTEXT:]
        if len(marked) > _CONTEXT:
            marked, after = marked[:_CONTEXT], "…"
        after = after if len(after) <= _CONTEXT else after[:_CONTEXT] + "…"
        before, marked, after = (printable(part.replace("\t", "    ")) for part in (before, marked, after))
        margin = f"{number + 1:>5}"
        yield f"{margin} | {before}{marked}{after}"
        marker = self._painted("^" * max(1, _width(marked)), found.severity)
        yield f"{' ' * len(margin)} | {' ' * _width(before)}{marker}"

    def _aside(self, kind: str, text: str) -> str:
        return f"      = {self._say(message(f'cli.{kind}'))}: {text}"

    def _say(self, text: Message) -> str:
        return printable(render(text, self._locale))

    def _painted(self, text: str, severity: str) -> str:
        return f"\x1b[{_COLOURS[severity]}m{text}\x1b[0m" if self._colour else text


def _width(text: str) -> int:
    wide = sum(unicodedata.east_asian_width(char) in "WF" for char in text)
    return len(text) + wide - sum(unicodedata.combining(char) > 0 for char in text)
