"""Block words that are missing, extra or another language's. Indentation shows what was meant."""

import re
from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit, Label
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.foreign_words import BLOCK_WORDS
from lotus_lang.parsing.recovery.layout import body_end, first_unclosed, needless_closers, partner
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

_DO_ENDING = re.compile(rb"\s*(?i:while|enquanto)\b[^;\r\n]*;")


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.nearby[-2:]:
        yield from _foreign(site, token)
    for before, token in pairwise([*site.behind[-3:], site.token]):
        possible = site.expected_before(token)
        if site.language.block_open in possible and "<integer>" not in possible:
            yield from _unopened(site, before, token)
    if site.open_blocks:
        yield from _unclosed(site)
        yield from _shared_by_branches(site)
    yield from _overclosed(site)
    yield from _headless(site)


def _foreign(site: ErrorSite, token: RoughToken) -> Iterator[Candidate]:
    language = site.language
    folded = token.text.lower()
    said = syntax(
        "block-words",
        language=language.title,
        found=token.text,
        open=language.block_open,
        close=language.block_close,
    )
    if folded in BLOCK_WORDS and token.text not in site.words.openers:
        needs_colon = language.block_open not in site.expected and ":" in site.expected
        found = site.replacing(2.1, token, ": " * needs_colon + language.block_open, said)
        if folded != language.block_open.lower():
            yield found
        other = partner(site, token, BLOCK_WORDS[folded])
        if other and other.text not in site.words.closers:
            if folded == language.block_open.lower():
                found = found._replace(
                    message=syntax("wrong-case", found=token.text, right=language.block_open)
                )
            edits = (*found.edits, site.edit(other.start, other.end, language.block_close))
            yield found._replace(
                cost=0.8,
                edits=edits,
                title=titled("replace", f"{language.block_open} … {language.block_close}"),
            )
    elif folded in BLOCK_WORDS.values() and folded != language.block_close.lower():
        yield site.replacing(1.6, token, language.block_close, said)


def _unopened(site: ErrorSite, before: RoughToken, token: RoughToken) -> Iterator[Candidate]:
    """The opener alone was dropped, or the body was written with no block at all."""
    language = site.language
    opener, closer = language.block_open, language.block_close
    header = (site.statement or [before])[0].start
    if header > before.start or token.text in site.words.openers:
        return
    is_replaced = token.text.lower() in (":", "then", "do", "entao", "então", "faca", "faça")
    following = site.following(token)
    if is_replaced and following and following.text in site.words.openers:
        said = syntax("not-needed", language=language.title, found=token.text, right=opener)
        yield site.replacing(1.5, token, "", said)
        return
    opening = Edit(before.end, token.end if is_replaced else before.end, f" {opener}")
    if site.data[opening.end : opening.end + 1].strip():
        opening = opening._replace(text=f" {opener} ")
    span = (token.start, token.end) if is_replaced else (before.start, before.end)
    end, is_closed = body_end(site, header, opening.end)
    said = syntax("missing", text=opener, after=shown(before.text))
    if is_replaced:
        said = syntax("instead", found=token.text, right=opener)
    cost = 0.3 * (token is not site.token) - 0.5 * is_replaced
    yield Candidate(
        cost + (1.5 if is_closed else 3.3), (opening,), said, span, None, titled("insert", opener)
    )
    if end > opening.end:
        closing = _closing(site, header, end, end > site.draft.line_end(opening.end))
        said = syntax("body-needs-block", open=opener, close=closer)
        title = syntax("fix-enclose", open=opener, close=closer)
        yield Candidate(cost + (3.3 if is_closed else 1.7), (opening, closing), said, span, None, title)


def _closing(site: ErrorSite, header: int, after: int, on_own_line: bool = True) -> Edit:
    """Adds a closer after a token; where the line ends there, on a line of its own below any comment."""
    draft, closer = site.draft, site.language.block_close
    line_end = draft.line_end(after)
    if on_own_line and next(site.tokens_from(after, line_end), None) is None:
        return Edit(line_end, line_end, draft.newline() + draft.indentation(header) + closer)
    return site.edit(after, after, f" {closer}")


