"""Turns a construct of another language into this one's, by the rewrites in its `habits.py`."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import accumulate

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.habits import Rewrite, RewriteContext
from lotus_lang.parsing.recovery.own_repairs import own_repairs
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

_LONGEST_MATCH = 400
# In a long statement, a pattern is tried only at this many tokens from each end.
_FIRST_TOKENS, _LAST_TOKENS = 4, 8
_NAME = re.compile(r"\b[^\W\d]\w*")
_PIECE = re.compile(r'\w+|"[^"\r\n]*"|\s+|[-+*/%<>=!]+|.')


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    words, tokens = site.words, site.nearby
    context = RewriteContext(
        words.reserved, words.habits.calls, words.own_type, site.dialect, _function_name(site)
    )
    if len(tokens) > _FIRST_TOKENS + _LAST_TOKENS:
        tokens = [*tokens[:_FIRST_TOKENS], *tokens[-_LAST_TOKENS:]]
    for token in tokens:
        text = site.text(token.start, token.start + _LONGEST_MATCH)
        for pattern, rewrite in words.rewrites:
            if found := pattern.match(text):
                new = (
                    found.expand(rewrite.into)
                    if isinstance(rewrite.into, str)
                    else rewrite.into(found, context)
                )
                if new is not None and new != found[0]:
                    yield _rewritten(site, rewrite, found, new, token.start)


def _rewritten(site: ErrorSite, rewrite: Rewrite, found: re.Match[str], new: str, offset: int) -> Candidate:
    """Makes the candidate for a match in the text from `offset` on."""
    text, old = found.string, found[0]
    start, end = found.span("at") if "at" in found.re.groupindex else (0, len(old.rstrip()))
    blamed, *_ = re.split(r"[\r\n]", text[start:end])
    blamed_start = offset + len(to_bytes(text[:start]))
    edits = tuple(_differences(old, new, offset))
    declaration = _counter_declared(site, found) if rewrite.declares else ()
    title = titled("replace", new) if new else titled("remove", old)
    return Candidate(
        rewrite.cost,
        _without_copies(site, edits, old, new),
        syntax(rewrite.key, language=site.language.title, found=shown(blamed), right=shown(new)),
        (blamed_start, blamed_start + len(to_bytes(blamed))),
        title=title if rewrite.is_fix else None,
        fix=(*declaration, *edits),
        declared=found["name"] if declaration else "",
        settles=rewrite.settles,
    )


def _counter_declared(site: ErrorSite, loop: re.Match[str]) -> tuple[Edit, ...]:
    written = loop.groupdict().get("type", "int")
    own = written and site.words.own_type(written)
    return own_repairs(site.language).declare_counter(site, own, loop["name"]) if own else ()


def _differences(old: str, new: str, offset: int) -> Iterator[Edit]:
    """Yields small edits, so that the names and values that stay keep their places in the source."""
    before, after = _PIECE.findall(old), _PIECE.findall(new)
    starts = list(accumulate((len(to_bytes(piece)) for piece in before), initial=offset))
    matcher = SequenceMatcher(str.isspace, before, after, autojunk=False)
    for change, low, high, new_low, new_high in matcher.get_opcodes():
        if change == "equal":
            continue
        if high - low == new_high - new_low:
            for index, piece in enumerate(after[new_low:new_high], low):
                if piece != before[index]:
                    yield Edit(starts[index], starts[index + 1], piece)
        else:
            yield Edit(starts[low], starts[high], "".join(after[new_low:new_high]))


def _without_copies(site: ErrorSite, edits: tuple[Edit, ...], old: str, new: str) -> tuple[Edit, ...]:
    """The second `i` that `i++` becomes is nowhere in the source, so a placeholder stands for it."""
    before, after = _NAME.findall(old), _NAME.findall(new)
    copies = {name for name in before if after.count(name) > before.count(name)} - site.words.reserved

    def masked(found: re.Match[str]) -> str:
        return "_" if found[0] in copies else found[0]

    return tuple(edit._replace(text=_NAME.sub(masked, edit.text)) for edit in edits)


def _function_name(site: ErrorSite) -> str:
    header = site.stack[: site.open_blocks[0]] if site.open_blocks else []
    start = next((entry.start for entry in header if entry.symbol == states.NAME), None)
    return "" if start is None else site.token_at(start).text
