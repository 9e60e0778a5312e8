"""Reads where blocks were meant to end from how the lines are indented."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from lotus_lang.parsing.recovery.foreign_words import BLOCK_WORDS
from lotus_lang.parsing.recovery.site import BLOCK_REACH, WORD_REACH, ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken

_BODY_REACH = 6000
_CLOSER_REACH = 1500
# A token that ends further than this from an opener's start is not the opener itself.
_LONGEST_OPENER = 6


class BodyEnd(NamedTuple):
    offset: int
    # A closer is waiting there.
    is_closed: bool


class UnclosedBlock(NamedTuple):
    header_start: int
    opener_start: int
    # Its closer belongs after this offset.
    body_end: int


class _OpenBlock(NamedTuple):
    header_start: int
    opener_start: int
    depth: int
    # Its body is not indented, so a line as deep as its header is still inside it.
    is_flat: bool = False


def partner(site: ErrorSite, opener: RoughToken, closer: str) -> RoughToken | None:
    """Finds the token that closes a block in another language's words."""
    depth = 0
    for token in site.tokens_from(opener.start, opener.start + _BODY_REACH):
        folded = token.text.lower()
        if folded == opener.text.lower() or token.text in site.words.openers:
            depth += 1
        elif folded == closer or token.text in site.words.closers:
            depth -= 1
            if depth == 0:
                return token
    return None


def block_after(site: ErrorSite, header: int) -> tuple[int, int]:
    """Finds the stretch from the end of a header's line, or its opener, to the end of its body."""
    line_end = site.draft.line_end(header)
    for token in site.tokens_from(header, line_end + WORD_REACH):
        if closer := BLOCK_WORDS.get(token.text.lower()):
            other = partner(site, token, closer)
            return token.end, other.start if other else token.end + _BODY_REACH
        if token.start > line_end:
            break
    return line_end, body_end(site, header, line_end).offset


def body_end(site: ErrorSite, header: int, start: int) -> BodyEnd:
    """Finds where a body with no opener ends."""
    words, depth = site.words, site.draft.depth(header)
    end, nesting = start, 0
    is_indented = None
    for token in _with_block_words(site, start, start + _BODY_REACH):
        here = site.draft.depth(token.start) if token.starts_line else None
        if is_indented is None:
            is_indented = here is not None and here > depth
        if nesting == 0 and token.text in words.closers:
            return BodyEnd(end, is_closed=here is None or here >= depth)
        if nesting == 0 and is_indented and here is not None and here <= depth:
            return BodyEnd(end, is_closed=False)
        nesting += (token.text in words.openers) - (token.text in words.closers)
        end = token.end
        if (
            nesting == 0
            and not is_indented
            and token.text in words.endings
            and not _is_closed_on_line(site, end)
        ):
            return BodyEnd(end, is_closed=False)
    return BodyEnd(end, is_closed=start + _BODY_REACH < len(site.data))


def _is_closed_on_line(site: ErrorSite, start: int) -> bool:
    words, rest = site.words, _with_block_words(site, start, site.draft.line_end(start))
    return -1 in accumulate((token.text in words.openers) - (token.text in words.closers) for token in rest)


def _with_block_words(site: ErrorSite, start: int, end: int) -> Iterator[RoughToken]:
    """Yields the tokens of a body. A closer in the wrong case, after a statement, is put right."""
    closer, previous = site.language.block_close, site.language.statement_end
    for token in site.tokens_from(start, end):
        is_miscased = token.text.lower() == closer.lower() and previous in site.words.endings
        is_name = is_miscased and site.rest_of_line(token.end).lstrip().startswith(("=", "[", "("))
        previous = closer if is_miscased and not is_name else token.text
        yield token._replace(text=previous)


def first_unclosed(site: ErrorSite, header: int, opener: int, stop: int) -> UnclosedBlock | None:
    """Finds the first block that the text leaves without closing it.

    The parser pairs that block with its parent's closer, so it lies within the one found open.
    """
    words, draft = site.words, site.draft
    blocks: list[_OpenBlock] = []
    # Only lines that start a statement count. Others, which carry one on, may be indented in any way.
    line, previous = header, None
    closed = None
    for token in site.tokens_from(opener, min(stop, opener + BLOCK_REACH)):
        if previous and previous.text in words.boundaries and blocks and token.starts_line:
            inner, is_closer = blocks[-1], token.text in words.closers
            line, depth = token.start, draft.depth(token.start)
            if previous.start == inner.opener_start and depth <= inner.depth and not is_closer:
                inner = blocks[-1] = inner._replace(is_flat=True)
            is_beside = depth == inner.depth and not is_closer
            if draft.tidiness.is_tidy:
                has_left = depth < inner.depth or (is_beside and not inner.is_flat)
            else:
                has_left = _is_one_line(site, inner, previous)
            if has_left:
                return UnclosedBlock(inner.header_start, inner.opener_start, previous.end)
        if token.text in words.openers:
            blocks.append(_OpenBlock(line, token.start, draft.depth(line)))
        elif token.text in words.closers and blocks:
            closed = blocks.pop()
        previous = token
    if closed and previous and previous.text in words.closers and not draft.tidiness.is_tidy:
        return _left_by_return(site, closed, previous)
    return None


def _left_by_return(site: ErrorSite, block: _OpenBlock, closer: RoughToken) -> UnclosedBlock | None:
    """A function's last block that ends by returning has likely taken the function's own last lines."""
    words = site.words
    tokens = pairwise(site.tokens_from(block.opener_start, closer.start))
    starts = [(before, token) for before, token in tokens if before.text in words.boundaries]
    if len(starts) > 1 and starts[-1][1].text in words.meant_by("return"):
        return UnclosedBlock(block.header_start, block.opener_start, starts[-1][0].end)
    return None


def _is_one_line(site: ErrorSite, block: _OpenBlock, last: RoughToken) -> bool:
    """Says whether the block has a body, and all of it is on the opener's line."""
    return block.opener_start + _LONGEST_OPENER < last.end <= site.draft.line_end(block.opener_start)


def needless_closers(site: ErrorSite) -> Iterator[RoughToken]:
    """Yields the recent closers that are indented further than the line whose block they close."""
    words, draft = site.words, site.draft
    if not site.previous or not (site.previous.text in words.closers or site.token.text in words.closers):
        return
    if not draft.tidiness.is_tidy:
        return
    depths: list[int] = []
    for token in site.tokens_from(draft.line_start(max(0, site.failure - _CLOSER_REACH)), site.token.start):
        if token.text in words.openers:
            depths.append(draft.depth(token.start))
        elif token.text in words.closers and depths:
            if token.starts_line and draft.depth(token.start) > depths[-1]:
                yield token
            else:
                depths.pop()
