"""Formats with small edits, so that an editor's cursor, marks and breakpoints stay in place."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, apply_edits
from lotus_lang.formatting.gaps import Gap, LineBreak, gaps
from lotus_lang.formatting.layout import layout_of
from lotus_lang.formatting.tokens import tokens
from lotus_lang.language import Language
from lotus_lang.parsing.tree import parse
from lotus_lang.source.text import Text, changed_span


def format_edits(
    language: Language, dialect: str, source: bytes, indent: str = "    ", span: tuple[int, int] | None = None
) -> list[Edit] | None:
    """Returns edits in order, none overlapping, or None where the text has syntax errors.

    With `span`, only the lines that it touches change.
    """
    parsed = parse(language, dialect, source)
    if parsed.repair.patches:
        return None
    text = Text(source)
    line_end = text.line_end()
    start, end = _whole_lines(text, *span) if span else (0, len(source))
    return [
        edit
        for gap in gaps(source, tokens(parsed.tree.root_node, layout_of(language)), language, indent)
        if gap.start <= end and start <= gap.end
        for edit in _gap_edits(text, gap, line_end)
        if start <= edit.start and edit.end <= end
    ]


def format_source(
    language: Language, dialect: str, source: bytes, indent: str = "    ", span: tuple[int, int] | None = None
) -> bytes | None:
    """Returns the text with `format_edits` applied."""
    edits = format_edits(language, dialect, source, indent, span)
    return None if edits is None else apply_edits(source, edits)


def _whole_lines(text: Text, start: int, end: int) -> tuple[int, int]:
    """A selection that stops at the very start of a line does not take that line."""
    first, last = text.line_of(max(0, start)), text.line_of(max(0, start, end - 1))
    return text.line_span(first).start, text.line_span(last).end


def _gap_edits(text: Text, gap: Gap, line_end: str) -> Iterator[Edit]:
    """Trailing blanks, blank lines and indentation change apart, as a range may hold only one of them."""
    first, last = text.line_of(gap.start), text.line_of(gap.end)
    breaks_line = gap.line_break is not LineBreak.NONE
    if first == last or not (breaks_line or gap.start == 0):
        yield from _replace(text, gap.start, gap.end, (line_end if breaks_line else "") + gap.blanks)
        return
    last_start = text.line_starts[last]
    if breaks_line:
        yield from _replace(text, gap.start, text.line_span(first).end, "")
        if last > first + 1:
            keeps_blank_line = gap.line_break is LineBreak.KEEPS_BLANK_LINE
            kept_from = text.line_span(last - 1).end if keeps_blank_line else last_start
            yield from _replace(text, text.line_starts[first + 1], kept_from, "")
    else:
        yield Edit(0, last_start, "")
    yield from _replace(text, last_start, gap.end, gap.blanks)


def _replace(text: Text, start: int, end: int, new: str) -> Iterator[Edit]:
    old = text.slice(start, end)
    if old != new:
        same, _, _ = changed_span(old.encode(), new.encode())
        yield Edit(start + same, end, new[same:])
