"""Proposes the language's own way to join a text and a value, for `^`, `.`, `..`, `<<`, `++` and `||`."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import costs, scopes
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.punctuation import BRACKETS, CLOSING_BRACKETS
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import titled

_SIGN = re.compile(rb"\^|\.\.?|<<|\+\+|\|\||&(?!&)")
# The parser may have read `.` or the first `<`, and fail only at the next token.
_TOKENS_FROM_SIGN = 2
_LENGTHS = ("length", "size")
_LOOSER = ("+", "-", "<", ">", "<=", ">=", "==", "!=")


class _Join(NamedTuple):
    left: RoughToken
    sign: RoughToken
    right: RoughToken


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    own = site.words.habits.forms[site.dialect]
    nearby = site.nearby[-_TOKENS_FROM_SIGN - 1 :]
    left = next((before for before, token in pairwise(nearby) if _is_sign(site, token)), None)
    if left is None:
        return
    tokens = list(_expression(site, left))
    joins = [join for join in _joins(site, tokens) if join.sign.text != own.join]
    joins = [join for join in joins if join.sign.text == joins[0].sign.text]
    beside_text = [join for join in joins if _is_text(site, join.left) or _is_text(site, join.right)]
    if not beside_text or joins[0].left != left:
        return
    if joins[0].sign.text in ("^", "||"):
        # Between two numbers or two conditions, these mean something else.
        joins = beside_text
    sign, language = joins[0].sign, site.language.title
    is_all_text = all(_is_text(site, join.left) and _is_text(site, join.right) for join in joins)
    if own.joins_only_text and not is_all_text:
        edits = tuple(Edit(*join.sign.span, " * _ * ") for join in joins)
        said = message("foreign.joins-only-text", language=language, found=sign.text, right=own.join)
        yield Candidate(costs.FOREIGN_JOIN, edits, said, sign.span)
        return
    edits = tuple(_replacing(join, own.join) for join in joins)
    key = "foreign.join-by-comma" if own.join == "," else "foreign.join"
    said = message(key, language=language, found=sign.text, right=own.join)
    # With `+` for both, `"a" + x + 1` would join the 1 and not add it.
    is_guess = own.join == "+" and any(token.text in _LOOSER for token in tokens)
    title = titled("replace", own.join)
    yield Candidate(costs.FOREIGN_JOIN, edits, said, sign.span, title=title, is_fix_a_guess=is_guess)


def _is_sign(site: ErrorSite, token: RoughToken) -> bool:
    return token.kind == "symbol" and _SIGN.match(site.data, token.start) is not None


def _expression(site: ErrorSite, first: RoughToken) -> Iterator[RoughToken]:
    """Yields the tokens up to the end of the value or argument, with a sign of two characters as one."""
    depth, sign_end = 0, 0
    for token in site.tokens_from(first.start, site.draft.line_end(first.start)):
        if token.start > first.start:
            depth += (token.text in BRACKETS) - (token.text in CLOSING_BRACKETS)
        if depth < 0 or (depth == 0 and token.text in (",", site.language.statement_end)):
            return
        if (
            token.kind == "symbol"
            and token.start >= sign_end
            and (sign := _SIGN.match(site.data, token.start))
        ):
            sign_end = sign.end()
            yield token._replace(text=sign[0].decode(), end=sign_end)
        elif token.start >= sign_end:
            yield token


def _joins(site: ErrorSite, tokens: list[RoughToken]) -> Iterator[_Join]:
    for join in map(_Join, tokens, tokens[1:], tokens[2:]):
        left, sign, right = join
        is_tight = sign.text == "." and left.end == sign.start and sign.end == right.start
        # `p.x` is a field, and `s.length` or `s.upper()` is another mistake.
        is_member = right.kind == "word" and (
            left.kind != "string" or right.text in _LENGTHS or site.data.startswith(b"(", right.end)
        )
        if _is_sign(site, sign) and not (is_tight and is_member):
            yield join


def _is_text(site: ErrorSite, operand: RoughToken) -> bool:
    if operand.kind == "string":
        return True
    text_type = site.words.own_type("string")
    return (
        bool(text_type)
        and site.is_name(operand)
        and scopes.declared_type(site, site.first.start, operand.text) == text_type
    )


def _replacing(join: _Join, own: str) -> Edit:
    return Edit(join.left.end if own == "," else join.sign.start, join.sign.end, own)
