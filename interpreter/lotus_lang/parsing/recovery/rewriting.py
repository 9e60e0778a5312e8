"""Turns a construct of another language into this one's, by the rewrites in its `habits.py`."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import accumulate

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import sections, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.habits import RewriteContext
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

_LONGEST_MATCH = 400
_NAME = re.compile(r"\b[^\W\d]\w*")
_PIECE = re.compile(r'\w+|"[^"\r\n]*"|\s+|[-+*/%<>=!]+|.')


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    context = RewriteContext(
        site.words.reserved, site.words.habits.calls, site.words.own_type, site.dialect, _function_name(site)
    )
    tokens = site.nearby
    for token in tokens if len(tokens) <= 12 else [*tokens[:4], *tokens[-8:]]:
        text = site.text(token.start, token.start + _LONGEST_MATCH)
        for pattern, rewrite in site.words.rewrites:
            found = pattern.match(text)
            if found is None:
                continue
            new = (
                found.expand(rewrite.into) if isinstance(rewrite.into, str) else rewrite.into(found, context)
            )
            if new is None or new == found[0]:
                continue
            start, end = found.span("at") if "at" in pattern.groupindex else (0, len(found[0].rstrip()))
            end = min(end, start + len(re.split(r"[\r\n]", text[start:])[0]))
            arguments = {
                "language": site.language.title,
                "found": shown(text[start:end]),
                "right": shown(new),
            }
            edits = tuple(_differences(found[0], new, token.start))
            declaration = _counter_declared(site, found) if rewrite.declares else ()
            yield Candidate(
                rewrite.cost,
                _without_copies(site, edits, found[0], new),
                syntax(rewrite.key, **arguments),
                (token.start + len(to_bytes(text[:start])), token.start + len(to_bytes(text[:end]))),
                None,
                (titled("replace", new) if new else titled("remove", found[0])) if rewrite.is_fix else None,
                fix=(*declaration, *edits),
                declared=found["name"] if declaration else "",
                settles=rewrite.settles,
            )


def _counter_declared(site: ErrorSite, loop: re.Match[str]) -> tuple[Edit, ...]:
    """Where declarations stand in a section, a loop's header cannot hold its counter's."""
    written = loop.groupdict().get("type", "int")
    own = written and site.words.own_type(written)
    return sections.declaring(site, f"{own} {loop['name']};") if own else ()


def _differences(old: str, new: str, offset: int) -> Iterator[Edit]:
    """Small edits, so that the names and values that stay keep their places in the source."""
    before, after = _PIECE.findall(old), _PIECE.findall(new)
    starts = list(accumulate((len(to_bytes(piece)) for piece in before), initial=offset))
    for change, low, high, new_low, new_high in SequenceMatcher(
        str.isspace, before, after, False
    ).get_opcodes():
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
    return "" if start is None else next(site.tokens_from(start, start + 200)).text
