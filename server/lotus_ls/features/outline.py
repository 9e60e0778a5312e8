"""A file's definitions and variables, as a tree."""

from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.facts import Facts
from lotus_lang.program.symbols import Symbol
from lotus_lang.syntax import nodes
from lotus_ls.features.names import Span


class OutlineEntry(NamedTuple):
    symbol: Symbol
    name: Span
    whole: Span
    children: list["OutlineEntry"]


def outline(analysis: Analysis) -> list[OutlineEntry]:
    declared: set[str] = set()
    return [each for index in range(len(analysis.items)) for each in item_outline(analysis, index, declared)]


def declared_globals(facts: Facts) -> frozenset[str]:
    return frozenset(
        symbol.key for _, _, symbol, role in facts.occurrences if role == "declaration" and symbol.is_global
    )


def item_outline(analysis: Analysis, index: int, declared: set[str]) -> Iterator[OutlineEntry]:
    """`declared` gathers the globals' keys, as a flat language may declare one many times."""
    base, item = analysis.starts[index], analysis.items[index]
    found = [each for each in analysis.facts[index].occurrences if each.role == "declaration"]
    found.sort(key=lambda each: each.start)
    wholes = {each.name.start: each for each in item.nodes if isinstance(each, nodes.Function | nodes.Struct)}
    parent = None
    for start, end, symbol, _ in found:
        if symbol.is_global:
            if symbol.key in declared:
                continue
            declared.add(symbol.key)
        whole = wholes.get(start)
        name = base + start, base + end
        entry = OutlineEntry(symbol, name, (base + whole.start, base + whole.end) if whole else name, [])
        if whole is None and parent and entry.name[1] <= parent.whole[1]:
            parent.children.append(entry)
        elif whole or symbol.is_global:
            parent = entry if whole else None
            yield entry


def flattened(entries: list[OutlineEntry]) -> Iterator[tuple[OutlineEntry, str]]:
    """Each entry, with the name of the one that holds it."""
    for entry in entries:
        yield entry, ""
        yield from ((child, entry.symbol.name) for child in entry.children)


def matches(query: str, name: str) -> bool:
    """Whether the name has the query's letters, in order."""
    letters = iter(name.lower())
    return all(each in letters for each in query.lower())
