"""Finds who calls a function, and what it calls."""

from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.program.symbols import Key, Symbol
from lotus_ls.features import names
from lotus_ls.features.names import Span
from lotus_ls.features.outline import OutlineEntry, item_outline


class Calls(NamedTuple):
    """These are the calls from or to one function, which is None for the code outside every function."""

    function: OutlineEntry | None
    places: list[Span]


def function_at(analysis: Analysis, offset: int) -> OutlineEntry | None:
    named = names.mention_at(analysis, offset)
    return definition_of(analysis, named.symbol) if named and named.symbol.kind == "function" else None


def definition_of(analysis: Analysis, function: Symbol) -> OutlineEntry | None:
    declared = names.declaration(analysis, function) if function.is_global else None
    return _defined_by(analysis, declared.item) if declared else None


def _defined_by(analysis: Analysis, index: int) -> OutlineEntry | None:
    first = next(item_outline(analysis, index, set()), None)
    return first if first and first.symbol.kind == "function" else None


def incoming(analysis: Analysis, function: Symbol) -> list[Calls]:
    callers: dict[Span | None, Calls] = {}
    for index, facts in enumerate(analysis.facts):
        found = [use for use in facts.occurrences if use.role == "call" and use.symbol.key == function.key]
        if found:
            caller = _defined_by(analysis, index)
            calls = callers.setdefault(caller.name if caller else None, Calls(caller, []))
            calls.places.extend(sorted(names.placed(analysis, index, call).span for call in found))
    return list(callers.values())


def outgoing(analysis: Analysis, function: Symbol | None) -> list[Calls]:
    if function is None:
        indexes = [
            index for index in range(len(analysis.items)) if not names.is_function_item(analysis, index)
        ]
    else:
        declared = names.declaration(analysis, function)
        indexes = [declared.item] if declared else []
    callees: dict[Key, Calls] = {}
    for index in indexes:
        for use in analysis.facts[index].occurrences:
            if use.role == "call":
                if use.symbol.key not in callees:
                    callees[use.symbol.key] = Calls(definition_of(analysis, use.symbol), [])
                callees[use.symbol.key].places.append(names.placed(analysis, index, use).span)
    return [calls for calls in callees.values() if calls.function]
