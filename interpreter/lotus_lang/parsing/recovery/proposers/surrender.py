"""Proposes to give a stretch of code up, for where no smaller repair helps."""

from collections.abc import Iterator
from itertools import islice

from lotus_lang.diagnostics.model import Edit
from lotus_lang.diagnostics.spelling import closest
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.hints import wanted
from lotus_lang.parsing.recovery.proposers.unfinished import LONGEST_ENDING
from lotus_lang.parsing.recovery.punctuation import CLOSING_MARKS, SEPARATORS
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax

_STRAY_REACH = 4000
# These count tokens.
_LONGEST_EXPRESSION, _LONGEST_STATEMENT, _LONGEST_FORCED_ENDING = 40, 60, 1000
# What is dropped from an expression was a value, an operator with a value, or nothing that is needed.
_EXPRESSION_STAND_INS = (" _ ", " * _ ", " ")


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    first = site.first
    if first.kind == "end":
        return
    is_block_word = first.text in (*site.words.openers, *site.words.closers)
    if first.kind == "word" and first.starts_line and site.ends_line(first) and not is_block_word:
        yield _lone_word(site, first)
    if not site.open_blocks and site.words.habits.stand_in_function:
        yield from _outside_function(site, first)
    line = list(site.tokens_from(site.token.start, site.draft.line_end(site.token.start)))
    if line:
        yield from _rest_of_expression(site, line)
        yield from _whole_statement(site, line)


def forced(site: ErrorSite) -> Candidate:
    """Brings the end nearer when no candidate does."""
    if site.token.kind != "end":
        return _unexpected(site, costs.UNRIVALLED, Edit(site.token.start, site.token.end, " "))
    last = site.previous or site.token
    ending = islice(states.completion(site.words, site.state), _LONGEST_FORCED_ENDING)
    edit = Edit(last.end, len(site.data), " " + " ".join(token.text for token in ending))
    return Candidate(costs.UNRIVALLED, (edit,), syntax("unfinished", after=site.quoted(last)), last.span)


def _unexpected(site: ErrorSite, cost: float, edit: Edit) -> Candidate:
    said = syntax("unexpected", found=site.quoted(site.token))
    return Candidate(cost, (edit,), said, site.token.span, wanted(site, site.expected), is_guess=True)


def _lone_word(site: ErrorSite, word: RoughToken) -> Candidate:
    """Drops a word that is alone on its line, most often because it is still being typed."""
    is_keyword = word.text in site.words.reserved
    # The first of the nearest wins, so the order must not be a set's. Standard spellings lead.
    known = (*site.language.keywords, *sorted(site.words.reserved))
    meant = None if is_keyword else closest(word.text, known)
    hint = syntax("did-you-mean", right=meant) if meant else None
    said = syntax("lone-word", found=site.quoted(word))
    cost = costs.LONE_KEYWORD if is_keyword else costs.LONE_WORD
    return Candidate(cost, (Edit(word.start, word.end, " "),), said, word.span, hint, settles=not is_keyword)


def _rest_of_expression(site: ErrorSite, line: list[RoughToken]) -> Iterator[Candidate]:
    """Keeps the start of the statement, so that what it declares stays declared."""
    if not site.statement:
        return
    start = site.token.start
    after_expression = (site.language.statement_end, *CLOSING_MARKS, *SEPARATORS, *site.words.openers)
    for count, token in enumerate(line[1:_LONGEST_EXPRESSION]):
        if token.text in after_expression:
            cost = min(
                costs.DROPPED_EXPRESSION + costs.PER_DROPPED_TOKEN * count, costs.LONGEST_DROPPED_EXPRESSION
            )
            for text in _EXPRESSION_STAND_INS:
                yield _unexpected(site, cost, Edit(start, token.start, text))
    ending = ""
    for piece, ends_statement in islice(states.completion(site.words, site.state), LONGEST_ENDING):
        ending += f" {piece}"
        if ends_statement:
            yield _unexpected(site, costs.DROPPED_REST_OF_LINE, Edit(start, line[-1].end, ending))
            return


def _whole_statement(site: ErrorSite, line: list[RoughToken]) -> Iterator[Candidate]:
    """Drops the statement from its start. A stand-in header keeps any block that follows."""
    start, habits = site.first.start, site.words.habits
    headers = (f" {habits.stand_in_function} ", f" {habits.stand_in_header} ")
    for token in line[:_LONGEST_STATEMENT]:
        if token.text in site.words.openers:
            for header in headers:
                yield _unexpected(site, costs.DROPPED_HEADER, Edit(start, token.start, header))
        elif token.text == site.language.statement_end:
            yield _unexpected(site, costs.DROPPED_STATEMENT, Edit(start, token.end, " "))
    yield _unexpected(site, costs.DROPPED_LINE, Edit(start, line[-1].end, " "))
    for header in headers:
        yield _unexpected(site, costs.DROPPED_LINE_FOR_HEADER, Edit(start, line[-1].end, header))


def _outside_function(site: ErrorSite, first: RoughToken) -> Iterator[Candidate]:
    """Drops statements that would parse inside a function."""
    words = site.words
    state = states.after(words, b"", f"{words.habits.stand_in_function} {site.language.block_open}")
    end = start = first.start
    nesting = 0
    for token in site.tokens_from(start, start + _STRAY_REACH):
        nesting += (token.text in words.openers) - (token.text in words.closers)
        if nesting < 0 or state is None:
            break
        if nesting == 0 and token.text in words.endings:
            text = site.text(start, token.end)
            is_declaration = states.after(words, b"", text) is not None
            state = None if is_declaration else states.after(words, state, text)
            start = token.end
            end = end if state is None else start
    if end > first.start:
        span = (first.start, min(end, site.draft.line_end(first.start)))
        edits = (Edit(first.start, end, " "),)
        yield Candidate(costs.OUTSIDE_FUNCTION, edits, syntax("outside-function"), span, settles=True)
