"""Says what each line of a text looks like. The text may be in any of the languages, broken, or in none."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from lotus_lang.checking.rules import rules_of
from lotus_lang.languages import all_languages


class Kind(Enum):
    # A statement, or the head of a block.
    CODE = auto()
    # It may belong to a program, but shows none by itself: `End`, `x = 5`, a comment.
    SCRAP = auto()
    SENTENCE = auto()
    # A token with its class, a row of a table, or a rule of a grammar.
    RECORD = auto()
    # A title, a name, or a program's input or output.
    OTHER = auto()


class Line(NamedTuple):
    kind: Kind
    text: str


# The start of a line tells enough, and no pattern can then take long.
_LONGEST = 300
_BLOCK_COMMENT = re.compile(r"(?s)/\*.{0,5000}?\*/")
_LINE_NUMBER = re.compile(r"^\d+[.:]?\s+(?=\S)")
_STRING = r"""["“„][^"“”]*(?:["“”]|$)|(?<!\w)['‘][^'’]*['’]"""
_WORD = r"[^\W\d_]+"
_WORDS_IN_A_ROW = re.compile(rf"\b{_WORD}(?:,? +(?:\d+ +)?{_WORD}\b){{3,}}")
# What follows the name that starts a line may be Lotus's print text, which has no quotes.
_ARGUMENTS = re.compile(r"(?<=\w)\(.*\)|(?<=\w) \(.*\)(?=\s*;)|(?<=\w)\([^)]*$")
_TOKEN = re.compile(r"@?\w+|\S")
_ASSIGNMENT_OR_CALL = re.compile(r"!\s*\w+|[^\W\d][\w.]*(?:\[.*\])?\s*(?:[-+*/:]?=|<-|\(|\+\+)")
_DECLARATION = re.compile(r"[^\W\d]\w*\s+[^\W\d]\w*\s*[=;,\[(]")
_WITH_VALUES = re.compile(r'@?\w+\s*"|.*\w\s*\(|\w+\s+\w+.*(?:=|<-)|.*\w\s*:\s*@')
_CALL_WITH_VALUES = re.compile(r'\w*[a-z]\s*\(""|!\w+\s*<-')
_CALCULATION = re.compile(r"\w\s*[+*]\s*\w|\(.*\w.*\)\s*;")
_GLOSSED = re.compile(r"\w+\s+\([\w ]+\)")
_RECORD = re.compile(
    r"""(?ix)
    .* (?: ::= | → | \s->\s )                                       # A rule of a grammar.
    | \w+\s*= .* (?: \s\|\s | ""\s+[\w"{] | \w\s+"" | \{\s[^\W\d]+\s\} )  # One in EBNF.
    | \|(?!\|) | [@\w]*;\w+;\w*$                                    # A row of a table.
    | <[^-=].*>                                                     # <Funct, 1>
    | \W* (?:token|lexem|leksem)\w*\b (?!\s*(?:=|<-))               # TOKEN: Begin
    """
)
# A statement may look like one of these too, so they are for lines that do not end as it does.
_UNFINISHED_RECORD = re.compile(
    r"""(?x)
    [\[({] .* [,:] .* [\])}] ,?$                                    # (Funct, 1)
    | .*\s\|\s                                                      # A row of a table.
    | .*\b [A-Z]{2,}_[A-Z]{2,} \s*(?:$|[,)\]}])                     # Funct PR_FUNCTION
    | (?i: .* (?:keyword|reserved|reservad|kluczow|ident[iy]f|\bident\b) )
    """
)


def lines_of(text: str) -> Iterator[Line]:
    """Leaves out blank lines, and those with nothing but punctuation."""
    for written in _BLOCK_COMMENT.sub("// comment", text).splitlines():
        line = written.strip()
        if any(map(str.isalnum, line[:_LONGEST])):
            yield Line(_kind(_LINE_NUMBER.sub("", line[:_LONGEST]), len(line) > _LONGEST), line)


def _kind(line: str, is_cut: bool) -> Kind:
    bare = _strings_and_comments().sub(lambda found: '""' if found["string"] else "", line)
    bare = bare.lstrip("}; \t").rstrip()
    tokens = _TOKEN.findall(bare)
    if not tokens:
        return Kind.SCRAP
    is_reserved = tokens[0].lower() in _reserved()
    starts_statement = is_reserved or bool(_ASSIGNMENT_OR_CALL.match(bare))
    is_finished = bare.lower().endswith(_endings()) or (is_cut and ";" in bare)
    outside = _ARGUMENTS.sub("()", bare)
    if _RECORD.match(outside) or (not is_finished and _UNFINISHED_RECORD.match(bare)):
        return Kind.RECORD
    if is_finished and len(tokens) > 2 and (starts_statement or _DECLARATION.match(bare)):
        return Kind.CODE
    if _has_sentence(outside):
        # A remark after a statement may be a comment that lacks its marker.
        is_remark = starts_statement and not _has_sentence(outside.partition(";")[0])
        return Kind.SCRAP if is_remark else Kind.SENTENCE
    if is_finished and _CALCULATION.search(bare):
        return Kind.CODE
    if _CALL_WITH_VALUES.match(bare) or (
        is_reserved and _WITH_VALUES.match(bare) and not _GLOSSED.fullmatch(bare)
    ):
        return Kind.CODE
    return Kind.SCRAP if starts_statement or is_finished else Kind.OTHER


def _has_sentence(line: str) -> bool:
    runs = (re.findall(_WORD, run.lower()) for run in _WORDS_IN_A_ROW.findall(line))
    return any(sum(len(word) > 1 and word not in _reserved() for word in run) >= 3 for run in runs)


@cache
def _reserved() -> frozenset[str]:
    words = (
        word
        for language in all_languages().values()
        for dialect in language.dialects
        for word in (*rules_of(language, dialect).reserved, language.block_open, language.block_close)
    )
    return frozenset(map(str.lower, words))


@cache
def _endings() -> tuple[str, ...]:
    """Gives what ends a statement or starts a block. A word counts only after a parenthesis."""
    languages = all_languages().values()
    marks = {mark.lower() for language in languages for mark in (language.statement_end, language.block_open)}
    closers = {f"{language.statement_end} {language.block_close.lower()}" for language in languages}
    words = {before + mark for mark in marks if mark.isalpha() for before in (") ", ")")}
    return (*(mark for mark in marks if not mark.isalpha()), *words, *closers)


@cache
def _strings_and_comments() -> re.Pattern[str]:
    markers = sorted({"//", *(language.comment for language in all_languages().values())})
    return re.compile(rf"(?P<string>{_STRING})|(?:{'|'.join(map(re.escape, markers))}).*")
