"""The places where a program can stop, and the names that hold at each."""

from bisect import bisect_left
from functools import cached_property
from typing import Literal, NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.program.symbols import HOISTED, Symbol

# A `pass` ends each pass of a loop. Only a data breakpoint stops at the `finish` of the top level.
SiteKind = Literal["statement", "pass", "finish"]


class Site(NamedTuple):
    start: int
    # Where the names that hold here are looked up. For a loop's pass, that is after its counter.
    scope: int
    # None at the top level.
    function: str | None
    kind: SiteKind = "statement"


class Sites:
    """A site is known by its number, its index in `all`."""

    def __init__(self, analysis: Analysis, sites: list[Site]) -> None:
        self._analysis = analysis
        self.all = sites
        stoppable = ((site.start, number) for number, site in enumerate(sites) if site.kind != "finish")
        self._ordered = sorted(stoppable)
        self.finish = len(sites) - 1 if sites and sites[-1].kind == "finish" else None

    def from_offset(self, offset: int) -> list[int]:
        """The sites of the first statement that starts at or after `offset`."""
        index = bisect_left(self._ordered, (offset, 0))
        nearest = self._ordered[index : index + 2]
        return [number for start, number in nearest if start == nearest[0][0]]

    def starts_within(self, start: int, end: int) -> list[int]:
        low, high = (bisect_left(self._ordered, (offset, 0)) for offset in (start, end + 1))
        return list(dict.fromkeys(offset for offset, _ in self._ordered[low:high]))

    def first_of(self, function: str) -> list[int]:
        return [number for number, site in enumerate(self.all) if site.function == function][:1]

    def locals_at(self, site: Site) -> dict[str, Symbol]:
        index = self._analysis.index_at(site.scope)
        if index is None:
            return {}
        at = site.scope - self._analysis.starts[index]
        visible = self._analysis.facts[index].visible
        return {symbol.name: symbol for start, end, symbol in visible if start <= at < end}

    def globals_at(self, site: Site) -> dict[str, Symbol]:
        """Of a name that is declared several times, the declaration in force."""
        analysis = self._analysis
        sees_ahead = site.function is not None or not analysis.rules.SCOPING.has_locals
        found = {}
        for offset, symbol in self._declarations:
            if offset <= site.scope or (sees_ahead and HOISTED + symbol.name in analysis.environment):
                found[symbol.name] = symbol
        return found

    @cached_property
    def _declarations(self) -> list[tuple[int, Symbol]]:
        return [
            (start + end, symbol)
            for start, _, facts in self._analysis
            for _, end, symbol, role in facts.occurrences
            if role == "declaration" and symbol.is_global and symbol.kind in ("variable", "constant")
        ]
