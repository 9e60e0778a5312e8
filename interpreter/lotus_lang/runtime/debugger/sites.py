"""Finds the places where a program can stop, and the names that hold at each."""

from bisect import bisect_left
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.program.symbols import Symbol, variable_key

# A loop has two sites at one offset: where it begins, and where each pass ends.
_MOST_AT_ONE_OFFSET = 2


class SiteKind(Enum):
    STATEMENT = auto()
    END_OF_PASS = auto()
    # This is the end of the top level, where only a data breakpoint stops.
    FINISH = auto()


class StopSite(NamedTuple):
    start: int
    # Where the names that hold here are looked up. For a loop's pass, that is after its counter.
    scope: int
    # None at the top level.
    function: str | None
    kind: SiteKind = SiteKind.STATEMENT


class StopSites:
    """A site is known by its number, its index in `all`."""

    def __init__(self, analysis: Analysis, sites: list[StopSite]) -> None:
        self._analysis = analysis
        self.all = sites
        stoppable = (number for number, site in enumerate(sites) if site.kind is not SiteKind.FINISH)
        self._in_text_order = sorted(stoppable, key=self._start_of)
        self.finish = len(sites) - 1 if sites and sites[-1].kind is SiteKind.FINISH else None

    def _start_of(self, number: int) -> int:
        return self.all[number].start

    def _count_before(self, offset: int) -> int:
        return bisect_left(self._in_text_order, offset, key=self._start_of)

    def from_offset(self, offset: int) -> list[int]:
        """Gives the sites of the first statement that starts at or after `offset`."""
        first = self._count_before(offset)
        nearest = self._in_text_order[first : first + _MOST_AT_ONE_OFFSET]
        return [number for number in nearest if self._start_of(number) == self._start_of(nearest[0])]

    def starts_within(self, start: int, end: int) -> list[int]:
        within = self._in_text_order[self._count_before(start) : self._count_before(end + 1)]
        return list(dict.fromkeys(map(self._start_of, within)))

    def first_of(self, function: str) -> list[int]:
        return [number for number, site in enumerate(self.all) if site.function == function][:1]

    def locals_at(self, site: StopSite) -> dict[str, Symbol]:
        index = self._analysis.index_at(site.scope)
        if index is None:
            return {}
        at = site.scope - self._analysis.starts[index]
        visible = self._analysis.facts[index].visible
        return {symbol.name: symbol for start, end, symbol in visible if start <= at < end}

    def globals_at(self, site: StopSite) -> dict[str, Symbol]:
        """Where a name is declared several times, this gives the declaration in force."""
        analysis = self._analysis
        sees_ahead = site.function is not None or not analysis.rules.SCOPING.has_locals
        found = {}
        for offset, symbol in self._declarations:
            if offset <= site.scope or (sees_ahead and variable_key(symbol.name) in analysis.ahead):
                found[symbol.name] = symbol
        return found

    @cached_property
    def _declarations(self) -> list[tuple[int, Symbol]]:
        """Gives each global, after the offset where its declared name ends."""
        return [
            (start + end, symbol)
            for start, _, facts in self._analysis
            for _, end, symbol, role in facts.occurrences
            if role == "declaration" and symbol.is_global and symbol.kind in ("variable", "constant")
        ]
