"""Decides which items to check again. Scans over all items run inside `map`, at the speed of C."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import chain, compress, count
from operator import attrgetter, not_

from lotus_lang.checking.checker import check_item
from lotus_lang.checking.facts import Facts
from lotus_lang.checking.rules import Rules
from lotus_lang.program.symbols import Symbol
from lotus_lang.syntax.items import Items

Environment = Mapping[str, Symbol]
_UNCHECKED = Facts()


def having(facts: list[Facts], attribute: str, keys: Set[str], first: int = 0) -> Iterator[int]:
    """The items that list one of the keys under this attribute. It notices keys that are added meanwhile."""
    return compress(count(first), map(not_, map(keys.isdisjoint, map(attrgetter(attribute), facts))))


class Checked:
    """The facts of every item, starting from the environment `linked`."""

    def __init__(self, rules: Rules, read: Items, linked: Environment, previous: "Checked | None") -> None:
        self._rules = rules
        self._items = read.items
        self._linked: Environment = linked
        self.facts: list[Facts] = previous.facts.copy() if previous else []
        # The same as each one's `defines`, but close together in memory, and None where empty.
        self._defines: list[Environment | None] = previous._defines.copy() if previous else []
        # For each global: its declarations, its reads, and the items that declare it without reading it.
        self.declarations: Counter[str] = previous.declarations.copy() if previous else Counter()
        self._reads: Counter[str] = previous._reads.copy() if previous else Counter()
        self._unread: Counter[str] = previous._unread.copy() if previous else Counter()
        # The environment before the item `_reached`, and the keys in it that may differ from last time.
        self.environment: dict[str, Symbol] = dict(linked)
        self._reached = 0
        self._changed = _differing(previous._linked, linked) if previous else set()
        if previous is None:
            self._check_all()
            return
        self._update(read)
        if not self._changed:
            self.environment = previous.environment
        else:
            self._reach(len(self.facts))

    def unread_globals(self) -> set[str]:
        return self._unread.keys() - self._reads.keys()

    def _check_all(self) -> None:
        """What `_update` does, without its bookkeeping for each item."""
        for item in self._items:
            facts = item.checked = check_item(self._rules, self.environment, item)
            self.environment.update(facts.defines)
            self.facts.append(facts)
        self._defines = [facts.defines or None for facts in self.facts]
        for counts, attribute in self._tallies():
            counts.update(chain.from_iterable(map(attrgetter(attribute), self.facts)))

    def _tallies(self) -> tuple[tuple[Counter[str], str], ...]:
        return (self.declarations, "declares"), (self._reads, "reads"), (self._unread, "unread_globals")

    def _update(self, read: Items) -> None:
        replaced, touched = slice(read.replaced.start, read.replaced.stop), read.touched
        before = _merged(self._defines[replaced])
        for facts in self.facts[replaced]:
            self._count(facts, -1)
        self.facts[replaced] = [_UNCHECKED] * len(touched)
        self._defines[replaced] = [None] * len(touched)

        self._follow(0, touched.start, read.reread)
        for index in touched:
            self._check(index)
        self._changed |= _differing(before, _merged(self._defines[touched.start : touched.stop]))
        self._follow(touched.stop, len(self.facts), read.reread)

    def _follow(self, start: int, end: int, reread: Iterable[int]) -> None:
        """Checks, among items that stay where they were, those that were read again or may be affected."""
        for stop in [*sorted(index for index in reread if start <= index < end), end]:
            affected = (
                having(self.facts[start:stop], "depends", self._changed, start) if self._changed else ()
            )
            for index in chain(affected, [stop] if stop < end else []):
                old = self.facts[index].defines
                self._check(index)
                self._changed |= _differing(old, self.facts[index].defines)
            start = stop + 1

    def _check(self, index: int) -> None:
        self._reach(index)
        item, environment = self._items[index], self.environment
        new: Facts | None = item.checked
        if new is None or not (
            new.uses.items() <= environment.items() and environment.keys().isdisjoint(new.misses)
        ):
            new = item.checked = check_item(self._rules, environment, item)
        old = self.facts[index]
        if new is not old:
            self._count(new, +1)
            if old is not _UNCHECKED:
                self._count(old, -1)
            self.facts[index], self._defines[index] = new, new.defines or None

    def _reach(self, index: int) -> None:
        for defines in filter(None, self._defines[self._reached : index]):
            self.environment.update(defines)
        self._reached = index

    def _count(self, facts: Facts, change: int) -> None:
        for counts, attribute in self._tallies():
            for key in getattr(facts, attribute):
                if total := counts.pop(key, 0) + change:
                    counts[key] = total


def _merged(environments: list[Environment | None]) -> Environment:
    return {key: symbol for each in filter(None, environments) for key, symbol in each.items()}


def _differing(old: Environment, new: Environment) -> set[str]:
    if old is new:
        return set()
    changed = {key for key, symbol in new.items() if (was := old.get(key)) is not symbol and was != symbol}
    return changed | (old.keys() - new.keys())
