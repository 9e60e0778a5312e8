"""Splits any text into tokens, those of other languages included. No token spans lines."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple, get_args

from lotus_lang.parsing.recovery.draft import to_str
from lotus_lang.parsing.recovery.punctuation import INTERPOLATION_MARK
from lotus_lang.parsing.recovery.vocabulary import Vocabulary

TokenKind = Literal["word", "number", "string", "symbol", "text", "end"]
# The pattern for tokens names its groups after their kinds. Its other groups match no token.
_KINDS: dict[str | None, TokenKind] = {kind: kind for kind in get_args(TokenKind)}

# This is roughly a letter, digit or underscore in UTF-8: what lies in the alphabets' blocks, but some signs.
LETTER = (
    rb"(?:\w|\xc2[\xaa\xb5\xba]|(?!%b)[\xc3-\xdf][\x80-\xbf]|[\xe0\xe1\xe4-\xed][\x80-\xbf]{2})"
    % "|".join("×÷˜ˆ\N{GREEK QUESTION MARK}").encode()
)
_TOKEN = (
    rb"(?P<line>[\r\n])[ \t\f\r\n]*|(?P<skipped>%b[^\r\n]*|[ \t\f]{8,})"
    rb"|(?P<number>[0-9]+(?:\.[0-9]+)?(?!%b))|(?P<word>(?:%b)++|%b)"
    rb"""|(?P<string>"[^"\r\n]*"|'[^'\r\n]*')"""
    rb"|(?P<symbol>[=!]==|[-+*/%%:=!<>]=|<[->]|=[<>]|&&|\|\||\+\+|--|\*\*|/[/*]"
    rb"|[\xc2-\xf4][\x80-\xbf]*|[^ \t\f])"
)
_RAW_TEXT = rb"[^\r\n]*?(?=\)[ \t]*%b)|[^\r\n]*(?=\))|[^\r\n]*"
_TEXT_PART = re.compile(
    rb"(?P<text>(?:[^\\%(mark)b]++|\\.?)++)|(?P<open>%(mark)b)(?P<code>[^%(mark)b]*)(?P<close>%(mark)b)?"
    % {b"mark": re.escape(INTERPOLATION_MARK.encode())}
)


class RoughToken(NamedTuple):
    kind: TokenKind
    text: str
    start: int
    end: int
    starts_line: bool = False

    @property
    def span(self) -> tuple[int, int]:
        return self.start, self.end


def tokenize(
    words: Vocabulary, data: bytes, start: int, end: int, starts_line: bool = True
) -> Iterator[RoughToken]:
    """Yields the tokens of a stretch, and leaves comments out."""
    pattern = _pattern(words)
    follows_print = False
    while found := pattern.search(data, start, end):
        start = found.end()
        if found.lastgroup == "line":
            starts_line = True
        elif kind := _KINDS.get(found.lastgroup):
            text = to_str(found.group())
            yield RoughToken(kind, text, found.start(), start, starts_line)
            starts_line = False
            if follows_print and text == "(" and (raw := raw_text(words).match(data, start, end)):
                yield from _print_text(words, data, start, raw.end())
                start = raw.end()
            follows_print = text in words.habits.raw_text_after


@cache
def _pattern(words: Vocabulary) -> re.Pattern[bytes]:
    opener = words.language.block_open
    # This matches a block word that starts with a sign, and its misspellings.
    marked = re.escape(opener[0].encode()) + rb"+\w+" if opener[1:] and not opener.isalpha() else b"(?!)"
    if marked == b"(?!)" and "@" not in words.symbols:
        marked = rb"@[be]\b"
    return re.compile(_TOKEN % (re.escape(words.language.comment.encode()), LETTER, LETTER, marked))


@cache
def raw_text(words: Vocabulary) -> re.Pattern[bytes]:
    """Matches up to the `)` that ends the statement, or else the line's last, or else the line's end."""
    return re.compile(_RAW_TEXT % re.escape(words.language.statement_end.encode()))


def _print_text(words: Vocabulary, data: bytes, start: int, end: int) -> Iterator[RoughToken]:
    for part in _TEXT_PART.finditer(data, start, end):
        if part.group("text"):
            yield RoughToken("text", to_str(part.group()), *part.span())
            continue
        yield RoughToken("symbol", INTERPOLATION_MARK, *part.span("open"))
        yield from tokenize(words, data, *part.span("code"), starts_line=False)
        if part.group("close"):
            yield RoughToken("symbol", INTERPOLATION_MARK, *part.span("close"))