def _unclosed(site: ErrorSite) -> Iterator[Candidate]:
    words, token = site.words, site.token
    first = site.first
    last = next((each for each in reversed(site.behind) if each.start < first.start), None)
    if last is None or site.language.block_close not in site.expected_before(first):
        return
    index = site.open_blocks[-1]
    opener, header = site.stack[index].start, site.header_start(index)
    has_left = first.kind == "end" or site.draft.depth(first.start) <= site.draft.depth(header)
    is_certain = token.kind == "end" and first is token
    if (
        has_left
        and (first.starts_line or is_certain)
        and (found := first_unclosed(site, header, opener, first.start))
    ):
        yield _close(site, 1.4, *found)._replace(settles=is_certain or _closes_outermost(site, first))
    if last.text in words.boundaries:
        cost = 2 if has_left or not first.starts_line else 3.5
        on_own_line = site.draft.line_end(opener) < first.start
        found_here = _close(site, cost, header, opener, last.end, on_own_line)
        yield found_here._replace(settles=is_certain or _closes_outermost(site, first))


def _closes_outermost(site: ErrorSite, token: RoughToken) -> bool:
    """Whether a keyword shows that every open block should have ended, as a function's does."""
    starts_item = token.text in states.expected(site.words, b"") and token is site.token
    return starts_item and token.starts_line and site.draft.depth(token.start) == 0


def _close(
    site: ErrorSite, cost: float, header: int, opener: int, after: int, on_own_line: bool = True
) -> Candidate:
    closer = site.language.block_close
    token = next(site.tokens_from(opener, opener + 20))
    edit = _closing(site, header, after, on_own_line)
    said = syntax("unclosed-block", open=token.text, close=closer)
    related = (Label(edit.start, edit.start, syntax("belongs-here", text=closer)),)
    return Candidate(
        cost, (edit,), said, (token.start, token.end), None, titled("insert", closer), related=related
    )


def _shared_by_branches(site: ErrorSite) -> Iterator[Candidate]:
    """One block around both branches, with the word for else in its middle."""
    token, opener, closer = site.token, site.language.block_open, site.language.block_close
    if token.text in site.words.meant["else"]:
        right = f"{closer} {token.text} {opener}"
        edits = (Edit(token.start, token.start, f"{closer} "), Edit(token.end, token.end, f" {opener}"))
        said = syntax("own-blocks", right=right)
        yield Candidate(2.4, edits, said, (token.start, token.end), None, titled("replace", right))


def _headless(site: ErrorSite) -> Iterator[Candidate]:
    """A block by itself, or C's `do … while`."""
    token, first, words = site.token, site.first, site.words
    if token.text not in words.openers:
        return
    span = (first.start, first.end)
    header = f" {words.habits.stand_in_header} "
    if first is token:
        for each in (header, f" {words.habits.stand_in_function} "):
            said = syntax("headless-block", open=token.text)
            yield Candidate(3.2, (Edit(token.start, token.start, each),), said, span)
    elif first is site.previous and first.text.lower() in ("do", "faca", "faça"):
        closer = partner(site, token, site.language.block_close.lower())
        ending = closer and _DO_ENDING.match(site.data, closer.end)
        if ending:
            said = syntax(
                "no-do", language=site.language.title, found=first.text, right=words.meant["while"][0]
            )
            yield Candidate(1.5, (Edit(*span, header), Edit(*ending.span(), " ")), said, span)


def _overclosed(site: ErrorSite) -> Iterator[Candidate]:
    if site.open_blocks:
        return
    for token in needless_closers(site):
        yield site.replacing(2, token, "", syntax("closes-nothing", found=token.text))
    if site.token.text in site.words.closers:
        yield site.replacing(2.4, site.token, "", syntax("closes-nothing", found=site.token.text))
