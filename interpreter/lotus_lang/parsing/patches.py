"""Holds a text with its syntax errors patched over, and finds the way back to what the user wrote."""

from bisect import bisect_left, bisect_right
from typing import NamedTuple

from lotus_lang.diagnostics.model import Diagnostic

# A name made of underscores stands in for whatever it replaced: a reserved word or a run of symbols
# used as a name or, where it replaced nothing, a name or expression that is missing.
PLACEHOLDER = b"_"


class Patch(NamedTuple):
    """Replaces a stretch of the source. Spaces that pad `text` belong to no token."""

    start: int
    end: int
    text: bytes


class Repair(NamedTuple):
    """Says how to make a text parse. Patches are in order and do not overlap."""

    patches: tuple[Patch, ...] = ()
    diagnostics: tuple[Diagnostic, ...] = ()
    # These words were in code that had to be dropped, so the analysis does not call them undefined or unused.
    dropped_words: frozenset[str] = frozenset()


class PatchedText:
    def __init__(self, source: bytes, patches: tuple[Patch, ...] = ()) -> None:
        self.source = source
        self.patches = patches
        # These say where each patch lies in `data`.
        self.starts: list[int] = []
        self.ends: list[int] = []
        pieces = []
        taken = shift = 0
        for start, end, text in patches:
            pieces += [source[taken:start], text]
            self.starts.append(start + shift)
            shift += len(text) - (end - start)
            self.ends.append(end + shift)
            taken = end
        self.data = b"".join([*pieces, source[taken:]])

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """Says where a token or node came from. One that a patch inserted has no width."""
        source_start = self.source_start(start)
        return source_start, max(source_start, self.source_end(end))

    def source_start(self, offset: int) -> int:
        index = bisect_right(self.starts, offset) - 1
        if index < 0:
            return offset
        patch, past = self.patches[index], offset - self.ends[index]
        return patch.start if past < 0 else patch.end + past

    def source_end(self, offset: int) -> int:
        index = bisect_left(self.starts, offset) - 1
        return offset if index < 0 else self.patches[index].end + max(0, offset - self.ends[index])

    def patched_offset(self, source_offset: int) -> int:
        index = bisect_right(self.patches, source_offset, key=lambda patch: patch.start) - 1
        if index < 0:
            return source_offset
        past = source_offset - self.patches[index].end
        return self.starts[index] if past < 0 else self.ends[index] + past

    def is_patched(self, start: int, end: int) -> bool:
        """Says whether a patch lies in or touches this stretch of `data`."""
        index = bisect_left(self.ends, start)
        return index < len(self.starts) and self.starts[index] <= end
