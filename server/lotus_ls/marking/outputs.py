"""Compares what a program printed with what it should have, and shows the difference."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import islice

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import message
from lotus_ls.marking.model import CaseFailure

_CONTEXT_LINES = 2
# Matching is quadratic, so only this many lines from the first difference are compared.
_MATCHED_LINES = 200
_SHOWN_LINES = 30
# A long stretch of either side must leave room for the other.
_STRETCH_LINES = 10
_SHOWN_COLUMNS = 120
# At least this much of a line is shown from where it first differs.
_COLUMNS_AFTER = 20

# A line of the diff begins with one of these.
EXPECTED_SIGN, PRINTED_SIGN, _SHARED_SIGN = "- ", "+ ", "  "


def significant_lines(text: str) -> list[str]:
    """Leaves out what a student cannot see: line ends, trailing blanks, and how an accent is stored."""
    lines = [line.rstrip(" \t") for line in re.split(r"\r\n|\r|\n", unicodedata.normalize("NFC", text))]
    while lines and not lines[-1]:
        lines.pop()
    return lines


def compare(expected_text: str, printed_text: str, locale: str) -> CaseFailure | None:
    expected, printed = significant_lines(expected_text), significant_lines(printed_text)
    if expected == printed:
        return None
    first = _first_difference(expected, printed)
    start = max(0, first - _CONTEXT_LINES)
    end = first + _MATCHED_LINES
    lines = list(islice(_diff(expected[start:end], printed[start:end], start), _SHOWN_LINES + 1))
    if len(lines) > _SHOWN_LINES or max(len(expected), len(printed)) > end:
        counts = message("marking.more-lines", expected=len(expected), printed=len(printed))
        lines[_SHOWN_LINES:] = [render(counts, locale)]
    legend = render(message("marking.legend"), locale)
    heading = message("marking.wrong-output", line=first + 1) if printed else message("marking.no-output")
    return CaseFailure("wrong-output", heading, (legend, *lines))


def is_right_so_far(expected_text: str, printed_text: str) -> bool:
    expected, printed = ("\n".join(significant_lines(text)) for text in (expected_text, printed_text))
    return expected.startswith(printed)


def _first_difference(expected: Sequence[str], printed: Sequence[str]) -> int:
    pairs = enumerate(zip(expected, printed, strict=False))
    return next((at for at, (one, other) in pairs if one != other), min(len(expected), len(printed)))


def _diff(expected: list[str], printed: list[str], skipped: int) -> Iterator[str]:
    def shown(sign: str, lines: list[str], start: int, end: int, column: int = 0) -> Iterator[str]:
        for at in range(start, min(end, start + _STRETCH_LINES)):
            text = _visible(lines[at], column if at == start else 0)
            yield f"{sign}{skipped + at + 1:>4} | {text}".rstrip()
        if end > start + _STRETCH_LINES:
            yield f"{sign}   …"

    matcher = SequenceMatcher(None, expected, printed, autojunk=False)
    for number, group in enumerate(matcher.get_grouped_opcodes(_CONTEXT_LINES)):
        if number:
            yield "     …"
        for kind, start, end, printed_start, printed_end in group:
            if kind == "equal":
                yield from shown(_SHARED_SIGN, printed, printed_start, printed_end)
                continue
            column = _first_difference(expected[start], printed[printed_start]) if kind == "replace" else 0
            yield from shown(EXPECTED_SIGN, expected, start, end, column)
            yield from shown(PRINTED_SIGN, printed, printed_start, printed_end, column)


def _visible(line: str, column: int) -> str:
    """Gives the part of a line that is around `column`."""
    start = 0 if column < _SHOWN_COLUMNS - _COLUMNS_AFTER else column - _SHOWN_COLUMNS // 2
    part = line[start : start + _SHOWN_COLUMNS]
    part = "".join(map(_spelled_out, part))
    return ("…" if start else "") + part + ("…" if len(line) > start + _SHOWN_COLUMNS else "")


def _spelled_out(character: str) -> str:
    """An invisible character may be the whole difference."""
    return character if character.isprintable() else character.encode("unicode_escape").decode()
