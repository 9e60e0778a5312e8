"""A text with its line index."""

import re
from bisect import bisect_left, bisect_right
from typing import Literal

from lotus_lang.source.spans import Span

# What a column counts: bytes, UTF-16 code units or characters.
Unit = Literal["utf-8", "utf-16", "utf-32"]

_LINE_END = re.compile(rb"\r\n|\r|\n")


def encode(text: str) -> bytes:
    """Gives UTF-8. Half a surrogate pair, which an editor can send, becomes one `?`."""
    return text.encode("utf-8", "replace")


def line_break_before(data: bytes, offset: int) -> str:
    """Gives the line end and indentation just before an offset, or nothing if that starts no line."""
    found = re.search(rb"(?:\r\n|\r|\n)[ \t]*\Z", data[max(0, offset - 200) : offset])
    return found[0].decode() if found else ""


class Text:
    """A text that never changes. Only LF, CRLF and CR end a line. Lines and columns count from 0."""

    __slots__ = ("data", "line_starts")

    def __init__(self, data: bytes, line_starts: list[int] | None = None) -> None:
        self.data = data
        self.line_starts = line_starts or [0, *(found.end() for found in _LINE_END.finditer(data))]

    def replace(self, start: int, end: int, new: bytes) -> "Text":
        data = self.data[:start] + new + self.data[end:]
        shift = len(data) - len(self.data)
        # One byte further on each side, as the edit may join or split a CRLF.
        before = self.line_starts[: max(1, bisect_left(self.line_starts, start))]
        after = self.line_starts[bisect_right(self.line_starts, end + 1) :]
        last = end + shift + 1
        ends = (found.end() for found in _LINE_END.finditer(data, max(0, start - 1), last + 1))
        return Text(data, [*before, *(at for at in ends if at <= last), *[at + shift for at in after]])

    def slice(self, start: int, end: int) -> str:
        return self.data[start:end].decode("utf-8", "replace")

    def line_of(self, offset: int) -> int:
        return bisect_right(self.line_starts, offset) - 1

    def line_span(self, line: int) -> Span:
        """Gives where a line starts and ends, without its line end."""
        start = self.line_starts[line]
        if line + 1 == len(self.line_starts):
            return Span(start, len(self.data))
        following = self.line_starts[line + 1]
        return Span(start, following - (2 if self.data.endswith(b"\r\n", start, following) else 1))

    def line(self, line: int) -> str:
        return self.slice(*self.line_span(line))

    def line_end(self) -> str:
        """Gives the line end that this text uses."""
        found = _LINE_END.search(self.data)
        return found.group().decode() if found else "\n"

    def position(self, offset: int, unit: Unit = "utf-32") -> tuple[int, int]:
        line = self.line_of(offset)
        before = self.data[self.line_starts[line] : offset]
        if unit == "utf-8" or before.isascii():
            return line, len(before)
        text = before.decode("utf-8", "replace")
        return line, len(text.encode("utf-16-le")) // 2 if unit == "utf-16" else len(text)

    def offset(self, line: int, column: int, unit: Unit = "utf-32") -> int:
        """Stops at the end of the line or the text. Inside a character, it gives that character's start."""
        if line >= len(self.line_starts):
            return len(self.data)
        start, end = self.line_span(line)
        content = self.data[start:end]
        if content.isascii():
            return min(start + column, end)
        width = {"utf-8": 1, "utf-16": 2, "utf-32": 4}[unit]
        codec = unit if width == 1 else f"{unit}-le"
        before = content.decode().encode(codec)[: column * width].decode(codec, "ignore")
        return start + len(before.encode())


def changed_span(old: bytes, new: bytes) -> tuple[int, int, int]:
    """Finds the start, old end and new end of the one stretch outside which both texts are equal."""
    old_view = memoryview(old)
    shortest = min(len(old), len(new))
    low, high = 0, shortest
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if new.startswith(old_view[low:middle], low) else (low, middle - 1)
    start = low
    low, high = 0, shortest - start
    while low < high:
        middle = (low + high + 1) // 2
        same = new.startswith(old_view[len(old) - middle : len(old) - low], len(new) - middle)
        low, high = (middle, high) if same else (low, middle - 1)
    return start, len(old) - low, len(new) - low
