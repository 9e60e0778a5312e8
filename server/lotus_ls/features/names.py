"""The names in a file: which symbol each stands for, and where that is declared and used."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.analysis.dependencies import having
from lotus_lang.analysis.document import Analysis
from lotus_lang.program.symbols import HOISTED, Occurrence, Role, Symbol, function_key, struct_key
from lotus_lang.program.types import Type

Span = tuple[int, int]


class Mention(NamedTuple):
    """An occurrence with its place in the file, and the index of its item."""

    start: int
    end: int
    symbol: Symbol
    role: Role
    item: int

    @property
    def span(self) -> Span:
        return self.start, self.end


def placed(analysis: Analysis, index: int, occurrence: Occurrence) -> Mention:
    start, end, symbol, role = occurrence
    return Mention(start + analysis.starts[index], end + analysis.starts[index], symbol, role, index)


def mention_at(analysis: Analysis, offset: int) -> Mention | None:
    """The name that holds this offset, or ends at it."""
    index = analysis.index_at(offset)
    if index is None:
        return None
    at = offset - analysis.starts[index]
    found = (each for each in analysis.facts[index].occurrences if each.start <= at <= each.end)
    return next((placed(analysis, index, each) for each in found if each.start < each.end), None)


def mentions(analysis: Analysis, named: Mention) -> list[Mention]:
    """Every mention of the same symbol, in order."""
    key = named.symbol.key
    indexes = range(len(analysis.facts)) if named.symbol.is_global else (named.item,)
    found = {
        (index, each.start): placed(analysis, index, each)
        for index in indexes
        for each in analysis.facts[index].occurrences
        if each.symbol.key == key and each.start < each.end
    }
    return [found[place] for place in sorted(found)]


def declaration(analysis: Analysis, symbol: Symbol, item: int = 0) -> Mention | None:
    """The first one. `item` is where the symbol was met."""
    for index in _homes(analysis, symbol, item) if symbol.is_global else (item,):
        for each in analysis.facts[index].occurrences:
            if each.role == "declaration" and each.symbol.key == symbol.key:
                return placed(analysis, index, each)
    return None


def _homes(analysis: Analysis, symbol: Symbol, item: int) -> Iterator[int]:
    """The items that may be the first to declare a global."""
    if analysis.checked.declarations[symbol.key] == 1:
        # It is most likely just above its use, and searching the text is quicker than visiting items.
        data, name, starts = analysis.text.data, symbol.name.encode(), analysis.starts
        while item >= 0:
            yield item
            item = bisect_right(starts, data.rfind(name, 0, starts[item])) - 1
    yield from having(analysis.facts, "declares", {symbol.key})


def global_named(analysis: Analysis, key: str) -> Symbol | None:
    return analysis.environment.get(key) or analysis.environment.get(HOISTED + key)


def function_named(analysis: Analysis, name: str) -> Symbol | None:
    return global_named(analysis, function_key(name))


def struct_of(analysis: Analysis, held: Type) -> Symbol | None:
    """The struct that a value is, or that an array holds."""
    inner = held.element if held.kind == "array" else held
    return global_named(analysis, struct_key(inner.name)) if inner.kind == "struct" else None


def is_entry_point(analysis: Analysis, symbol: Symbol) -> bool:
    entry = analysis.rules.ENTRY_POINT
    return entry is not None and symbol.key == function_key(entry.name)


def items_in(analysis: Analysis, start: int, end: int) -> range:
    """The indexes of the items that may touch this stretch."""
    return range(max(0, bisect_right(analysis.starts, start) - 1), bisect_right(analysis.starts, end))
