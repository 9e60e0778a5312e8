"""Lists a file's definitions and variables as a tree."""

from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.facts import Facts
from lotus_lang.program.symbols import Key, Symbol
from lotus_lang.syntax import nodes
from lotus_ls.features.names import Span


class OutlineEntry(NamedTuple):
    """An entry spans the `whole` of a function or struct. For anything else that is just the `name`."""

    symbol: Symbol
    name: Span
    whole: Span
    children: list["OutlineEntry"]


def outline(analysis: Analysis) -> list[OutlineEntry]:
    declared: set[Key] = set()
    return [
        entry for index in range(len(analysis.items)) for entry in item_outline(analysis, index, declared)
    ]


def declared_globals(facts: Facts) -> frozenset[Key]:
    return frozenset(
        occurrence.symbol.key
        for occurrence in facts.occurrences
        if occurrence.role == "declaration" and occurrence.symbol.is_global
    )


def item_outline(analysis: Analysis, index: int, declared: set[Key]) -> Iterator[OutlineEntry]:
    """Yields an item's entries. `declared` gathers the globals' keys, as one may be declared many times."""
    base, item = analysis.starts[index], analysis.items[index]
    found = [
        occurrence for occurrence in analysis.facts[index].occurrences if occurrence.role == "declaration"
    ]
    found.sort(key=lambda occurrence: occurrence.start)
    wholes = {node.name.start: node for node in item.nodes if isinstance(node, nodes.Function | nodes.Struct)}
    parent, parent_end = None, 0
    for start, end, symbol, _ in found:
        if symbol.is_global:
            if symbol.key in declared:
                continue
            declared.add(symbol.key)
        whole = wholes.get(start)
        name = base + start, base + end
        entry = OutlineEntry(symbol, name, (base + whole.start, base + whole.end) if whole else name, [])
        if whole is None and parent and end <= parent_end:
            parent.children.append(entry)
        elif whole or symbol.is_global:
            parent, parent_end = (entry, whole.end) if whole else (None, 0)
            yield entry


def flattened(entries: list[OutlineEntry]) -> Iterator[tuple[OutlineEntry, str]]:
    """Yields each entry, with the name of the one that holds it."""
    for entry in entries:
        yield entry, ""
        yield from ((child, entry.symbol.name) for child in entry.children)


def matches(query: str, name: str) -> bool:
    """Tells whether the name has the query's letters, in order."""
    letters = iter(name.lower())
    return all(letter in letters for letter in query.lower())
