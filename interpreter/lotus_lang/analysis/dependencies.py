"""Decides which items to check again after an edit, and keeps the results of the others."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain

from lotus_lang.checking.checker import Checker
from lotus_lang.checking.facts import Environment, Facts, Globals, having
from lotus_lang.checking.rules import Rules
from lotus_lang.linting.views import CheckedItem
from lotus_lang.program.symbols import Key, Namespace, Symbol
from lotus_lang.syntax.items import Item, Items


class Tallies:
    """Counts, for each global, what the items do with it."""

    def __init__(self, previous: "Tallies | None") -> None:
        self.declarations: Counter[Key] = previous.declarations.copy() if previous else Counter()
        self._readers: Counter[Key] = previous._readers.copy() if previous else Counter()
        self._declared_unread: Counter[Key] = previous._declared_unread.copy() if previous else Counter()
        # The variables that nothing reads, and the functions that no other item calls.
        self.unread_globals: set[Key] = previous.unread_globals.copy() if previous else set()
        self.uncalled: set[Key] = previous.uncalled.copy() if previous else set()

    def add_all(self, everyone: list[Facts]) -> None:
        self.declarations.update(chain.from_iterable(facts.declares for facts in everyone))
        self._readers.update(chain.from_iterable(facts.reads for facts in everyone))
        self._declared_unread.update(chain.from_iterable(facts.unread_globals for facts in everyone))
        for key in self.declarations.keys() - self._readers:
            self._settle(key)

    def change(self, facts: Facts, by: int) -> None:
        for counts, keys in (
            (self.declarations, facts.declares),
            (self._readers, facts.reads),
            (self._declared_unread, facts.unread_globals),
        ):
            for key in keys:
                counts[key] += by
                if not counts[key]:
                    del counts[key]
                self._settle(key)

    def _settle(self, key: Key) -> None:
        is_function = key.namespace is Namespace.FUNCTION
        unused = self.uncalled if is_function else self.unread_globals
        if key in (self.declarations if is_function else self._declared_unread) and key not in self._readers:
            unused.add(key)
        else:
            unused.discard(key)


class Results:
    """The result for every item of one text. Its lists run in step with the items."""

    def __init__(self, rules: Rules, read: Items, ahead: Globals, previous: "Results | None") -> None:
        self._rules = rules
        self._items = read.items
        self._checker: Checker = previous._checker if previous else Checker(rules)
        self.tallies: Tallies = Tallies(previous.tallies if previous else None)
        self.all: list[CheckedItem] = previous.all.copy() if previous else []
        # Parts of `all`, apart, so that a pass over one of them need not visit each result.
        self.facts: list[Facts] = previous.facts.copy() if previous else []
        self.is_noisy: list[bool] = previous.is_noisy.copy() if previous else []
        self.is_definition: list[bool] = previous.is_definition.copy() if previous else []
        self.is_landmark: list[bool] = previous.is_landmark.copy() if previous else []
        # The item of each function that can be called.
        self.functions: dict[Key, CheckedItem] = previous.functions.copy() if previous else {}
        self._defines: list[Globals | None] = previous._defines.copy() if previous else []

        self.ahead: Globals = ahead
        # What the items before the one at `_reached` declare. In the end, that is all of them.
        self.declared: dict[Key, Symbol] = {}
        self._reached = 0
        self._environment = Environment(self.declared, ahead)
        # The keys that may mean something else than they did in the previous text.
        self._changed = _differing(previous.ahead, ahead) if previous else set()
        if previous is None:
            self._check_all()
            return
        self._update(read)
        if self._changed:
            self._reach(len(self.all))
        else:
            self.declared = previous.declared

    def _check_all(self) -> None:
        """Does what `_update` would, without its bookkeeping for each item."""
        for item in self._items:
            self.all.append(self._fresh(item))
            self.declared.update(self.all[-1].facts.defines)
        self._copy_parts(slice(0, 0), self.all)
        self.tallies.add_all(self.facts)
        self.functions.update(_functions(self.all))

    def _update(self, read: Items) -> None:
        replaced, touched = slice(read.replaced.start, read.replaced.stop), read.touched
        gone, old_defines = self.all[replaced], _merged(self._defines[replaced])
        self._follow(0, touched.start, read.reread)

        # An item whose text is the same is the same object, wherever it has moved to.
        known = {result.syntax: result for result in gone}
        self._reach(touched.start)
        new = []
        for item in self._items[touched.start : touched.stop]:
            new.append(self._result(item, known.get(item)))
            self.declared.update(new[-1].facts.defines)
        self._reached = touched.stop
        self._replace(replaced, new)

        self._changed |= _differing(old_defines, _merged(self._defines[touched.start : touched.stop]))
        self._follow(touched.stop, len(self.all), read.reread)

    def _follow(self, start: int, end: int, reread: Iterable[int]) -> None:
        """Checks, among items that stay where they were, those that were read again or may be affected."""
        for stop in [*sorted(index for index in reread if start <= index < end), end]:
            depends = (facts.depends for facts in self.facts[start:stop]) if self._changed else ()
            for index in chain(having(self._changed, depends, start), [stop] if stop < end else []):
                self._reach(index)
                old = self.all[index]
                new = self._result(self._items[index], old)
                if new is not old:
                    self._replace(slice(index, index + 1), [new])
                    self._changed |= _differing(old.facts.defines, new.facts.defines)
            start = stop + 1

    def _result(self, item: Item, old: CheckedItem | None) -> CheckedItem:
        return (
            old if old and old.syntax is item and old.facts.hold_in(self._environment) else self._fresh(item)
        )

    def _fresh(self, item: Item) -> CheckedItem:
        return CheckedItem(self._rules, item, self._checker.check(item, self._environment))

    def _reach(self, index: int) -> None:
        for defines in filter(None, self._defines[self._reached : index]):
            self.declared.update(defines)
        self._reached = index

    def _replace(self, old: slice, new: list[CheckedItem]) -> None:
        gone, kept = set(self.all[old]), set(new)
        for result in kept - gone:
            self.tallies.change(result.facts, +1)
        for result in gone - kept:
            self.tallies.change(result.facts, -1)
        for key, result in _functions(gone - kept):
            # The same function may have been given a new item further up already.
            if self.functions.get(key) is result:
                del self.functions[key]
        self.functions.update(_functions(new))
        self.all[old] = new
        self._copy_parts(old, new)

    def _copy_parts(self, old: slice, new: list[CheckedItem]) -> None:
        self.facts[old] = [result.facts for result in new]
        self.is_noisy[old] = [_is_noisy(result.facts) for result in new]
        self.is_definition[old] = [result.is_definition for result in new]
        self.is_landmark[old] = [result.is_landmark for result in new]
        self._defines[old] = [result.facts.defines or None for result in new]


def _functions(items: Iterable[CheckedItem]) -> Iterator[tuple[Key, CheckedItem]]:
    """A second definition of a name defines nothing, so no key comes twice."""
    for item in items:
        for key in item.facts.defines if item.is_definition else ():
            if key.namespace is Namespace.FUNCTION:
                yield key, item


def _is_noisy(facts: Facts) -> bool:
    """Tells whether the file's review has anything to do in an item. In most it has not."""
    return bool(facts.diagnostics or facts.open or facts.unresolved)


def _merged(parts: list[Globals | None]) -> Globals:
    return {key: symbol for part in filter(None, parts) for key, symbol in part.items()}


def _differing(old: Globals, new: Globals) -> set[Key]:
    if old is new:
        return set()
    changed = {key for key, symbol in new.items() if (was := old.get(key)) is not symbol and was != symbol}
    return changed | set(old).difference(new)
