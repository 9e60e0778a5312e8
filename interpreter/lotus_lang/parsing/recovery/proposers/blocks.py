"""Proposes repairs for block words that are missing, extra or another language's."""

from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit, Label
from lotus_lang.parsing.recovery import costs, foreign_words, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.foreign_words import BLOCK_WORDS
from lotus_lang.parsing.recovery.indentation import (
    UnclosedBlock,
    body_end,
    first_unclosed,
    needless_closers,
    partner,
)
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax, titled

# Other languages start a body with one of these.
_BODY_MARKS = (":", *foreign_words.THEN, *foreign_words.DO)
# An opener is tried after each of this many tokens before the error.
_LOOK_BACK = 3


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.last_two:
        yield from _foreign(site, token)
    for before, token in pairwise([*site.behind[-_LOOK_BACK:], site.token]):
        possible = site.expected_before(token)
        if site.language.block_open in possible and states.ANY_VALUE not in possible:
            yield from _unopened(site, before, token)
    if site.open_blocks:
        yield from _unclosed(site)
        yield from _shared_by_branches(site)
    else:
        yield from _overclosed(site)
    yield from _headless(site)


def _foreign(site: ErrorSite, token: RoughToken) -> Iterator[Candidate]:
    opener, closer = site.language.block_open, site.language.block_close
    folded = token.text.lower()
    said = syntax("block-words", language=site.language.title, found=token.text, open=opener, close=closer)
    if folded in BLOCK_WORDS and token.text not in site.words.openers:
        needs_colon = opener not in site.expected and ":" in site.expected
        found = site.replacing(costs.FOREIGN_OPENER, token, f": {opener}" if needs_colon else opener, said)
        if folded == opener.lower():
            said = syntax("wrong-case", found=token.text, right=opener)
        else:
            yield found
        other = partner(site, token, BLOCK_WORDS[folded])
        if other and other.text not in site.words.closers:
            edits = (*found.edits, site.edit(other.start, other.end, closer))
            title = titled("replace", f"{opener} … {closer}")
            yield Candidate(costs.FOREIGN_BLOCK_PAIR, edits, said, token.span, title=title)
    elif folded in BLOCK_WORDS.values() and folded != closer.lower():
        yield site.replacing(costs.FOREIGN_CLOSER, token, closer, said)


def _unopened(site: ErrorSite, before: RoughToken, token: RoughToken) -> Iterator[Candidate]:
    """Supposes that the opener alone was dropped, or that the body was written with no block at all."""
    language = site.language
    opener, closer = language.block_open, language.block_close
    header = (site.statement or [before])[0].start
    if header > before.start or token.text in site.words.openers:
        return
    is_marked = token.text.lower() in _BODY_MARKS
    following = site.following(token)
    if is_marked and following and following.text in site.words.openers:
        said = syntax("not-needed", language=language.title, found=token.text, right=opener)
        yield site.replacing(costs.WORD_BEFORE_OPENER, token, "", said)
        return
    extra = 0 if token is site.token else costs.PER_TOKEN_BACK
    if is_marked:
        blamed, said = token, syntax("instead", found=token.text, right=opener)
        extra -= costs.DISCOUNT_FOR_MARKED_BODY
    else:
        blamed, said = before, syntax("missing", text=opener, after=site.quoted(before))
    touches_body = site.data[blamed.end : blamed.end + 1].strip()
    opening = Edit(before.end, blamed.end, f" {opener} " if touches_body else f" {opener}")
    end, is_closed = body_end(site, header, opening.end)
    cost = costs.MISSING_OPENER if is_closed else costs.OPENER_AGAINST_INDENTATION
    title = titled("insert", opener)
    yield Candidate(extra + cost, (opening,), said, blamed.span, title=title, is_fix_a_guess=not is_closed)
    if end > opening.end:
        closing = site.closing(header, end, closer, on_own_line=end > site.draft.line_end(opening.end))
        cost = costs.OPENER_AGAINST_INDENTATION if is_closed else costs.MISSING_BLOCK
        said = syntax("body-needs-block", open=opener, close=closer)
        title = syntax("fix-enclose", open=opener, close=closer)
        # In C only the first statement would be the body, and in Python all that are indented.
        is_guess = is_closed or (not is_marked and _has_more_statements(site, opening.end, end))
        edits = (opening, closing)
        yield Candidate(extra + cost, edits, said, blamed.span, title=title, is_fix_a_guess=is_guess)


