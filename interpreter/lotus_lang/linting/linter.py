"""Runs the lints that apply to a language."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.views import CheckedFile, CheckedItem


class Remarks(NamedTuple):
    """What the lints made of one item."""

    diagnostics: list[Diagnostic]
    suspected_by: list[Lint]


class Linter:
    def __init__(self, rules: Rules, lints: Iterable[Lint]) -> None:
        self._lints = [lint for lint in lints if lint.applies_to(rules)]
        self._concerned: dict[type, list[Lint]] = {}

    def check_item(self, item: CheckedItem) -> Remarks | None:
        """Gives None for an item of which no lint has anything to say, as is usual."""
        if not item.facts.code:
            return None
        kind = type(item.facts.code[0])
        if kind not in self._concerned:
            self._concerned[kind] = [lint for lint in self._lints if issubclass(kind, lint.CONCERNS)]
        diagnostics: list[Diagnostic] = []
        suspected_by = []
        for lint in self._concerned[kind]:
            diagnostics += lint.check_item(item)
            if lint.suspects(item):
                suspected_by.append(lint)
        return Remarks(diagnostics, suspected_by) if diagnostics or suspected_by else None

    def check_file(self, file: CheckedFile, remarks: Iterable[tuple[int, Remarks]]) -> Iterator[Finding]:
        """Yields all that the lints find, given the remarks on items by their indexes, in order."""
        suspects: dict[Lint, list[int]] = {lint: [] for lint in self._lints}
        for index, (diagnostics, suspected_by) in remarks:
            yield from (Finding(file.starts[index], diagnostic) for diagnostic in diagnostics)
            for lint in suspected_by:
                suspects[lint].append(index)
        for lint, indexes in suspects.items():
            yield from lint.check_file(file, indexes)
