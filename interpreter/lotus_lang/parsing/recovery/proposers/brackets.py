"""Proposes where a bracket was dropped, when the parser notices only much later in the statement."""

import re
from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import costs, foreign_words
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.proposers.slips import missing
from lotus_lang.parsing.recovery.punctuation import BRACKETS, CLOSING_BRACKETS, INTERPOLATION_MARK
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax, titled

_LIST_OPENERS = ("{", "[")
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_SUMS, _PRODUCTS = ("+", "-"), ("*", "/", "%")
# After one of these, parentheses around a whole sum would serve no purpose.
_BEFORE_A_WHOLE_VALUE = (
    *foreign_words.ASSIGNMENT_SIGNS,
    *BRACKETS,
    ",",
    INTERPOLATION_MARK,
    "+",
    *_COMPARISONS,
)
_REACH = 4000


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    tokens, words = [*site.statement, site.token], site.words
    assigns = site.language.assignment_sign
    leads_value = (assigns, *_BEFORE_A_WHOLE_VALUE, *words.meant_by("return"), *words.meant_by("print"))
    for index, (token, following) in enumerate(pairwise(site.statement)):
        if site.open_brackets and site.is_name(token) and following.text in BRACKETS:
            yield from _closed_early(site, token, tokens[index + 1 :])
        if site.open_brackets and token.text in leads_value and following.text == "(":
            yield from _closed_sum(site, tokens[index + 1 :])
        if token.text == assigns:
            yield from _opened_list(site, token, following)


def _opened_list(site: ErrorSite, sign: RoughToken, first: RoughToken) -> Iterator[Candidate]:
    for opener in _LIST_OPENERS:
        if opener in site.words.symbols:
            said = syntax("missing", text=opener, after=site.quoted(sign))
            edits = (Edit(first.start, first.start, opener),)
            yield Candidate(costs.MISSING_LIST_OPENER, edits, said, sign.span, title=titled("insert", opener))


def _closed_early(site: ErrorSite, name: RoughToken, tokens: list[RoughToken]) -> Iterator[Candidate]:
    """Closes a call or index where other uses of its name do, or before a test that hardly fits in it."""
    closer = BRACKETS[tokens[0].text]
    logic = (*site.words.meant_by("and"), *site.words.meant_by("or"))
    usual = _usual_commas(site, name) if closer == ")" else 0
    line = site.data[site.draft.line_start(name.start) : site.draft.line_end(name.start)]
    commas = 0
    for place, (before, token) in enumerate(_outermost(tokens)):
        whole = site.data[name.start : before.end] + closer.encode()
        following = site.following(token) or token
        if commas == usual and token.text in (",", *_COMPARISONS, *logic):
            yield missing(site, before, closer, costs.BRACKET_AFTER_USUAL_ARGUMENTS)
        elif usual in (commas, None) and token.text in (*_SUMS, *_PRODUCTS) and following.text == name.text:
            # `f(a) + f(b)` is written far more often than `f(a + f(b))`.
            yield missing(site, before, closer, costs.BRACKET_BEFORE_SAME_CALL)
        elif closer == "]" and token.text in _SUMS and following.text == "1":
            # The neighbour, `v[i + 1]`, is as usual as `v[i]` itself.
            continue
        elif site.data.find(whole, max(0, name.start - _REACH), name.start + _REACH) >= 0:
            cost = costs.BRACKET_AS_WRITTEN_ELSEWHERE - costs.DISCOUNT_PER_MATCHING_TOKEN * place
            yield missing(site, before, closer, cost)
        elif closer == "]" and whole[name.end - name.start :] in line:
            yield missing(site, before, closer, costs.BRACKET_AS_INDEXED_ON_LINE)
        commas += token.text == ","


def _closed_sum(site: ErrorSite, tokens: list[RoughToken]) -> Iterator[Candidate]:
    """Closes a group where it changes the order, as in `(a + b) / 2`. A number is the likeliest factor."""
    is_sum = False
    for before, token in _outermost(tokens):
        if token.text in (",", *_COMPARISONS):
            return
        is_sum |= token.text in _SUMS
        if is_sum and token.text in _PRODUCTS:
            is_number = (site.following(token) or token).kind == "number"
            cost = costs.BRACKET_BEFORE_NUMBER_FACTOR if is_number else costs.BRACKET_BEFORE_FACTOR
            yield missing(site, before, ")", cost)


def _outermost(tokens: list[RoughToken]) -> Iterator[tuple[RoughToken, RoughToken]]:
    """Yields the neighbours directly within the bracket that the tokens start with."""
    depth = 0
    for index, token in enumerate(tokens):
        if depth == 1 and index > 1 and (token.text not in CLOSING_BRACKETS or token is tokens[-1]):
            yield tokens[index - 1], token
        depth += (token.text in BRACKETS) - (token.text in CLOSING_BRACKETS)
        if depth == 0:
            return


def _usual_commas(site: ErrorSite, name: RoughToken) -> int | None:
    """Counts the commas that the function's definition and its other simple calls have, if they agree."""
    if name.text in site.words.habits.calls:
        return site.words.habits.commas_in.get(name.text)
    others = re.compile(rb"%b *\((?P<arguments>[^()\r\n]*)\)" % re.escape(to_bytes(name.text)))
    found = others.finditer(site.data, max(0, name.start - _REACH), name.start + _REACH)
    counts = {call["arguments"].count(b",") for call in found if call.start() != name.start}
    return counts.pop() if len(counts) == 1 else None
