"""Proposes the language's own comment for another language's."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import costs, foreign_words
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import BLOCK_REACH, ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax, titled

_LINE_COMMENT = re.compile(foreign_words.LINE_COMMENT)
_LONGEST_MARKER = 20
# A line of a block comment may start with a star, which the new marker replaces.
_NEXT_LINE = re.compile(r"(?P<line_start>(?:\r\n|\r|\n)[ \t]*)(?:\*(?: |$))?")


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.last_two:
        yield from _line_comment(site, token)
        for opener, closer in foreign_words.BLOCK_COMMENTS.items():
            if site.data.startswith(opener.encode(), token.start):
                yield _block_comment(site, token.start, opener, closer)


def _line_comment(site: ErrorSite, token: RoughToken) -> Iterator[Candidate]:
    right = site.language.comment
    found = _LINE_COMMENT.match(site.text(token.start, token.start + _LONGEST_MARKER))
    if found and token.kind == "symbol" and not (marker := found[0]).startswith(right):
        said = syntax("comment", language=site.language.title, found=marker, right=right)
        whole = token._replace(end=token.start + len(to_bytes(marker)))
        is_likely = (
            marker.startswith(foreign_words.SURE_LINE_COMMENTS) or token.starts_line or not site.statement
        )
        cost = costs.FOREIGN_COMMENT if is_likely else costs.DOUBTFUL_COMMENT
        yield site.replacing(cost, whole, right, said)._replace(settles=is_likely)


def _block_comment(site: ErrorSite, start: int, opener: str, closer: str) -> Candidate:
    right = site.language.comment
    inside = start + len(opener)
    close = site.data.find(closer.encode(), inside, inside + BLOCK_REACH)
    body_end = site.draft.line_end(inside) if close < 0 else close
    end = body_end if close < 0 else close + len(closer)
    body = _NEXT_LINE.sub(rf"\g<line_start>{right} ", site.text(inside, body_end))
    comment = f"{right} {body.lstrip(' *')}".rstrip(" \t")
    line_end = site.draft.line_end(end)
    fix: tuple[Edit, ...] = (Edit(start, end, comment),)
    if site.data[end:line_end].strip():
        # Code follows on the line, so the comment goes behind it.
        fix = (Edit(start, end, ""), Edit(line_end, line_end, f" {comment}"))
    said = syntax("comment", language=site.language.title, found=f"{opener} {closer}", right=right)
    return Candidate(
        costs.FOREIGN_COMMENT,
        (Edit(start, end, " "),),
        said,
        (start, inside),
        title=titled("replace", right),
        fix=fix,
        settles=True,
    )
