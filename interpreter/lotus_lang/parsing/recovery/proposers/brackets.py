"""Proposes where a bracket was dropped, when the parser notices only much later in the statement."""

import re
from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import costs, foreign_words
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.proposers.slips import missing
from lotus_lang.parsing.recovery.punctuation import (
    BRACKETS,
    CLOSING_BRACKETS,
    COMPARISONS,
    INTERPOLATION_MARK,
    closing,
)
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax, titled

_LIST_OPENERS = ("{", "[")
_SUMS, _PRODUCTS = ("+", "-"), ("*", "/", "%")
# After one of these, parentheses around a whole sum would serve no purpose.
_BEFORE_A_WHOLE_VALUE = (
    *foreign_words.ASSIGNMENT_SIGNS,
    *BRACKETS,
    ",",
    INTERPOLATION_MARK,
    "+",
    *COMPARISONS,
)
_REACH = 4000


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    tokens, words = [*site.statement, site.token], site.words
    assigns = site.language.assignment_sign
    leads_value = (assigns, *_BEFORE_A_WHOLE_VALUE, *words.meant_by("return"), *words.meant_by("print"))
    yield from _opened_condition(site)
    yield from _opened_sum(site, leads_value)
    for index, (token, following) in enumerate(pairwise(site.statement)):
        if site.open_brackets and site.is_name(token) and following.text in BRACKETS:
            yield from _closed_early(site, token, tokens[index + 1 :])
        if site.open_brackets and token.text in leads_value and following.text == "(":
            yield from _closed_sum(site, tokens[index + 1 :])
        if token.text == assigns:
            yield from _opened_list(site, token, following)


def _opened(site: ErrorSite, cost: float, first: RoughToken) -> Candidate:
    said = syntax("missing-before", text="(", before=site.quoted(first))
    edits = (Edit(first.start, first.start, "("),)
    return Candidate(cost, edits, said, first.span, title=titled("insert", "("))


def _opened_condition(site: ErrorSite) -> Iterator[Candidate]:
    """Opens a header's parentheses, where those of its first comparison were taken for them."""
    texts = [token.text for token in site.statement]
    start = next((index for index in range(1, len(texts)) if closing(texts, index) == len(texts) - 1), 0)
    if start and texts[start] == "(" and texts[start - 1] in site.language.keywords:
        rest = site.rest_of_line(site.token.start)
        if rest.count(")") > rest.count("(") and site.token.text != ")":
            said = message("slips.condition-opener", keyword=site.quoted(site.statement[start - 1]))
            yield _opened(site, costs.OPENER_OF_CONDITION, site.statement[start])._replace(message=said)


def _opened_sum(site: ErrorSite, leads_value: tuple[str, ...]) -> Iterator[Candidate]:
    """Opens the group that a stray `)` ends, where that changes the order, as in `a + b) / 2`."""
    if site.token.text != ")" or site.open_brackets:
        return
    is_factor = (site.following(site.token) or site.token).text in _PRODUCTS
    depth, is_sum = 0, False
    for before, token in reversed([*pairwise(site.statement)]):
        depth += (token.text in CLOSING_BRACKETS) - (token.text in BRACKETS)
        is_sum |= depth == 0 and token.text in (*_SUMS, *COMPARISONS)
        is_start = before.text in leads_value and before.text not in _SUMS
        if depth == 0 and is_sum and (is_start if is_factor else before.text in (*_PRODUCTS, "-")):
            yield _opened(site, costs.OPENER_OF_SUM, token)._replace(is_fix_a_guess=True)
            return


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
        if commas == usual and token.text in (",", *COMPARISONS, *logic):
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
        if token.text in (",", *COMPARISONS):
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
