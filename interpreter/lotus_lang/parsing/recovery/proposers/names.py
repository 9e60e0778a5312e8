"""Covers reserved words and symbols in names. It does so in silence: the analysis reports them."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import costs, foreign_words, states, usage
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import LETTER, RoughToken

_SYMBOL = rb"(?:[-%.!&*+/^~@$?'`|\\]|\xc2[\xa1-\xbf]|\xe2[\x82-\xaf][\x80-\xbf]|\xf0[\x80-\xbf]{3})"
# Two dashes start a comment or a decrement, so they end the name.
_GLUED_NAME = re.compile(rb"%b{0,2}%b(?:%b|%b(?<!--)){0,80}" % (_SYMBOL, LETTER, LETTER, _SYMBOL))
# The name is looked for in this many tokens, counting the failing one.
_LOOK_BACK = 4


def known(site: ErrorSite) -> Candidate | None:
    """Spares the trials for the later uses of a reserved word as a name."""
    token, following = site.token, site.following(site.token)
    fits = token.text in site.names and states.NAME in site.expected
    if (
        fits
        and following
        and not token.starts_line
        and not following.starts_line
        and following.kind == "symbol"
    ):
        return None if following.text == "(" else as_name(costs.UNRIVALLED, token.start, token.text)
    return None


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.nearby[-_LOOK_BACK:]:
        is_new = is_declared(site, token)
        if token.text in site.words.reserved and _is_used_as_name(site, token):
            yield as_name(_cost_of_reserved(site, token, is_new), token.start, token.text)
        is_apart = not site.data[max(0, token.start - 1) : token.start].isalnum()
        run = _GLUED_NAME.match(site.data, token.start) if is_new and is_apart else None
        if run and run.end() > max(token.end, site.failure):
            cost = costs.DECLARED_NAME if token.kind == "word" else costs.DECLARED_NAME_AFTER_SYMBOL
            yield as_name(cost, token.start, site.text(*run.span()))


def _is_used_as_name(site: ErrorSite, word: RoughToken) -> bool:
    """No value follows a name. A word that has one after it starts a declaration or a statement."""
    following = site.following(word)
    if following is None or following.kind == "end":
        return True
    is_type = word.text in site.language.type_names
    if following.starts_line:
        return not is_type or word.text in site.names
    if is_type and following.text in site.language.type_names:
        return False
    # Outside any block, only its parameters show that a type's word names a function.
    if is_type and word is site.first and not site.is_among_statements:
        return following.text == "("
    is_block_word = following.text in site.words.boundaries
    return is_block_word or not (site.is_name(following) or following.kind in ("number", "string"))


def _cost_of_reserved(site: ErrorSite, token: RoughToken, is_new: bool) -> float:
    if token.text in site.names:
        return costs.KNOWN_NAME
    if is_new:
        return costs.DECLARED_NAME
    following = site.following(token)
    if following and following.text in (site.language.assignment_sign, *foreign_words.ASSIGNMENT_SIGNS):
        return costs.ASSIGNED_NAME
    return costs.UNDECLARED_NAME


def everywhere(site: ErrorSite, chosen: Candidate) -> Candidate:
    """Patches every later `my-name` now, since it would parse as a subtraction."""
    is_new = chosen.name not in site.names
    site.names.add(chosen.name)
    if not is_new or chosen.name in site.words.reserved:
        return chosen
    found = usage.uses(site, *chosen.name.split(), is_thorough=True)
    later = (use for use in found if use.start >= chosen.edits[0].end)
    covers = (Edit(use.start, use.end, "_" * (use.end - use.start)) for use in later)
    return chosen._replace(edits=(*chosen.edits, *covers))


def is_declared(site: ErrorSite, token: RoughToken) -> bool:
    earlier = [other for other in site.statement if other.start < token.start]
    if not earlier:
        starts_block = (site.following(token) or token).text in site.words.openers
        return not site.open_blocks and site.words.habits.functions_start_with_name and not starts_block
    if token.starts_line and earlier[-1].text != ",":
        return False
    declarers = site.words.declarers
    in_list = earlier[-1].text in (",", ":") and earlier[0].text in declarers
    return earlier[-1].text in declarers or (in_list and states.ANY_VALUE not in site.expected_before(token))


def as_name(cost: float, start: int, name: str) -> Candidate:
    size = len(to_bytes(name))
    return Candidate(cost, (Edit(start, start + size, "_" * size),), name=name)
