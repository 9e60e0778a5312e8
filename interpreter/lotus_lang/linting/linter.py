"""Runs the lints that apply to a language, and again only on the groups of items that have changed."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, repeat
from typing import NamedTuple

from lotus_lang import limits
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.flow.summaries import Summaries
from lotus_lang.linting.division import Group, divide
from lotus_lang.linting.doubts import Suspicion, settled
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile, CheckedItem


class _Remarks(NamedTuple):
    """What the lints made of one group. Offsets count from its first item."""

    found: list[Suspicion]
    # Each lint that wants an item for `check_file`, with that item's place in the group.
    suspects: list[tuple[Lint, int]]


class _LintedGroup(NamedTuple):
    items: list[CheckedItem]
    group: Group
    # Where its items stood then.
    offsets: list[int]
    # None is for a group of which no lint has anything to say, as is usual.
    remarks: _Remarks | None

    def holds_for(self, file: CheckedFile, items: list[CheckedItem], group: Group) -> bool:
        if (items, group.is_sound, group.starts_program) != (
            self.items,
            self.group.is_sound,
            self.group.starts_program,
        ):
            return False
        return self.remarks is None or self.offsets == _offsets(file, group)


# It stands for those on a definition that is still to be linted.
_PENDING = _Remarks([], [])


class Linter:
    """It serves the successive texts of one file."""

    def __init__(self, rules: Rules, lints: Iterable[Lint]) -> None:
        self._lints = [lint for lint in lints if lint.applies_to(rules)]
        self._logic_lints = [lint for lint in self._lints if isinstance(lint, LogicLint)]
        self._concerned: dict[type, list[Lint]] = {}
        self._no_summaries = Summaries(rules, ())
        # What was found in the previous text. A group is kept under its first item.
        self._definitions: dict[CheckedItem, _Remarks | None] = {}
        self._groups: dict[CheckedItem, _LintedGroup] = {}

    def findings(self, file: CheckedFile) -> Iterator[Finding]:
        suspects: dict[Lint, list[int]] = {lint: [] for lint in self._lints}
        definitions, groups = divide(file)
        for group, remarks in (*self._on_groups(file, groups), *self._on_definitions(file, definitions)):
            for suspicion in remarks.found:
                if found := settled(suspicion, file):
                    yield Finding(file.starts[group.indexes[0]], found)
            for lint, place in remarks.suspects:
                suspects[lint].append(group.indexes[place])
        for lint, indexes in suspects.items():
            yield from lint.check_file(file, sorted(indexes))

    def _on_definitions(self, file: CheckedFile, indexes: list[int]) -> Iterator[tuple[Group, _Remarks]]:
        """It visits only those that are new or have remarks, as a file may have thousands."""
        items = list(map(file.items.__getitem__, indexes))
        kept = list(map(self._definitions.get, items, repeat(_PENDING)))
        self._definitions = dict(zip(items, kept, strict=True))
        for index in compress(indexes, kept):
            item, group = file.items[index], Group((index,))
            if self._definitions[item] is _PENDING:
                self._definitions[item] = self._remarks([item], [0], group)
            if remarks := self._definitions[item]:
                yield group, remarks

    def _on_groups(self, file: CheckedFile, groups: list[Group]) -> Iterator[tuple[Group, _Remarks]]:
        previous, self._groups = self._groups, {}
        for group in groups:
            items = _items_of(file, group.indexes)
            linted = previous.get(items[0])
            if linted is None or not linted.holds_for(file, items, group):
                offsets = _offsets(file, group)
                linted = _LintedGroup(items, group, offsets, self._remarks(items, offsets, group))
            self._groups[items[0]] = linted
            if linted.remarks:
                yield group, linted.remarks

    def _remarks(self, items: list[CheckedItem], offsets: list[int], group: Group) -> _Remarks | None:
        remarks = _Remarks([], [])
        for place, item in enumerate(items):
            for lint in self._lints_for(item):
                for found in lint.check_item(item):
                    remarks.found.append(found.moved(offsets[place]))
                if lint.suspects(item):
                    remarks.suspects.append((lint, place))
        if group.is_sound and not items[0].is_struct:
            code = Passage(items, offsets, self._no_summaries, group.starts_program)
            if not code.has_errors and len(code.graph.steps) <= limits.LINTED_STEPS:
                for logic_lint in self._logic_lints:
                    remarks.found.extend(logic_lint.check(code))
        return remarks if remarks.found or remarks.suspects else None

    def _lints_for(self, item: CheckedItem) -> list[Lint]:
        if not item.facts.code:
            return []
        kind = type(item.facts.code[0])
        if kind not in self._concerned:
            self._concerned[kind] = [lint for lint in self._lints if issubclass(kind, lint.CONCERNS)]
        return self._concerned[kind]


def _items_of(file: CheckedFile, indexes: Sequence[int]) -> list[CheckedItem]:
    if isinstance(indexes, range):
        return file.items[indexes.start : indexes.stop]
    return [file.items[index] for index in indexes]


def _offsets(file: CheckedFile, group: Group) -> list[int]:
    base = file.starts[group.indexes[0]]
    return [file.starts[index] - base for index in group.indexes]
