"""Judges how far the indentation of some lines can be trusted, and how wide their tabs were meant to be."""

from itertools import pairwise
from typing import NamedTuple

from lotus_lang.language import Language

# The usual width comes first, and wins a tie.
_TAB_WIDTHS = (4, 8, 2, 3)
# One slip puts this many lines out of step at most.
_FEW_FAULTS = 1
# A long text may have one such line in this many besides.
_LINES_PER_FAULT = 12


class Tidiness(NamedTuple):
    tab_width: int
    # Bodies are indented, and nearly every line is where the one above leads one to expect.
    is_tidy: bool


def tidiness(language: Language, text: bytes) -> Tidiness:
    comment = language.comment.encode()
    lines = [code for line in text.splitlines() if (code := line.partition(comment)[0].rstrip())]
    widths = _TAB_WIDTHS if b"\t" in text else _TAB_WIDTHS[:1]
    faults = {width: _faults(language, lines, width) for width in widths}
    width = min(widths, key=faults.__getitem__)
    is_indented = any(line[:1].isspace() for line in lines)
    return Tidiness(width, is_indented and faults[width] <= _FEW_FAULTS + len(lines) // _LINES_PER_FAULT)


def _faults(language: Language, lines: list[bytes], width: int) -> int:
    opener, closer = language.block_open.encode(), language.block_close.encode()
    endings = (language.statement_end.encode(), closer)
    found = 0
    for above, line in pairwise(lines):
        step = _depth(line, width) - _depth(above, width)
        if above.endswith(opener):
            found += step != 0 if line.lstrip().startswith(closer) else step <= 0
        elif above.endswith(endings):
            found += step >= 0 if line.lstrip().startswith(closer) else step != 0
    return found


def _depth(line: bytes, width: int) -> int:
    return len(line[: len(line) - len(line.lstrip())].expandtabs(width))
