"""Diagnostics as text for a terminal."""

import unicodedata
from collections.abc import Iterator

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.source.text import Text

_COLOURS = {"error": "1;31", "warning": "1;33", "information": "1;34", "hint": "1;36"}
# Characters shown on each side of the marker, in a very long line.
_CONTEXT = 100
_LISTED_LINES = 8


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
        kind = f"{self.say(message(f'cli.{found.severity}'))}[{found.code}]"
        # What has no code, as the report of a Ctrl+C, is not a mistake.
        heading = f"{self._painted(kind, found.severity)}: " if found.code else ""
        lines = [f"{self.place(found.start)}: {heading}{self.say(found.message)}", *self._excerpt(found)]
        if found.hint:
            lines.append(self._aside("hint", self.say(found.hint)))
        lines += [self._aside("note", note) for note in self._notes(found)]
        lines += [self._aside("fix", self.say(fix.title)) for fix in found.fixes]
        return "\n".join(lines) + "\n"

    def _notes(self, found: Diagnostic) -> Iterator[str]:
        """Gives each related place a line, but lists on one the places that only repeat the error."""
        repeats = [label for label in found.related if label.repeats == found.code]
        for label in found.related:
            if label.repeats != found.code or len(repeats) == 1:
                yield f"{self.place(label.start)}: {self.say(label.message)}"
        if len(repeats) > 1:
            numbers = [*dict.fromkeys(str(self._text.line_of(label.start) + 1) for label in repeats)]
            listed = ", ".join(numbers[:_LISTED_LINES] + ["…"] * (len(numbers) > _LISTED_LINES))
            yield self.say(
                message("unknown.on-lines" if len(numbers) > 1 else "unknown.on-line", lines=listed)
            )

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
        return f"      = {self.say(message(f'cli.{kind}'))}: {text}"

    def say(self, text: Message) -> str:
        return printable(render(text, self._locale))

    def _painted(self, text: str, severity: str) -> str:
        return f"\x1b[{_COLOURS[severity]}m{text}\x1b[0m" if self._colour else text


def _width(text: str) -> int:
    wide = sum(unicodedata.east_asian_width(char) in "WF" for char in text)
    return len(text) + wide - sum(unicodedata.combining(char) > 0 for char in text)
