"""Turns a construct of another language into this one's, by the rewrites in its `habits.py`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.parsing.recovery import scopes, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.differences import differences, without_copies
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.forms import Forms
from lotus_lang.parsing.recovery.habits import Rewrite, Rewritten
from lotus_lang.parsing.recovery.indentation import block_after
from lotus_lang.parsing.recovery.own_repairs import own_repairs
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import LONGEST_ADVICE, shown, titled

_LONGEST_MATCH = 400
# In a long statement, a pattern is tried only at this many tokens from each end.
_FIRST_TOKENS, _LAST_TOKENS = 4, 8


class _Context(NamedTuple):
    """Is the `RewriteContext` of the text from `start` on."""

    site: ErrorSite
    start: int

    @property
    def reserved(self) -> frozenset[str]:
        return self.site.words.reserved

    @property
    def calls(self) -> tuple[str, ...]:
        return self.site.words.habits.calls

    @property
    def dialect(self) -> str:
        return self.site.dialect

    @property
    def forms(self) -> Forms:
        return self.site.words.habits.forms[self.site.dialect]

    @property
    def function(self) -> str:
        return function_name(self.site)

    @property
    def is_within_value(self) -> bool:
        return states.ANY_VALUE in states.expected(self.site.words, self.site.draft.before(self.start).state)

    def own_type(self, word: str) -> str | None:
        return self.site.words.own_type(word)

    def declarer_of(self, name: str) -> str | None:
        return scopes.declared_type(self.site, self.start, name)

    def has_fraction(self, expression: str) -> bool:
        return scopes.has_fraction(self.site, self.start, expression)

    def body_changes(self, expression: str) -> bool:
        return scopes.changes(self.site, *block_after(self.site, self.start), expression)


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    tokens = site.nearby
    if len(tokens) > _FIRST_TOKENS + _LAST_TOKENS:
        tokens = [*tokens[:_FIRST_TOKENS], *tokens[-_LAST_TOKENS:]]
    for token in tokens:
        text = site.text(token.start, token.start + _LONGEST_MATCH)
        for pattern, rewrite in site.words.rewrites:
            if found := pattern.match(text):
                into = rewrite.into
                new = (
                    found.expand(into) if isinstance(into, str) else into(found, _Context(site, token.start))
                )
                if isinstance(new, Rewritten):
                    rewrite, new = new.in_place_of(rewrite), new.text
                if new is not None and new != found[0] and _keeps_words_whole(site, found, new, token.start):
                    yield rewritten(site, rewrite, found, new, token.start)


def _keeps_words_whole(site: ErrorSite, found: re.Match[str], new: str, offset: int) -> bool:
    """Says whether a match neither stops within a word, nor joins its new text to the word before it."""
    seams = (
        found.string[found.end() - 1 : found.end() + 1],
        "" if new[:1] == found[0][:1] else site.text(max(0, offset - 1), offset) + new[:1],
    )
    return not any(re.fullmatch(r"\w\w", seam) for seam in seams)


def rewritten(site: ErrorSite, rewrite: Rewrite, found: re.Match[str], new: str, offset: int) -> Candidate:
    """Makes the candidate for a match in the text from `offset` on."""
    text, old = found.string, found[0]
    start, end = found.span("at") if "at" in found.re.groupindex else (0, len(old.rstrip()))
    blamed, *_ = re.split(r"[\r\n]", text[start:end])
    blamed_start = offset + len(to_bytes(text[:start]))
    edits = tuple(differences(old, new, offset))
    declaration = _counter_declared(site, found) if rewrite.declares else ()
    title = message("fix.replace", text=shown(new, LONGEST_ADVICE)) if new else titled("remove", old)
    groups = {name: shown(group) for name, group in found.groupdict().items() if group}
    arguments = {
        **groups,
        "language": site.language.title,
        "found": shown(blamed),
        "right": shown(new, LONGEST_ADVICE),
    }
    return Candidate(
        rewrite.cost,
        without_copies(site, edits, old, new),
        Message(rewrite.key if "." in rewrite.key else f"syntax.{rewrite.key}", tuple(arguments.items())),
        (blamed_start, blamed_start + len(to_bytes(blamed))),
        title=title if rewrite.is_fix else None,
        fix=(*declaration, *edits),
        is_fix_a_guess=rewrite.is_guess,
        declared=found["name"] if declaration else "",
        settles=rewrite.settles,
    )


def _counter_declared(site: ErrorSite, loop: re.Match[str]) -> tuple[Edit, ...]:
    written = loop.groupdict().get("type", "int")
    own = written and site.words.own_type(written)
    return own_repairs(site.language).declare_counter(site, own, loop["name"]) if own else ()


def function_name(site: ErrorSite) -> str:
    """Gives the name of the function that the error is in, if it is in one."""
    header = site.stack[: site.open_blocks[0]] if site.open_blocks else []
    start = next((entry.start for entry in header if entry.symbol == states.NAME), None)
    return "" if start is None else site.token_at(start).text
