"""The diagnostics that need the whole file. This runs after every edit, so quiet items cost little."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import chain, compress, count
from operator import attrgetter
from typing import TYPE_CHECKING

from lotus_lang import limits
from lotus_lang.analysis.dependencies import having
from lotus_lang.analysis.structure import entry_point_problems, section_problems, unreachable_items
from lotus_lang.analysis.unused import unused_variables
from lotus_lang.checking.facts import Open
from lotus_lang.diagnostics.model import Diagnostic, Label, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.program.symbols import Symbol
from lotus_lang.syntax import nodes

if TYPE_CHECKING:
    from lotus_lang.analysis.document import Analysis

_AMBIGUOUS_MARKS = (b"(", b")", b"[", b"]", b",", b"==")


def review(analysis: Analysis) -> list[Finding]:
    return _Review(analysis).findings()


class _Review:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self._dropped = analysis.parsed.repair.dropped_words
        self._reported: set[str] = set()
        self._homes: dict[str, int] = {}
        # Each takes a search, so only as many are made as can be shown.
        self._labels = 0
        # Names that some mistake probably meant: these are not unused.
        self._excused = set(self._dropped)

    def findings(self) -> list[Finding]:
        analysis = self._analysis
        found: list[Finding] = [(0, each) for each in analysis.parsed.repair.diagnostics]
        noisy = [*compress(count(), map(attrgetter("is_noisy"), analysis.facts))]
        for index in noisy:
            start, facts = analysis.starts[index], analysis.facts[index]
            found += [(start, each) for each in facts.diagnostics]
            found += [(start, settled) for each in facts.open if (settled := self._settle(index, each))]
        if guessed := self._guessed_lines():
            line_of = analysis.text.line_of
            found = [
                (start, each)
                for start, each in found
                if each.code not in ("type-mismatch", "argument-count", "array-size")
                or line_of(start + each.start) not in guessed
            ]
        found += self._undefined(noisy)
        for index in [index for index in noisy if analysis.facts[index].never_ends][:1]:
            found += unreachable_items(analysis, index)
        found += section_problems(analysis)
        found += entry_point_problems(analysis)
        if not any(each.code == "limit-exceeded" for _, each in found):
            found += unused_variables(analysis, noisy, self._excused)
        return found

    def _guessed_lines(self) -> set[int]:
        """Where a patch moved a mark that might as well have gone elsewhere, or stands in for the unknown."""
        text, repair = self._analysis.text, self._analysis.parsed.repair
        changes = ((patch.start, patch.text + text.data[patch.start : patch.end]) for patch in repair.patches)
        moved = (start for start, both in changes if any(mark in both for mark in _AMBIGUOUS_MARKS))
        unclear = (each.start for each in repair.diagnostics if not each.fixes)
        return set(map(text.line_of, chain(moved, unclear)))

    def _settle(self, index: int, question: Open) -> Diagnostic | None:
        symbol, diagnostic = question.symbol, question.diagnostic
        if question.condition == "once":
            word = symbol.key if symbol.kind == "function" else symbol.name
            is_first = word not in self._reported
            self._reported.add(word)
            return diagnostic if is_first else None
        if diagnostic.code == "duplicate-name":
            self._excused.add(symbol.name)
        resized = self._resized if symbol.is_global else self._analysis.facts[index].resized
        if question.condition == "fixed-length" and symbol.key in resized:
            return None
        self._labels += 1
        label = self._label(index, symbol, question.member) if self._labels <= limits.DIAGNOSTICS else None
        return diagnostic._replace(related=(label,)) if label else diagnostic

    @cached_property
    def _resized(self) -> set[str]:
        return set(chain.from_iterable(map(attrgetter("resized"), self._analysis.facts)))

    def _home(self, key: str) -> int:
        if key not in self._homes:
            self._homes[key] = next(having(self._analysis.facts, "declares", {key}), 0)
        return self._homes[key]

    def _label(self, index: int, symbol: Symbol, member: int | None) -> Label | None:
        """At a symbol's declaration, with offsets that count from the item `index`."""
        analysis = self._analysis
        home = self._home(symbol.key) if symbol.is_global else index
        shift = analysis.starts[home] - analysis.starts[index]
        function = analysis.items[home].nodes[0] if analysis.items[home].nodes else None
        if member is not None and isinstance(function, nodes.Function):
            start, end, _, declarators, _ = function.parameters[member]
            return Label(
                start + shift, end + shift, message("names.parameter", name=declarators[0].name.text)
            )
        for start, end, each, role in analysis.facts[home].occurrences:
            if role == "declaration" and each.key == symbol.key:
                return Label(start + shift, end + shift, message("names.declared-here", name=symbol.name))
        return None

    def _undefined(self, noisy: list[int]) -> Iterator[Finding]:
        analysis = self._analysis
        wanted = [(index, each) for index in noisy for each in analysis.facts[index].unresolved]
        if not wanted:
            return
        from lotus_lang.analysis.suggestions import Suggestions

        suggestions = Suggestions(analysis)
        errors, data = analysis.parsed.repair.diagnostics, analysis.text.data
        marked = {(each.start, each.end) for each in errors}
        misfits = {each.start for each in errors if each.message.key == "syntax.unexpected"}

        def is_name(index: int, word: nodes.Name) -> bool:
            """A word that a syntax error marks, or after which nothing fits, is probably none."""
            start, end = analysis.starts[index] + word.start, analysis.starts[index] + word.end
            following = end + data.startswith(b" ", end)
            return word.text not in self._dropped and (start, end) not in marked and following not in misfits

        wanted = [(index, each) for index, each in wanted if is_name(index, each.name)]
        for index, unresolved in wanted[: limits.DIAGNOSTICS + 1]:
            diagnostic, meant = suggestions.explain(index, unresolved)
            self._excused.add(meant)
            yield analysis.starts[index], diagnostic
