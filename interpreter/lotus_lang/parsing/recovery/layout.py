"""Reads where blocks were meant to end from how the lines are indented."""

from collections.abc import Iterator

from lotus_lang.parsing.recovery.site import BLOCK_REACH, ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken

_BODY_REACH = 6000
_CLOSER_REACH = 1500


def partner(site: ErrorSite, opener: RoughToken, closer: str) -> RoughToken | None:
    """The token that closes a block in another language's words."""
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


def body_end(site: ErrorSite, header: int, start: int) -> tuple[int, bool]:
    """Where a body with no opener ends, and whether a closer is waiting there."""
    words, depth = site.words, site.draft.depth(header)
    end, nesting = start, 0
    is_indented = None
    for token in site.tokens_from(start, start + _BODY_REACH):
        here = site.draft.depth(token.start) if token.starts_line else None
        if is_indented is None:
            is_indented = here is not None and here > depth
        if nesting == 0 and token.text in words.closers:
            return end, here is None or here >= depth
        if nesting == 0 and is_indented and here is not None and here <= depth:
            return end, False
        nesting += (token.text in words.openers) - (token.text in words.closers)
        end = token.end
        if nesting == 0 and not is_indented and token.text in (";", *words.closers):
            following = next(site.tokens_from(end, end + 200), None)
            return (
                end,
                following is not None and following.text in words.closers and not following.starts_line,
            )
    return end, start + _BODY_REACH < len(site.data)


def first_unclosed(site: ErrorSite, header: int, opener: int, stop: int) -> tuple[int, int, int] | None:
    """The header and opener of the first block that the text leaves without closing it, and its end.

    The parser pairs that block with its parent's closer, so it lies within the one found open.
    """
    words, draft = site.words, site.draft
    blocks: list[tuple[int, int, int]] = []
    # Lines that start a statement; others, which carry one on, may be indented in any way.
    line, is_flat, previous = header, False, None
    for token in site.tokens_from(opener, min(stop, opener + BLOCK_REACH)):
        if previous and previous.text in words.boundaries and blocks:
            inner_header, inner_opener, inner_depth = blocks[-1]
            is_closer = token.text in words.closers
            if token.starts_line:
                line, depth = token.start, draft.depth(token.start)
                if previous.start == inner_opener and depth <= inner_depth and not is_closer:
                    is_flat = True
                if depth < inner_depth or (depth == inner_depth and not is_closer and not is_flat):
                    return inner_header, inner_opener, previous.end
                if (
                    depth == inner_depth
                    and not is_closer
                    and draft.line_end(inner_opener) >= previous.end > inner_opener + 6
                ):
                    return inner_header, inner_opener, previous.end
        if token.text in words.openers:
            blocks.append((line, token.start, draft.depth(line)))
        elif token.text in words.closers and blocks:
            blocks.pop()
            is_flat = False
        previous = token
    return None


def needless_closers(site: ErrorSite) -> Iterator[RoughToken]:
    """Recent closers that are indented further than the line whose block they close."""
    words, draft = site.words, site.draft
    if not site.previous or not (site.previous.text in words.closers or site.token.text in words.closers):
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
