"""Reads the comments that silence a code on one line, such as `# lotus-ls: ignore empty-block`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.source.spans import Span
from lotus_lang.source.text import Text

WORD = "ignore"
_MARK = b"lotus-ls:"
# Whatever follows the codes is the student's own remark.
_COMMAND = re.compile(rb"lotus-ls:[ \t]*ignore\b[ \t=:]*([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)?")


class Silencer(NamedTuple):
    at: Span
    codes: tuple[str, ...]
    # That is its own line or, if it stands alone, the next one.
    line: int


def silencers(text: Text, comment_marker: str) -> Iterator[Silencer]:
    if _MARK not in text.data:
        return
    marker, latest_line = comment_marker.encode(), -1
    for found in _COMMAND.finditer(text.data):
        line = text.line_of(found.start())
        if line == latest_line:
            continue
        latest_line = line
        before = text.data[text.line_starts[line] : found.start()].strip()
        if before.endswith(marker):
            codes = tuple(re.findall(r"[\w-]+", (found[1] or b"").decode()))
            yield Silencer(Span(*found.span()), codes, line + 1 if before == marker else line)
