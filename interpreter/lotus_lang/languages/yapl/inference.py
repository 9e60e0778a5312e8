"""Works out the types that can reach each variable. Order is ignored: any `set` may have run."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, compress, count
from operator import is_not
from typing import TypeVar

from lotus_lang.checking.dispatch import operator_for
from lotus_lang.checking.facts import Globals
from lotus_lang.checking.linking import HoistingLinker
from lotus_lang.checking.rules import Rules
from lotus_lang.languages.yapl.transfers import (
    NOTHING,
    Argument,
    Formula,
    Hoisted,
    Transfer,
    names_in,
    transfers,
)
from lotus_lang.program.symbols import Key, Symbol, variable_key
from lotus_lang.program.types import Type, any_of
from lotus_lang.syntax.items import Item

ByItem = list[tuple[Hoisted, ...]]
Counted = TypeVar("Counted")


class TypeLinker(HoistingLinker[Hoisted]):
    """After an edit, it forgets what followed from the transfers that went, and follows the new ones."""

    def __init__(self, rules: Rules, anything: Type, infers: bool) -> None:
        super().__init__()
        self._rules = rules
        self._anything = anything
        self._infers = infers
        self._linked: ByItem = []
        self._start_over([])

    def _start_over(self, procedures: list[Symbol]) -> None:
        self._procedures = {procedure.name: procedure for procedure in reversed(procedures)}
        self._ahead = {procedure.key: procedure for procedure in self._procedures.values()}
        self._copies: Counter[Transfer] = Counter()
        self._declarations: Counter[str] = Counter()
        self._writers: dict[str, set[Transfer]] = {}
        self._readers: dict[str, set[Transfer]] = {}
        self._types: dict[str, Type] = {}

    def keys(self, item: Item) -> Iterator[Key]:
        for hoisted in self._hoisted(item):
            if isinstance(hoisted, Symbol):
                yield hoisted.key
            elif isinstance(hoisted, Transfer) and hoisted.declares:
                yield variable_key(hoisted.variable)

    def _hoist(self, item: Item) -> tuple[Hoisted, ...]:
        return tuple(dict.fromkeys(transfers(self._rules, item.nodes)))

    def _link(self, hoisted: ByItem) -> Globals:
        gone, new = _difference(self._linked, hoisted)
        self._linked = hoisted
        if gone == new:
            return self._ahead
        if _procedures(gone) != _procedures(new):
            gone, new = [], [*chain.from_iterable(hoisted)]
            self._start_over(_procedures(new))
        added = [transfer for transfer in self._resolved(new) if self._count(transfer, +1)]
        removed = [transfer for transfer in self._resolved(gone) if self._count(transfer, -1)]
        forgotten = self._forget([transfer.variable for transfer in removed])
        pending = [*chain.from_iterable(self._writers.get(name, ()) for name in forgotten), *reversed(added)]
        widened = self._follow(pending) if self._infers else ()
        # A copy, since analyses of earlier texts still hold the old one.
        self._ahead = self._ahead.copy()
        for name in sorted({*forgotten, *widened, *(transfer.variable for transfer in added)}):
            self._publish(name)
        return self._ahead

    def _resolved(self, entries: list[Hoisted]) -> Iterator[Transfer]:
        """Yields the transfers, with each argument as one into its parameter."""
        for entry in entries:
            if isinstance(entry, Transfer):
                yield entry
            elif isinstance(entry, Argument):
                called = self._procedures.get(entry.procedure)
                if called and entry.position < len(called.members):
                    yield Transfer(called.members[entry.position].name, entry.value)

    def _count(self, transfer: Transfer, change: int) -> bool:
        """Tells whether this was the transfer's first copy to come, or its last to go."""
        copies = _adjust(self._copies, transfer, change)
        if copies != max(change, 0):
            return False
        if transfer.declares:
            _adjust(self._declarations, transfer.variable, change)
        readings = ((self._readers, name) for name in names_in(transfer.value))
        for index, name in ((self._writers, transfer.variable), *readings):
            if copies:
                index.setdefault(name, set()).add(transfer)
            elif name in index:
                index[name].discard(transfer)
                if not index[name]:
                    del index[name]
        return True

    def _forget(self, doubtful: list[str]) -> set[str]:
        forgotten = set()
        while doubtful:
            name = doubtful.pop()
            forgotten.add(name)
            if self._types.pop(name, None):
                doubtful += [transfer.variable for transfer in self._readers.get(name, ())]
        return forgotten

    def _follow(self, pending: list[Transfer]) -> set[str]:
        widened = set()
        while pending:
            name, value, _ = pending.pop()
            arriving, known = self._type_of(value), self._types.get(name, NOTHING)
            if arriving is known or arriving is NOTHING:
                continue
            both = arriving if known is NOTHING else any_of((known, arriving))
            if both != known:
                self._types[name] = both
                widened.add(name)
                pending += self._readers.get(name, ())
        return widened

    def _type_of(self, formula: Formula) -> Type:
        if isinstance(formula, str):
            return self._types.get(formula, NOTHING)
        if isinstance(formula, Type):
            return formula
        operation = operator_for(self._rules, formula.operator, *map(self._type_of, formula.operands))
        return operation.result if operation else NOTHING

    def _publish(self, name: str) -> None:
        key = variable_key(name)
        old = self._ahead.pop(key, None)
        if name and name in self._declarations:
            # No value reaches the parameter of a procedure that is never called.
            new = Symbol(key, name, "variable", self._types.get(name, self._anything), True)
            self._ahead[key] = old if old and old == new else new


def _adjust(counts: Counter[Counted], key: Counted, change: int) -> int:
    total = counts.pop(key, 0) + change
    if total:
        counts[key] = total
    return total


def _procedures(entries: Iterable[Hoisted]) -> list[Symbol]:
    return [entry for entry in entries if isinstance(entry, Symbol)]


def _difference(old: ByItem, new: ByItem) -> tuple[list[Hoisted], list[Hoisted]]:
    """Gives what each holds between their common start and their common end."""
    shortest = min(len(old), len(new))
    start = next(compress(count(), map(is_not, old, new)), shortest)
    end = min(next(compress(count(), map(is_not, old[::-1], new[::-1])), shortest), shortest - start)
    gone, added = ([*chain.from_iterable(side[start : len(side) - end])] for side in (old, new))
    return gone, added
