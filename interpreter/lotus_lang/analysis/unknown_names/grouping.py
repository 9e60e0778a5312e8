"""Decides which uses of unknown names are one mistake."""

from collections.abc import Iterable, Iterator
from itertools import islice

from lotus_lang.analysis.unknown_names.explanation import Inquiry
from lotus_lang.analysis.unknown_names.uses import Unknown, Use
from lotus_lang.diagnostics.spelling import closest
from lotus_lang.program.symbols import function_key

# A name that more functions lack is taken for a global, without a look at each.
_MOST_FUNCTIONS = 50


def group(inquiry: Inquiry, uses: Iterable[Use], most: int) -> list[Unknown]:
    """Takes uses in the order of the text, and gives the first mistakes in that order."""
    alike: dict[tuple[str, ...], list[Use]] = {}
    for use in uses:
        name = "" if is_below_entry_point(inquiry, use) else use.node.text
        alike.setdefault((use.unresolved.wanted, use.unresolved.owner, name), []).append(use)
    found = (part for same in islice(alike.values(), most) for part in _split(inquiry, Unknown(same)))
    return sorted(found, key=lambda unknown: unknown.first.start)[:most]


def is_below_entry_point(inquiry: Inquiry, use: Use) -> bool:
    """Tells whether the entry point, which should come last, calls a function that follows it."""
    entry, caller = inquiry.rules.ENTRY_POINT, use.function
    if not (entry and entry.comes_last and caller and caller.name.text == entry.name):
        return False
    return use.unresolved.wanted == "function" and function_key(use.node.text) in inquiry.file.environment


def _split(inquiry: Inquiry, unknown: Unknown) -> Iterator[Unknown]:
    """Each function has its own variables, unless one reads a value that it can only get from outside."""
    has_scope = unknown.wanted == "variable" and inquiry.rules.SCOPING.has_locals
    if not has_scope or not 1 < len(unknown.by_item) <= _MOST_FUNCTIONS:
        yield unknown
        return
    homes = {declared.home for declared in inquiry.declarations(unknown)}
    shared = []
    for part in unknown.by_item:
        if part.first.index in homes or part.first.is_counter or _resembles_a_local(part):
            yield part
        else:
            shared.append(part)
    if all(part.stands_alone for part in shared):
        yield from shared
    else:
        yield Unknown([use for part in shared for use in part.uses])


def _resembles_a_local(part: Unknown) -> bool:
    return closest(part.name, (local.symbol.name for local in part.first.facts.visible)) is not None
