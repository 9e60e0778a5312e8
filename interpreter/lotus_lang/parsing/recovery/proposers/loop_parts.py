"""Says what a counted loop's parts are, where it has too many or too few. Only its author knows which."""

import re
from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.parsing.recovery import costs, scopes
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.forms import Forms
from lotus_lang.parsing.recovery.patterns import NAME
from lotus_lang.parsing.recovery.punctuation import BRACKETS, CLOSING_BRACKETS
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    own, keyword = site.words.habits.forms[site.dialect], site.first
    if keyword.text != own.for_word or not own.loop_parts:
        return
    tokens = list(site.tokens_from(keyword.end, site.draft.line_end(keyword.end)))
    marks = _marks(tokens, own.part_separator)
    if not marks or site.failure >= marks[-1].end:
        return
    inside = [token for token in tokens if token.start < marks[-1].start]
    if any(one.kind == "number" and other.kind != "symbol" for one, other in pairwise(inside)):
        # A separator is missing there, so the parts cannot be counted.
        return
    count, most = len(marks) - 1, len(own.loop_parts)
    text = site.text(marks[0].end, marks[-1].start)
    if most - own.optional_parts <= count <= most or (count > most and _has_decimal_comma(site, own, text)):
        return
    names = [Message(f"foreign.part-{part}") for part in own.loop_parts]
    said = message(
        "foreign.too-many-parts" if count > most else "foreign.too-few-parts",
        found=keyword.text,
        count=count,
        needed=most if count > most else most - own.optional_parts,
        parts=_listed(names),
    )
    stand_in = Edit(keyword.start, marks[-1].end, own.while_.replace("{}", "_"))
    # A missing step has a rewrite of its own, with a fix.
    cost = costs.WRONG_NUMBER_OF_PARTS if count > most else costs.LOOSE_HABIT
    if site.failure not in (mark.start for mark in marks):
        # A separator that is missing or extra explains it better.
        cost = costs.FALLBACK_HABIT
    yield Candidate(cost, (stand_in,), said, (marks[0].start, marks[-1].end))


def _marks(tokens: list[RoughToken], separator: str) -> list[RoughToken]:
    """Lists the header's parentheses and the separators between them, unless it is broken otherwise."""
    marks: list[RoughToken] = []
    depth = 0
    for token in tokens:
        depth += (token.text in BRACKETS) - (token.text in CLOSING_BRACKETS)
        if depth == 1 and token.text in (",", ";") and token.text != separator:
            return []
        if not marks or depth == 0 or (depth == 1 and token.text == separator):
            if marks and token.start == marks[-1].end and separator == ",":
                return []
            marks.append(token)
        if depth <= 0:
            return marks if token.text == ")" and marks[0].text == "(" else []
    return []


def _has_decimal_comma(site: ErrorSite, own: Forms, parts: str) -> bool:
    """A step of `0,5` is one number if the counter may have a fraction."""
    counter = re.search(NAME, parts)
    may_be_real = (
        not own.counts_only_up and counter and scopes.has_fraction(site, site.first.start, counter[0])
    )
    return bool(may_be_real and re.search(r"\d,\d", parts))


def _listed(names: list[Message]) -> Message:
    first, *rest = names
    if len(rest) == 1:
        return message("foreign.last-two", first=first, second=rest[0])
    return message("foreign.and-more", first=first, rest=_listed(rest))