def _has_more_statements(site: ErrorSite, start: int, end: int) -> bool:
    return sum(token.text == site.language.statement_end for token in site.tokens_from(start, end)) > 1


def _unclosed(site: ErrorSite) -> Iterator[Candidate]:
    first = site.first
    last = next((token for token in reversed(site.behind) if token.start < first.start), None)
    if last is None or site.language.block_close not in site.expected_before(first):
        return
    index = site.open_blocks[-1]
    opener, header = site.stack[index].start, site.header_start(index)
    has_left = first.kind == "end" or site.draft.depth(first.start) <= site.draft.depth(header)
    is_at_end = first.kind == "end"
    settles = is_at_end or _closes_outermost(site, first)
    if (
        has_left
        and (first.starts_line or is_at_end)
        and (block := first_unclosed(site, header, opener, first.start))
    ):
        yield _close(site, costs.CLOSER_BY_INDENTATION, block, on_own_line=True)._replace(settles=settles)
    if last.text in site.words.boundaries:
        cost = (
            costs.CLOSER_AT_ERROR if has_left or not first.starts_line else costs.CLOSER_AGAINST_INDENTATION
        )
        block = UnclosedBlock(header, opener, last.end)
        on_own_line = site.draft.line_end(opener) < first.start
        # With no indentation to go by, the block may have been meant to end sooner.
        is_flat = on_own_line and site.draft.depth(last.start) <= site.draft.depth(header)
        is_guess = is_flat or cost == costs.CLOSER_AGAINST_INDENTATION
        closed = _close(site, cost, block, on_own_line=on_own_line)
        yield closed._replace(settles=settles, is_fix_a_guess=is_guess)


def _closes_outermost(site: ErrorSite, token: RoughToken) -> bool:
    """Says whether a keyword shows that every open block should have ended, as a function's does."""
    starts_item = token.text in states.expected(site.words, b"") and token is site.token
    return starts_item and token.starts_line and site.draft.depth(token.start) == 0


def _close(site: ErrorSite, cost: float, block: UnclosedBlock, *, on_own_line: bool) -> Candidate:
    opener, closer = site.token_at(block.opener_start), site.language.block_close
    edit = site.closing(block.header_start, block.body_end, closer, on_own_line=on_own_line)
    said = syntax("unclosed-block", open=opener.text, close=closer)
    related = (Label(edit.start, edit.start, syntax("belongs-here", text=closer)),)
    found = Candidate(cost, (edit,), said, opener.span, title=titled("insert", closer), related=related)
    is_one_line = opener.end < block.body_end <= site.draft.line_end(opener.end)
    return found._replace(is_fix_a_guess=not (is_one_line or site.draft.tidiness.is_tidy))


def _shared_by_branches(site: ErrorSite) -> Iterator[Candidate]:
    """Splits one block around both branches, which has the word for else in its middle."""
    token, opener, closer = site.token, site.language.block_open, site.language.block_close
    token = site.first if site.first.text.lower() in foreign_words.ELSE else token
    if token.text.lower() in foreign_words.ELSE:
        own = token.text if token.text in site.words.reserved else site.words.meant_by("else")[0]
        right = f"{closer} {own} {opener}"
        respelt = () if own == token.text else (Edit(*token.span, own),)
        edits = (
            Edit(token.start, token.start, f"{closer} "),
            *respelt,
            Edit(token.end, token.end, f" {opener}"),
        )
        said = syntax("own-blocks", right=right)
        yield Candidate(
            costs.BLOCK_SHARED_BY_BRANCHES, edits, said, token.span, title=titled("replace", right)
        )


def _headless(site: ErrorSite) -> Iterator[Candidate]:
    """Gives a header to a block by itself."""
    token, first, words = site.token, site.first, site.words
    if token.text in words.openers and first is token:
        for header in (words.habits.stand_in_header, words.habits.stand_in_function):
            said = syntax("headless-block", open=token.text)
            yield Candidate(
                costs.HEADLESS_BLOCK, (Edit(token.start, token.start, f" {header} "),), said, first.span
            )


def _overclosed(site: ErrorSite) -> Iterator[Candidate]:
    for token in needless_closers(site):
        yield site.replacing(costs.OVERINDENTED_CLOSER, token, "", syntax("closes-nothing", found=token.text))
    if site.token.text in site.words.closers:
        yield site.replacing(
            costs.EXTRA_CLOSER, site.token, "", syntax("closes-nothing", found=site.token.text)
        )
