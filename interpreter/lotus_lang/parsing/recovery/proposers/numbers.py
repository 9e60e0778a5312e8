"""Proposes the plain form of a number such as `3,14`, `.5`, `2.5f` or `1 000`."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import costs, scopes, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

_WITH_COMMA = re.compile(r"(?P<whole>\d+),(?P<fraction>\d+)\b")
_WITH_POINT = re.compile(r"(?P<whole>\d*)\.(?P<fraction>\d*)(?<=\d)(?:[fF]\b)?|(?P<bare>\d+)\.(?!\w)")
_SPLIT_AT_POINT = re.compile(r"(?P<whole>\d*)(?: +\. *|\. +)(?P<fraction>\d+)\b(?!\.)")
_SPLIT_AT_COMMA = re.compile(r"(?P<whole>\d+)(?: +, *|, +)(?P<fraction>\d+)\b(?!\.| *,)")
_ONLY_FRACTION = re.compile(r",(?P<gap> *)(?P<fraction>\d+)\b(?!\.| *,)")
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?:(?: \d{3})+|(?:\.\d{3}){2,}|\.\d{3}(?=,\d)))(?:[.,](?P<fraction>\d+))?\b"
)
_BEFORE_NAME = re.compile(r"(?P<number>\d+\.\d+)(?P<name>[^\W\d]\w*)")
_LONGEST_NUMBER = 60
# The parser may read `3,14` as this many tokens before it fails.
_MOST_TOKENS = 3


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.nearby[-_MOST_TOKENS:]:
        text = site.text(token.start, token.start + _LONGEST_NUMBER)
        yield from _split(site, token, text)
        yield from _before_name(site, token, text)
        yield from _only_fraction(site, token, text)
        if token.kind == "number" and (found := _WITH_COMMA.match(text)):
            key, right = "decimal-comma", f"{found['whole']}.{found['fraction']}"
        elif found := _WITH_POINT.match(text):
            key, right = "number", f"{found['whole'] or found['bare'] or 0}.{found['fraction'] or 0}"
        else:
            continue
        if right != found[0]:
            number = token._replace(end=token.start + len(to_bytes(found[0])))
            said = syntax(key, found=shown(found[0]), right=shown(right))
            yield site.replacing(costs.FOREIGN_NUMBER, number, right, said)


def _before_name(site: ErrorSite, token: RoughToken, text: str) -> Iterator[Candidate]:
    """Puts `*` in `1.5x`. The analysis explains `2x`, which parses as a name."""
    found = _BEFORE_NAME.match(text)
    if found and scopes.declared_type(site, token.start, found["name"]) is not None:
        at, span = token.start + found.end("number"), (token.start, token.start + len(to_bytes(found[0])))
        said = message("slips.missing-times", left=found["number"], right=shown(found["name"]))
        yield Candidate(
            costs.IMPLIED_PRODUCT, (Edit(at, at, " * "),), said, span, title=titled("insert", "*")
        )


def _only_fraction(site: ErrorSite, token: RoughToken, text: str) -> Iterator[Candidate]:
    """Reads `2 * ,5` as `2 * 0.5`. To remove the comma would give a clean program with another value."""
    found = _ONLY_FRACTION.match(text)
    separates_nothing = not site.open_brackets and site.previous and site.previous.text not in (",", "{")
    if found and token is site.token and states.ANY_VALUE in site.expected and separates_nothing:
        right = f"0.{found['fraction']}"
        said = message("slips.split-at-comma", found=found[0], right=right)
        number = token._replace(end=token.start + found.end())
        mended = site.replacing(costs.FOREIGN_NUMBER, number, right, said)
        yield mended._replace(is_fix_a_guess=bool(found["gap"]))


def _split(site: ErrorSite, token: RoughToken, text: str) -> Iterator[Candidate]:
    """Joins the parts of a number. Where they may be two values, that is a guess."""
    if found := _GROUPED.match(text):
        key, is_sure = "slips.grouped-number", "." in found["whole"] or " 0" in found[0]
    elif found := _SPLIT_AT_POINT.match(text):
        key, is_sure = "slips.space-in-number", True
    elif (found := _SPLIT_AT_COMMA.match(text)) and not site.open_brackets:
        key, is_sure = "slips.split-at-comma", ", " not in found[0]
    else:
        return
    whole = re.sub(r"\D", "", found["whole"]) or "0"
    right = f"{whole}.{found['fraction']}" if found["fraction"] else whole
    number = token._replace(end=token.start + len(to_bytes(found[0])))
    said = message(key, found=shown(found[0]), right=shown(right))
    cost = costs.FOREIGN_NUMBER if is_sure else costs.DOUBTFUL_NUMBER
    yield site.replacing(cost, number, right, said)._replace(is_fix_a_guess=not is_sure)
