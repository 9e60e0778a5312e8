"""Variables that are never read, and the edits that remove them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterator
from functools import cache
from itertools import chain, islice
from operator import attrgetter
from typing import TYPE_CHECKING

from lotus_lang import limits
from lotus_lang.analysis.dependencies import having
from lotus_lang.checking.facts import Declared, Facts
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.program import typed
from lotus_lang.program.symbols import HOISTED, Symbol

if TYPE_CHECKING:
    from lotus_lang.analysis.document import Analysis


def unused_variables(analysis: Analysis, noisy: list[int], excused: Container[str]) -> Iterator[Finding]:
    """Unread locals are only in the `noisy` items."""
    users = cache(lambda: Counter(chain.from_iterable(map(attrgetter("uses"), analysis.facts))))

    def is_named_once(symbol: Symbol, home: Facts) -> bool:
        keys = (symbol.name, HOISTED + symbol.name) if symbol.is_global else ()
        is_elsewhere = any(users()[key] > (key in home.uses) for key in keys)
        return not is_elsewhere and sum(each.symbol.key == symbol.key for each in home.occurrences) == 1

    reported: set[str] = set()
    for index, declared in islice(_unread(analysis, noisy), limits.DIAGNOSTICS + 1):
        symbol, (start, end, name) = declared.symbol, declared.declarator.name
        if name in excused or (symbol.is_global and symbol.key in reported):
            continue
        reported.add(symbol.key)
        removal = is_named_once(symbol, analysis.facts[index]) and _removal(
            declared, analysis.items[index].source
        )
        fixes = (Fix(message("fix.remove-unused", name=name), (removal,)),) if removal else ()
        text = message("names.unused", name=name)
        yield analysis.starts[index], Diagnostic("unused-variable", start, end, text, "warning", fixes=fixes)


def _unread(analysis: Analysis, noisy: list[int]) -> Iterator[tuple[int, Declared]]:
    keys = analysis.checked.unread_globals()
    for index in sorted({*noisy, *having(analysis.facts, "unread_globals", keys)}) if keys else noisy:
        for each in analysis.facts[index].declared:
            if each.symbol.key in keys or not each.symbol.is_global:
                yield index, each


def _removal(declared: Declared, source: bytes) -> Edit | None:
    _, whole, one, value = declared
    everyone = whole.declarators
    if typed.has_effects(value):
        return None
    if len(everyone) == 1:
        # One in a loop's header has no `;` of its own, and the header may not do without it.
        return Edit(whole.start, whole.end, "") if source.endswith(b";", 0, whole.end) else None
    if one is everyone[-1]:
        return Edit(everyone[-2].end, one.end, "")
    return Edit(one.start, everyone[everyone.index(one) + 1].start, "")
