"""Splits any text into tokens, those of other languages included. No token spans lines."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from lotus_lang.parsing.recovery.draft import to_str
from lotus_lang.parsing.recovery.vocabulary import Vocabulary

Kind = Literal["word", "number", "string", "symbol", "text", "end"]

# Roughly a letter, digit or underscore in UTF-8: what lies in the blocks of the alphabets.
LETTER = (
    rb"(?:\w|\xc2[\xaa\xb5\xba]|(?!\xc3[\x97\xb7])[\xc3-\xdf][\x80-\xbf]|[\xe0\xe1\xe4-\xed][\x80-\xbf]{2})"
)
_TOKEN = (
    rb"(?P<line>[\r\n])[ \t\f\r\n]*|(?P<skipped>%b[^\r\n]*|[ \t\f]{8,})"
    rb"|(?P<number>[0-9]+(?:\.[0-9]+)?(?!%b))|(?P<word>(?:%b)++|%b)"
    rb"""|(?P<string>"[^"\r\n]*"|'[^'\r\n]*')"""
    rb"|(?P<symbol>[=!]==|[-+*/%%:=!<>]=|<[->]|=[<>]|&&|\|\||\+\+|--|\*\*|/[/*]"
    rb"|[\xc2-\xf4][\x80-\xbf]*|[^ \t\f])"
)
_TEXT_END = re.compile(rb"[^\r\n]*?(?=\)[ \t]*;)|[^\r\n]*(?=\))|[^\r\n]*")
_TEXT_PART = re.compile(rb"(?P<text>(?:[^\\$]++|\\.?)++)|\$(?P<code>[^$]*)(?P<close>\$)?")


class RoughToken(NamedTuple):
    kind: Kind
    text: str
    start: int
    end: int
    starts_line: bool = False


def tokenize(
    words: Vocabulary, data: bytes, start: int, end: int, starts_line: bool = True
) -> Iterator[RoughToken]:
    """Leaves comments out."""
    pattern = _pattern(words)
    printing = False
    while found := pattern.search(data, start, end):
        start = found.end()
        kind = found.lastgroup
        if kind == "line":
            starts_line = True
        elif kind != "skipped":
            text = to_str(found.group())
            yield RoughToken(kind, text, found.start(), start, starts_line)  # type: ignore[arg-type]
            starts_line = False
            if printing and text == "(" and (raw := _TEXT_END.match(data, start, end)):
                yield from _print_text(words, data, start, raw.end())
                start = raw.end()
            printing = text in words.habits.raw_text_after


@cache
def _pattern(words: Vocabulary) -> re.Pattern[bytes]:
    opener = words.language.block_open
    # A block word that starts with a sign, and its misspellings.
    marked = re.escape(opener[0].encode()) + rb"+\w+" if opener[1:] and not opener.isalpha() else b"(?!)"
    return re.compile(_TOKEN % (re.escape(words.language.comment.encode()), LETTER, LETTER, marked))


def _print_text(words: Vocabulary, data: bytes, start: int, end: int) -> Iterator[RoughToken]:
    for part in _TEXT_PART.finditer(data, start, end):
        if part.group("text"):
            yield RoughToken("text", to_str(part.group()), *part.span())
            continue
        yield RoughToken("symbol", "$", part.start(), part.start() + 1)
        yield from tokenize(words, data, *part.span("code"), starts_line=False)
        if part.group("close"):
            yield RoughToken("symbol", "$", *part.span("close"))
