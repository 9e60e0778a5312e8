"""Lists the symbols that can be named at a place, nearest first."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import chain, islice
from operator import attrgetter

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.facts import Visible
from lotus_lang.program.symbols import Symbol
from lotus_ls.features.concrete import node_at

_SCOPES = ("block", "for_statement", "function_definition")


def symbols_at(analysis: Analysis, offset: int) -> Iterator[Symbol]:
    """Yields them lazily, as a long file has thousands. A hidden one comes after the one that hides it."""
    index = bisect_left(analysis.starts, offset) - 1
    earlier = islice(reversed(analysis.facts), len(analysis.facts) - max(0, index), None)
    # This item's symbols, then what earlier items define, then what is hoisted. A file may have thousands of
    # items that define nothing, and `map` and `filter` pass those with no Python code run for each.
    return chain(
        _in_item(analysis, index, offset) if index >= 0 else (),
        chain.from_iterable(map(dict.values, filter(None, map(attrgetter("defines"), earlier)))),
        analysis.ahead.values(),
    )


def _in_item(analysis: Analysis, index: int, offset: int) -> Iterator[Symbol]:
    facts, at = analysis.facts[index], offset - analysis.starts[index]
    for visible in reversed(facts.visible):
        if visible.start <= at and (at < visible.end or _is_left_open(analysis, index, visible, offset)):
            yield visible.symbol
    if facts.defines:
        for occurrence in reversed(facts.occurrences):
            symbol = occurrence.symbol
            is_declared = occurrence.role == "declaration" and occurrence.end < at
            if is_declared and symbol.is_global and symbol.kind != "field":
                yield symbol


def _is_left_open(analysis: Analysis, index: int, scope: Visible, offset: int) -> bool:
    """Tells whether a repair supplied the scope's closer, just before the cursor's line."""
    text, base = analysis.text, analysis.starts[index]
    between = text.data[base + scope.end : text.line_starts[text.line_of(offset)]]
    if not analysis.items[index].is_patched or between.strip():
        return False
    holder = node_at(analysis, base + scope.start - 1)
    while holder.type not in _SCOPES and holder.parent:
        holder = holder.parent
    start, end = analysis.parsed.text.source_span(holder.end_byte - 1, holder.end_byte)
    return start == end
