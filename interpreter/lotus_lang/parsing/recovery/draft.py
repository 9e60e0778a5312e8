"""Holds the text as patched so far. Recovery works in its offsets; only results are the source's."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Sequence
from copy import copy
from functools import cached_property
from operator import attrgetter

from lotus_lang.diagnostics.model import Edit, apply_edits
from lotus_lang.language import Language
from lotus_lang.parsing.patches import Patch, PatchedText
from lotus_lang.parsing.recognizer import PAUSED, Checkpoint, recognize
from lotus_lang.parsing.recovery.tidiness import Tidiness, tidiness
from tree_sitter_grammars._binding import advance

# This much of a very long line is looked at, on each side of an offset.
LINE_REACH = 1000
# The indentation is judged by this much text on each side of the first error.
_LAYOUT_REACH = 2000
_offset = attrgetter("offset")


def to_bytes(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def to_str(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape")


class Draft(PatchedText):
    def __init__(
        self, language: Language, source: bytes, checkpoints: list[Checkpoint], first_error: int
    ) -> None:
        super().__init__(source)
        self.language = language
        self.checkpoints = checkpoints
        # This counts the bytes read to find states, which one huge token can make many.
        self.work = 0
        # This counts those read to find the uses of names.
        self.searched = 0
        self._states: dict[int, Checkpoint] = {}
        self._first_error = first_error

    def copy(self) -> "Draft":
        """Gives a draft that can be patched without changing this one."""
        other = copy(self)
        other.checkpoints, other._states = self.checkpoints.copy(), {}
        other.starts, other.ends = self.starts.copy(), self.ends.copy()
        return other

    def line_start(self, offset: int) -> int:
        low = max(0, offset - LINE_REACH)
        return max(self.data.rfind(b"\n", low, offset), self.data.rfind(b"\r", low, offset), low - 1) + 1

    def line_end(self, offset: int) -> int:
        high = min(len(self.data), offset + LINE_REACH)
        ends = (self.data.find(b"\n", offset, high), self.data.find(b"\r", offset, high))
        return min((end for end in ends if end >= 0), default=high)

    def indentation(self, offset: int) -> str:
        start = self.line_start(offset)
        line = self.data[start : self.line_end(start)]
        return line[: len(line) - len(line.lstrip(b" \t"))].decode()

    def depth(self, offset: int) -> int:
        """Says how far the line is indented."""
        indentation = self.indentation(offset)
        return len(indentation.expandtabs(self.tidiness.tab_width) if "\t" in indentation else indentation)

    @cached_property
    def tidiness(self) -> Tidiness:
        start = max(0, self._first_error - _LAYOUT_REACH)
        return tidiness(self.language, self.source[start : self._first_error + _LAYOUT_REACH])

    def newline(self) -> str:
        end = self.line_end(0)
        return next((ending for ending in ("\r\n", "\r") if self.data.startswith(ending.encode(), end)), "\n")

    def before(self, offset: int) -> Checkpoint:
        """Returns the state after the tokens that start before an offset, up to the first error."""
        if offset not in self._states:
            self._states[offset] = self._read_to(offset)
        return self._states[offset]

    def _read_to(self, offset: int) -> Checkpoint:
        index = bisect_right(self.checkpoints, offset, key=_offset) - 1
        start, state = self.checkpoints[index]
        if start == offset:
            return self.checkpoints[index]
        state, end, outcome = advance(self.language.id, state, self.data, start, offset)
        self.work += max(end, offset) - start
        if outcome != PAUSED:
            return self.checkpoints[index]
        reached = Checkpoint(end, state)
        if start < end <= offset:
            insort(self.checkpoints, reached, key=_offset)
        return reached

    def base(self, offset: int) -> Checkpoint:
        """Finds a state that no edit here can change: a lexer looks ahead to its line's end at most."""
        start = self.line_start(offset)
        found = self.before(start)
        if found.offset <= start:
            return found
        return self.checkpoints[bisect_right(self.checkpoints, start, key=_offset) - 1]

    def apply(self, edits: Sequence[Edit]) -> int:
        """Patches the text, and gives the recogniser's next outcome."""
        del self.checkpoints[bisect_right(self.checkpoints, self.line_start(edits[0].start), key=_offset) :]
        self._states.clear()
        for edit in reversed(edits):
            self._record(edit.start, edit.end, to_bytes(edit.text))
        self.data = apply_edits(self.data, edits)
        return recognize(self.language, self.data, self.checkpoints)

    def overlapped(self, start: int, end: int) -> range:
        """Numbers the patches that an edit of this stretch would cut into or cover."""
        first = bisect_right(self.ends, start)
        return range(first, max(first, bisect_left(self.starts, end)))

    def to_source(self, start: int, end: int) -> tuple[int, int]:
        if start == end:
            return self.source_end(start), self.source_end(start)
        return self.source_span(start, end)

    def _record(self, start: int, end: int, text: bytes) -> None:
        """Edits come last first, so `data` is still right before `start`; later text is in the patches."""
        hit = self.overlapped(start, end)
        first, last = hit.start, hit.stop
        shift = len(text) - (end - start)
        source_start = start if first == 0 else self.patches[first - 1].end + start - self.ends[first - 1]
        source_end = end if last == 0 else self.patches[last - 1].end + max(0, end - self.ends[last - 1])
        if hit and end < self.ends[last - 1]:
            text += self.patches[last - 1].text[end - self.starts[last - 1] :]
        if hit and self.starts[first] < start:
            text = self.patches[first].text[: start - self.starts[first]] + text
            start, source_start = self.starts[first], self.patches[first].start
        self.patches = (*self.patches[:first], Patch(source_start, source_end, text), *self.patches[last:])
        self.starts[first:] = [start, *(at + shift for at in self.starts[last:])]
        self.ends[first:] = [start + len(text), *(at + shift for at in self.ends[last:])]
