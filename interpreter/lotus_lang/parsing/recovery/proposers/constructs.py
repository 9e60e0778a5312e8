"""Translates a whole construct of another language, so that it is one error however many lines it spans.

Its words leave no doubt, so it needs no trial. A trial would also hold against it each mistake in its body.
"""

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import foreign_words, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.constructs import (
    branches,
    conditions,
    counting,
    headers,
    programs,
    reading,
    repeating,
    switches,
    words,
)
from lotus_lang.parsing.recovery.constructs.cursor import Cursor, folded
from lotus_lang.parsing.recovery.constructs.shapes import Construct, Header
from lotus_lang.parsing.recovery.constructs.translation import Translation, forms
from lotus_lang.parsing.recovery.constructs.words import Kind
from lotus_lang.parsing.recovery.placeholders import set_apart
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import syntax

_PROGRAM_STARTS = (*words.PROGRAM, *words.VARIABLES, "inicio", "begin")
_PLAIN_CLOSERS = tuple(foreign_words.BLOCK_WORDS.values())


def certain(site: ErrorSite) -> Candidate | None:
    word = folded(site.first)
    if word in _PROGRAM_STARTS:
        translation = None if site.open_blocks else programs.translation(site, Cursor(site, site.first.start))
        translation = translation or programs.variables_alone(site, Cursor(site, site.first.start))
    elif word in words.STARTS or word in words.REPEAT:
        translation = _statement(site)
    else:
        return None
    return set_apart(site.draft, translation.candidate()) if translation else None


def _statement(site: ErrorSite) -> Translation | None:
    possible = site.expected_before(site.first)
    is_outside_function = states.END in possible and forms(site).while_word not in possible
    if forms(site).while_word not in possible and not is_outside_function:
        return None
    cursor = Cursor(site, site.first.start)
    opening = headers.opening(cursor)
    if opening is None or not _may_be_foreign(site, *opening, has_opener=cursor.is_at_opener()):
        return None
    cursor.position = 0
    construct = reading.construct(cursor)
    if construct is None or not all(
        conditions.is_balanced(part.header.tokens) for part in construct.branches
    ):
        return None
    if not construct.ending and not _is_foreign(site, construct):
        return None
    if is_outside_function:
        return Translation(
            (Edit(site.first.start, cursor.last.end, " "),), syntax("outside-function"), site.first
        )
    if construct.ending and construct.kind is Kind.SWITCH:
        return switches.translation(site, construct, construct.ending)
    if construct.ending:
        return repeating.translation(site, construct, construct.ending)
    translate = counting.translation if construct.kind is Kind.FOR else branches.translation
    return translate(site, construct)


def _may_be_foreign(site: ErrorSite, kind: Kind, header: Header, *, has_opener: bool) -> bool:
    """Spares reading the body where the header rules a translation out."""
    if kind in (Kind.SWITCH, Kind.REPEAT) or (kind is Kind.FOR and counting.counted(site, header)):
        return True
    if kind is Kind.FOR:
        own = site.text(header.keyword.start, header.tokens[-1].end)
        state = site.draft.before(header.keyword.start).state
        if states.after(site.words, state, f" {own} {site.language.block_open}") is None:
            return False
    return _has_word_mark(header) or not has_opener


def _has_word_mark(header: Header) -> bool:
    return header.mark is not None and header.mark.kind == "word"


def _is_foreign(site: ErrorSite, construct: Construct) -> bool:
    """Says whether it is more than one wrong word, or than a body that lacks its block."""
    first, last = construct.branches[0], construct.branches[-1]
    if construct.kind is Kind.FOR and counting.counted(site, first.header):
        return True
    has_own_closer = last.closer is not None and last.closer.text in site.words.closers
    is_python = first.header.mark and first.header.mark.text == ":" and not forms(site).while_.endswith(":")
    if is_python and last.closer is None:
        return len(construct.branches) > 1 or not conditions.is_enclosed(first.header.tokens)
    if not _has_word_mark(first.header):
        return last.closer is not None and folded(last.closer).rstrip(";") not in _PLAIN_CLOSERS
    is_own_header = first.header.keyword.text in site.words.reserved and conditions.is_enclosed(
        first.header.tokens
    )
    return not (is_own_header and has_own_closer and len(construct.branches) == 1)
