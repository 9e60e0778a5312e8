"""Tells how a name is used in the rest of the text, which shows what a slip near it was meant to be."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import LETTER, RoughToken

# A thorough search looks at this many places in the whole text, and another at fewer, near the error.
_MOST_USES = 500
_EVIDENCE, _EVIDENCE_REACH = 40, 30_000
# Once the lines that were read for a file add up to this, no more uses are found.
_SEARCHED_BYTES = 500_000


class Use(NamedTuple):
    start: int
    end: int
    # These are the texts of the other tokens on its line.
    before: list[str]
    after: list[str]

    def is_before(self, *texts: str) -> bool:
        return self.after[: len(texts)] == list(texts)

    def is_after(self, texts: Sequence[str] | frozenset[str]) -> bool:
        return bool(self.before) and self.before[-1] in texts


def uses(site: ErrorSite, *words: str, is_thorough: bool = False) -> Iterator[Use]:
    """Yields the places where these words stand in a row, outside comments and text."""
    first, *rest = (re.escape(to_bytes(word)) for word in words)
    # Looking behind only after the first word lets the search skip ahead to that word.
    phrase = rb"[ \t]+".join([rb"%b(?<!\w%b)" % (first, first), *rest]) + rb"(?!%b)" % LETTER
    reach, most = (len(site.data), _MOST_USES) if is_thorough else (_EVIDENCE_REACH, _EVIDENCE)
    found = re.compile(phrase).finditer(site.data, max(0, site.failure - reach), site.failure + reach)
    for start, end in (place.span() for place in islice(found, most)):
        line_start, line_end = site.draft.line_start(start), site.draft.line_end(end)
        site.draft.searched += line_end - line_start
        if site.draft.searched > _SEARCHED_BYTES:
            return
        line = list(site.tokens_from(line_start, line_end))
        if any(token.start == start and token.kind != "text" for token in line):
            before = [token.text for token in line if token.end <= start]
            yield Use(start, end, before, [token.text for token in line if token.start >= end])


def others(site: ErrorSite, name: RoughToken) -> list[Use]:
    return [use for use in uses(site, name.text) if use.start != name.start]


def definition(site: ErrorSite, name: RoughToken) -> Use | None:
    """Finds the header of a function with this name."""
    return next((use for use in others(site, name) if is_header(site, use)), None)


def is_header(site: ErrorSite, use: Use) -> bool:
    words, end = site.words, site.language.statement_end
    if words.habits.functions_start_with_name:
        rest = use.after[use.after.index(")") + 1 :] if use.is_before("(") and ")" in use.after else []
        return bool(rest) and rest[0].isidentifier() and rest[1:2] != [end] and not use.is_after(("(", ","))
    return any(word in use.before[-2:] for word in words.meant_by("function")) and use.after[-1:] != [end]


def is_function(site: ErrorSite, name: RoughToken) -> bool:
    return name.text in site.words.habits.calls or definition(site, name) is not None


def is_variable(site: ErrorSite, name: RoughToken) -> bool:
    sign = site.language.assignment_sign
    return any(use.is_after(site.words.declarers) or use.is_before(sign) for use in others(site, name))


def is_struct(site: ErrorSite, name: RoughToken) -> bool:
    """Says whether a block of fields follows the name somewhere, in a language whose types may be names."""
    return site.words.habits.declarations_stand_apart and any(
        use.is_before(site.language.block_open) and not use.is_after((")",)) for use in others(site, name)
    )
