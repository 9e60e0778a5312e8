"""Translates `para I de 1 ate 10 faca … fimpara` and its like in Pascal, Basic, Lua and Python."""

import re

from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.parsing.recovery.constructs import branches, conditions
from lotus_lang.parsing.recovery.constructs.shapes import Construct, Header
from lotus_lang.parsing.recovery.constructs.translation import Translation, change_to, forms, outline
from lotus_lang.parsing.recovery.differences import differences, without_copies
from lotus_lang.parsing.recovery.foreign_words import REAL
from lotus_lang.parsing.recovery.forms import CountingLoop, Forms
from lotus_lang.parsing.recovery.own_repairs import own_repairs
from lotus_lang.parsing.recovery.patterns import NAME, TYPE
from lotus_lang.parsing.recovery.scopes import changes, declared_type, has_fraction
from lotus_lang.parsing.recovery.site import ErrorSite

_COUNTER = rf"(?:(?P<type>{TYPE})\s+)?(?P<name>{NAME})"
_IN_WORDS = re.compile(
    rf"{_COUNTER}(?:\s+(?:de|from)\b|\s*(?::=|<-|=))\s*(?P<start>.+?)\s+(?P<to>at[eé]|to|downto)\b\s*(?P<limit>.+?)"
    r"(?:\s+(?:(?:com\s+)?passo|step|by)\b\s*(?P<step>.+))?",
    re.IGNORECASE,
)
_PART = r"(?:[^(),]|\([^()]*\))+"
_AS_IN_LUA = re.compile(
    rf"{_COUNTER}\s*=\s*(?P<start>{_PART})(?P<to>,)(?P<limit>{_PART})(?:,(?P<step>{_PART}))?"
)
_AS_IN_PYTHON = re.compile(
    rf"(?P<name>{NAME})\s+in\s+range\s*\((?:(?P<start>{_PART}),)?(?P<limit>{_PART})(?:,(?P<step>{_PART}))?\)"
)
_WHOLE = re.compile(r"^[-~]?\d+$")
_NUMBER = re.compile(r"[-~+]?\s*\d+(?:\.\d+)?")


def counted(site: ErrorSite, header: Header) -> CountingLoop | None:
    """Reads a header that counts in another language's way. Only Python's stops before its limit."""
    tokens = header.tokens
    is_enclosed = conditions.is_enclosed(tokens) and len(tokens) > len("()")
    text = site.text(tokens[is_enclosed].start, tokens[-1 - is_enclosed].end)
    if header.mark and header.mark.text == ":" and (found := _AS_IN_PYTHON.fullmatch(text)):
        start, limit, step = (
            part.strip() for part in (found["start"] or "0", found["limit"], found["step"] or "1")
        )
        return CountingLoop("", found["name"], start, limit, step, includes_limit=False)
    may_be_lua = not is_enclosed and header.mark and header.mark.text == "do"
    found = _IN_WORDS.fullmatch(text) or (_AS_IN_LUA.fullmatch(text) if may_be_lua else None)
    if found is None:
        return None
    step = (found["step"] or "1").strip().removeprefix("+")
    if found["to"].lower() == "downto" and not step.startswith("-"):
        step = f"-{step}"
    start, limit = found["start"].strip(), found["limit"].strip()
    return CountingLoop(found["type"] or "", found["name"], start, limit, step, includes_limit=True)


def translation(site: ErrorSite, construct: Construct) -> Translation:
    (branch,) = construct.branches
    count = counted(site, branch.header)
    if count is None:
        return _body_alone(site, construct)
    own, keyword, closer = forms(site), branch.header.keyword, site.language.block_close
    found, language = outline(construct), site.language.title
    opening = list(branches.opening(site, branch))
    count, header, last_statement = _in_own_words(site, keyword.start, count)

    old = site.text(keyword.start, branch.header.end)
    edits = tuple(differences(old, header, keyword.start))
    patch = (*without_copies(site, edits, old, header), *opening, *branches.ending(site, construct, closer))
    declaration: tuple[Edit, ...] = ()
    if count.type:
        declaration = own_repairs(site.language).declare_counter(site, count.type, count.name)
    ending = branches.ending(site, construct, f"{last_statement} {closer}".lstrip())
    fix = (*declaration, *edits, *opening, *ending)

    right = branches.with_body(site, header, last_statement)
    said = message("foreign.construct", language=language, found=found, right=right)
    is_tested = own.tests_each_pass or last_statement
    if is_tested and changes(site, branch.start, branch.end, f"{count.limit} {count.step}"):
        return Translation(patch, said, keyword, hint=message("foreign.limit-changes"), declared=count.name)
    return Translation(
        patch,
        said,
        keyword,
        change_to(right),
        fix,
        _why(own, count, is_by_hand=bool(last_statement)),
        is_guess=construct.is_end_a_guess or not _NUMBER.fullmatch(count.step),
        declared=count.name if declaration else "",
    )


def _in_own_words(site: ErrorSite, at: int, count: CountingLoop) -> tuple[CountingLoop, str, str]:
    """Gives the loop with the type that it must declare, its header, and any statement that ends its body."""
    own = forms(site)
    is_real = count.type.lower() in REAL or has_fraction(site, at, f"{count.name} {count.start} {count.step}")
    is_new = bool(count.type) or declared_type(site, at, count.name) is None
    own_type = site.words.own_type(count.type or ("float" if is_real else "int")) or "int"
    count = count._replace(
        type=own_type * is_new, start=own.signed(count.start), limit=own.signed(count.limit)
    )
    header, last_statement = own.counted(count), ""
    if own.counts_only_up and (count.is_down or is_real or has_fraction(site, at, count.limit)):
        if is_real:
            # These languages do not mix whole numbers with others.
            start, limit, step = (
                _WHOLE.sub(r"\g<0>.0", part) for part in (count.start, count.limit, count.step)
            )
            count = count._replace(start=start, limit=limit, step=step)
        header, last_statement = own.counted_by_hand(count)
    return count, header, last_statement


def _why(own: Forms, count: CountingLoop, *, is_by_hand: bool) -> Message | None:
    """Explains a translation that does not look like what was written."""
    if is_by_hand:
        return message("foreign.counts-only-up", loop=own.for_word)
    if own.excludes_limit and count.includes_limit:
        beyond = count.limit_if(included=False)
        return message("foreign.stops-before-limit", loop=own.for_word, limit=count.limit, beyond=beyond)
    return None


def _body_alone(site: ErrorSite, construct: Construct) -> Translation:
    """Translates the words around the body of a loop whose header is the language's own."""
    (branch,) = construct.branches
    language, header = site.language, branch.header
    edits = (
        *branches.after_header(site, branch, ""),
        *branches.opening(site, branch),
        *branches.ending(site, construct, language.block_close),
    )
    right = branches.with_body(site, site.text(header.keyword.start, header.tokens[-1].end))
    said = message("foreign.construct", language=language.title, found=outline(construct), right=right)
    return Translation(
        edits, said, header.mark or header.keyword, change_to(right), is_guess=construct.is_end_a_guess
    )
