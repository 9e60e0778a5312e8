"""Gives a stretch of code up, where no smaller repair helps."""

from collections.abc import Iterator
from itertools import islice

from lotus_lang.diagnostics.model import Edit
from lotus_lang.diagnostics.spelling import closest
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.slips import wanted
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax

_STRAY_REACH = 4000


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    first = site.first
    if first.kind == "end":
        return
    is_block_word = first.text in (*site.words.openers, *site.words.closers)
    if first.kind == "word" and first.starts_line and site.ends_line(first) and not is_block_word:
        yield _lone_word(site, first)
    if not site.open_blocks and site.words.habits.stand_in_function:
        yield from _outside_function(site, first)
    if site.token.kind == "end":
        return
    line = list(site.tokens_from(site.token.start, site.draft.line_end(site.token.start)))
    yield from _rest_of_expression(site, line)
    habits = site.words.habits
    for token in line[:60]:
        if token.text in site.words.openers:
            for header in (habits.stand_in_function, habits.stand_in_header):
                yield _unexpected(site, 8.5, Edit(first.start, token.start, f" {header} "))
        elif token.text == ";":
            yield _unexpected(site, 9, Edit(first.start, token.end, " "))
    if line:
        for cost, text in (
            (9.5, " "),
            (10, f" {habits.stand_in_function} "),
            (10, f" {habits.stand_in_header} "),
        ):
            yield _unexpected(site, cost, Edit(first.start, line[-1].end, text))


def forced(site: ErrorSite) -> Candidate:
    """Brings the end nearer when no candidate does."""
    if site.token.kind != "end":
        return _unexpected(site, 0, Edit(site.token.start, site.token.end, " "))
    last = site.previous or site.token
    pieces = " ".join(piece for piece, _ in islice(states.completion(site.words, site.state), 1000))
    said = syntax("unfinished", after=shown(last.text))
    return Candidate(0, (Edit(last.end, len(site.data), f" {pieces}"),), said, (last.start, last.end))


def _unexpected(site: ErrorSite, cost: float, edit: Edit) -> Candidate:
    token = site.token
    said = syntax("unexpected", found=shown(token.text))
    return Candidate(
        cost, (edit,), said, (token.start, token.end), wanted(site, site.expected), is_guess=True
    )


def _lone_word(site: ErrorSite, word: RoughToken) -> Candidate:
    """Most often one that is still being typed."""
    is_keyword = word.text in site.words.reserved
    meant = None if is_keyword else closest(word.text, site.words.reserved)
    hint = syntax("did-you-mean", right=meant) if meant else None
    said = syntax("lone-word", found=shown(word.text))
    edits = (Edit(word.start, word.end, " "),)
    return Candidate(
        3.6 if is_keyword else 2.5, edits, said, (word.start, word.end), hint, settles=not is_keyword
    )


def _rest_of_expression(site: ErrorSite, line: list[RoughToken]) -> Iterator[Candidate]:
    """Keeps the start of the statement, so that what it declares stays declared."""
    if not site.statement:
        return
    for count, token in enumerate(line[1:40]):
        if token.text in (";", ")", "]", ",", ":", "$", *site.words.openers):
            for text in (" _ ", " * _ ", " "):
                yield _unexpected(site, min(8, 5.5 + 0.2 * count), Edit(site.token.start, token.start, text))
    pieces = []
    for piece, ends in islice(states.completion(site.words, site.state), 10):
        pieces.append(piece)
        if ends and line:
            yield _unexpected(site, 8.2, Edit(site.token.start, line[-1].end, f" {' '.join(pieces)}"))
            return


def _outside_function(site: ErrorSite, first: RoughToken) -> Iterator[Candidate]:
    """Statements that would parse inside a function."""
    words = site.words
    state = states.after(words, b"", f"{words.habits.stand_in_function} {site.language.block_open}")
    end = start = first.start
    nesting = 0
    for token in site.tokens_from(start, start + _STRAY_REACH):
        nesting += (token.text in words.openers) - (token.text in words.closers)
        if nesting < 0 or state is None:
            break
        if nesting == 0 and token.text in (";", *words.closers):
            text = site.text(start, token.end)
            is_declaration = states.after(words, b"", text) is not None
            state = None if is_declaration else states.after(words, state, text)
            start = token.end
            end = end if state is None else start
    if end > first.start:
        span = (first.start, min(end, site.draft.line_end(first.start)))
        yield Candidate(2.7, (Edit(first.start, end, " "),), syntax("outside-function"), span, settles=True)
