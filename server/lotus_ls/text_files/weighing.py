"""Tells a note from a program, by weighing its code against its prose and its listings."""

import re
from collections.abc import Sequence

from lotus_ls.text_files.lines import Kind, Line, lines_of

# A hand-in may start with this many lines of names, dates and titles, each of at most this many words.
_HEADER_LINES = 10
_TITLE_WORDS, _LABELLED_WORDS = 10, 20
# This many words of prose weigh as much as a statement.
_WORDS_A_STATEMENT = 10
# Prose counts this many times where the code seems to be quoted in it: announced, or with prose around it.
_QUOTING = 3
_FEWEST_TOKENS = 6

_LABEL = re.compile(r"[\w.º()/ ]{1,30}(?::| -) +\S")
_BULLET = re.compile(r"[-*•]\s+\w|\w[.)]\s")
_EXAMPLE = re.compile(r"(?i)\b(?:exempl|example|przykład|sintaxe|syntax|składni)")
_FENCE = "```"
_CLASS = re.compile(r"\b[A-Z][A-Z_]+\b")
_LEXEME = re.compile(r"[^\W\d]\w*")
_NOTE_NAME = re.compile(
    r"(?i)read.?me|leia.?me|czytaj|enunciado|instru[ckç]|notes|notatk|anota[cç]|apontamento|tre[sś][cć]|polecen"
)


def is_note(text: str, name: str = "") -> bool:
    """A text that shows nothing either way, such as an empty one, is no note. `name` is its file's."""
    lines = list(lines_of(text))
    code = [index for index, line in enumerate(lines) if line.kind is Kind.CODE]
    if not code or _lists_tokens(lines):
        return bool(lines)
    if _NOTE_NAME.search(name) and _prose(lines):
        return True
    first, last = code[0], code[-1]
    start = _header_length(lines[:first])
    before, after = _prose(lines[start:first]), _prose(lines[first:])
    is_quoted = _FENCE in text or _announces_code(lines[:first])
    prose = before * (_QUOTING if is_quoted else 1) + after * (_QUOTING if is_quoted or before else 1)
    # Output that is pasted below a program does not count against it.
    strays = _count(Kind.OTHER, lines[first:last]) + _count(Kind.RECORD, lines[start:])
    statements = sum(max(1, lines[index].text.count(";")) for index in code)
    # Scraps tell for a program only as far as its statements vouch for them.
    scraps = min(_count(Kind.SCRAP, lines[first:]), statements)
    return prose + strays > statements + scraps / 2


def _count(kind: Kind, lines: Sequence[Line]) -> int:
    return sum(line.kind is kind for line in lines)


def _lists_tokens(lines: Sequence[Line]) -> bool:
    """Nearly every row has a class in capitals and one lexeme at most, and few end as statements do."""
    rows = [line.text for line in lines if _CLASS.search(line.text)]
    lexemes = [len(_LEXEME.findall(_CLASS.sub("", row))) for row in rows]
    return (
        len(lines) >= _FEWEST_TOKENS
        and sum(count <= 1 for count in lexemes) >= 0.8 * len(lines)
        and lexemes.count(1) >= len(lines) / 4
        and sum(row.endswith(";") for row in rows) <= len(lines) / 3
    )


def _announces_code(above: Sequence[Line]) -> bool:
    written = [line for line in above if line.kind is not Kind.SCRAP]
    has_colon = any(line.kind is Kind.SENTENCE and line.text.endswith(":") for line in written[-1:])
    return has_colon or any(_EXAMPLE.search(line.text) for line in written)


def _header_length(lines: Sequence[Line]) -> int:
    written = [index for index, line in enumerate(lines) if line.kind is not Kind.SCRAP]
    ends = (
        index
        for count, index in enumerate(written)
        if count == _HEADER_LINES or not _fits_header(lines[index])
    )
    return next(ends, len(lines))


def _fits_header(line: Line) -> bool:
    words = len(line.text.split())
    if _LABEL.match(line.text):
        return words <= _LABELLED_WORDS
    is_prose = line.kind is Kind.SENTENCE and (line.text.endswith((*".?!:;,",)) or _BULLET.match(line.text))
    return words <= _TITLE_WORDS and not is_prose


def _prose(lines: Sequence[Line]) -> float:
    sentences = (line.text for line in lines if line.kind is Kind.SENTENCE)
    return sum(max(1, len(text.split()) / _WORDS_A_STATEMENT) for text in sentences)
