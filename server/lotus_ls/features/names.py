"""Finds which symbol a name stands for, and where that is declared and used."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.facts import having
from lotus_lang.program.symbols import Key, Occurrence, Role, Symbol, function_key, struct_key, variable_key
from lotus_lang.program.types import Type
from lotus_lang.syntax import nodes

Span = tuple[int, int]


class Mention(NamedTuple):
    """A mention is an occurrence with its place in the file, and the index of its item."""

    start: int
    end: int
    symbol: Symbol
    role: Role
    item: int

    @property
    def span(self) -> Span:
        return self.start, self.end


def placed(analysis: Analysis, index: int, occurrence: Occurrence) -> Mention:
    """Places an occurrence, whose offsets count from the start of its item, in the file."""
    base = analysis.starts[index]
    return Mention(base + occurrence.start, base + occurrence.end, occurrence.symbol, occurrence.role, index)


def mention_at(analysis: Analysis, offset: int) -> Mention | None:
    """Finds the name that holds this offset, or ends at it."""
    index = analysis.index_at(offset)
    if index is None:
        return None
    at = offset - analysis.starts[index]
    for occurrence in analysis.facts[index].occurrences:
        # A name that a repair supplied has no width.
        if occurrence.start <= at <= occurrence.end and occurrence.start < occurrence.end:
            return placed(analysis, index, occurrence)
    return None


def mentions(analysis: Analysis, named: Mention) -> list[Mention]:
    """Lists every mention of the same symbol, in order."""
    key = named.symbol.key
    indexes = range(len(analysis.facts)) if named.symbol.is_global else (named.item,)
    found = {
        (index, occurrence.start): placed(analysis, index, occurrence)
        for index in indexes
        for occurrence in analysis.facts[index].occurrences
        if occurrence.symbol.key == key and occurrence.start < occurrence.end
    }
    return [found[place] for place in sorted(found)]


def declaration(analysis: Analysis, symbol: Symbol, item: int = 0) -> Mention | None:
    """Finds a symbol's first declaration. `item` is where the symbol was met."""
    for index in _homes(analysis, symbol, item) if symbol.is_global else (item,):
        for occurrence in analysis.facts[index].occurrences:
            if occurrence.role == "declaration" and occurrence.symbol.key == symbol.key:
                return placed(analysis, index, occurrence)
    return None


def _homes(analysis: Analysis, symbol: Symbol, item: int) -> Iterator[int]:
    """Yields the items that may be the first to declare a global."""
    if analysis.results.tallies.declarations[symbol.key] == 1:
        # It is most likely just above its use, and searching the text is quicker than visiting items.
        data, name, starts = analysis.text.data, symbol.name.encode(), analysis.starts
        while item >= 0:
            yield item
            item = bisect_right(starts, data.rfind(name, 0, starts[item])) - 1
    yield from having({symbol.key}, (facts.declares for facts in analysis.facts))


def global_named(analysis: Analysis, key: Key) -> Symbol | None:
    return analysis.environment.get(key) or analysis.ahead.get(key)


def global_with_key_text(analysis: Analysis, text: str) -> Symbol | None:
    """Finds a global again by the text of its key, which a client has kept."""
    symbols = chain(analysis.environment.values(), analysis.ahead.values())
    return next((symbol for symbol in symbols if str(symbol.key) == text), None)


def variable_named(analysis: Analysis, name: str) -> Symbol | None:
    return global_named(analysis, variable_key(name))


def function_named(analysis: Analysis, name: str) -> Symbol | None:
    return global_named(analysis, function_key(name))


def struct_of(analysis: Analysis, held: Type) -> Symbol | None:
    """Finds the struct that a value is, or that an array holds."""
    inner = held.element if held.kind == "array" else held
    return global_named(analysis, struct_key(inner.name)) if inner.kind == "struct" else None


def is_entry_point(analysis: Analysis, symbol: Symbol) -> bool:
    entry = analysis.rules.ENTRY_POINT
    return entry is not None and symbol.key == function_key(entry.name)


def is_function_item(analysis: Analysis, index: int) -> bool:
    return any(isinstance(node, nodes.Function) for node in analysis.items[index].nodes)


def items_in(analysis: Analysis, start: int, end: int) -> range:
    """Gives the indexes of the items that may touch this stretch."""
    return range(max(0, bisect_right(analysis.starts, start) - 1), bisect_right(analysis.starts, end))
