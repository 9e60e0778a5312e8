"""Runs the lints that apply to a language, and again only on the groups of items that have changed."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from lotus_lang import limits
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.flow.summaries import Summaries
from lotus_lang.linting.division import Group, groups
from lotus_lang.linting.doubts import Suspicion, settled
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile, CheckedItem

# The items of a group, whether it is sound, and whether it starts the program.
_Identity: TypeAlias = tuple[tuple[CheckedItem, ...], bool, bool]


class _Remarks(NamedTuple):
    """What the lints made of one group."""

    # Where its items stood then, counting from the first. So do the offsets of what was found.
    offsets: list[int]
    found: list[Suspicion]
    # Each lint that wants an item for `check_file`, with that item's place in the group.
    suspects: list[tuple[Lint, int]]


class Linter:
    """It serves the successive texts of one file."""

    def __init__(self, rules: Rules, lints: Iterable[Lint]) -> None:
        self._lints = [lint for lint in lints if lint.applies_to(rules)]
        self._logic_lints = [lint for lint in self._lints if isinstance(lint, LogicLint)]
        self._concerned: dict[type, list[Lint]] = {}
        self._no_summaries = Summaries(rules, ())
        # None is for a group of which no lint has anything to say, as is usual.
        self._known: dict[_Identity, _Remarks | None] = {}

    def findings(self, file: CheckedFile) -> Iterator[Finding]:
        suspects: dict[Lint, list[int]] = {lint: [] for lint in self._lints}
        for group, remarks in self._all_remarks(file):
            for suspicion in remarks.found:
                if found := settled(suspicion, file):
                    yield Finding(file.starts[group.indexes[0]], found)
            for lint, place in remarks.suspects:
                suspects[lint].append(group.indexes[place])
        for lint, indexes in suspects.items():
            yield from lint.check_file(file, sorted(indexes))

    def _all_remarks(self, file: CheckedFile) -> list[tuple[Group, _Remarks]]:
        old, new, remarked = self._known, {}, []
        for group in groups(file):
            items = tuple(map(file.items.__getitem__, group.indexes))
            identity = items, group.is_sound, group.starts_program
            remarks = old.get(identity)
            if remarks.offsets != _offsets(file, group) if remarks else identity not in old:
                remarks = self._remarks(items, _offsets(file, group), group)
            new[identity] = remarks
            if remarks:
                remarked.append((group, remarks))
        self._known = new
        return remarked

    def _remarks(self, items: tuple[CheckedItem, ...], offsets: list[int], group: Group) -> _Remarks | None:
        remarks = _Remarks(offsets, [], [])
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


def _offsets(file: CheckedFile, group: Group) -> list[int]:
    base = file.starts[group.indexes[0]]
    return [file.starts[index] - base for index in group.indexes]
