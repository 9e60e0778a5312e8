"""Works out the types that can reach each variable. Order is ignored: any `set` may have run."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, compress, count
from operator import is_not
from typing import Any

from lotus_lang.checking.dispatch import operator_for
from lotus_lang.checking.linking import Linker
from lotus_lang.checking.rules import Rules
from lotus_lang.languages.yapl.flows import NOTHING, Flow, Formula
from lotus_lang.program.symbols import HOISTED, Symbol
from lotus_lang.program.types import Type, any_of

Hoisted = list[tuple[Flow | Symbol, ...]]


class TypeLinker(Linker):
    """After an edit, it forgets what followed from the flows that went, and follows the new ones."""

    def __init__(self, rules: Rules, anything: Type, infers: bool) -> None:
        self._rules = rules
        self._anything = anything
        self._infers = infers
        self._hoisted: Hoisted = []
        self._start_over([])

    def _start_over(self, procedures: list[Symbol]) -> None:
        self._procedures = {each.name: each for each in reversed(procedures)}
        self._environment = {HOISTED + each.key: each for each in self._procedures.values()}
        self._copies: Counter[Flow] = Counter()
        self._declarations: Counter[str] = Counter()
        self._writers: dict[str, set[Flow]] = {}
        self._readers: dict[str, set[Flow]] = {}
        self._types: dict[str, Type] = {}

    def keys(self, hoisted: tuple[Any, ...]) -> Iterator[str]:
        declaring = (each for each in hoisted if isinstance(each, Symbol) or each.declares)
        return (each.key if isinstance(each, Symbol) else each.target for each in declaring)

    def link(self, hoisted: Hoisted) -> Mapping[str, Symbol]:
        gone, new = _difference(self._hoisted, hoisted)
        self._hoisted = hoisted
        if gone == new:
            return self._environment
        if _procedures(gone) != _procedures(new):
            gone, new = [], [*chain.from_iterable(hoisted)]
            self._start_over(_procedures(new))
        added = [flow for flow in self._resolved(new) if self._count(flow, +1)]
        removed = [flow for flow in self._resolved(gone) if self._count(flow, -1)]
        forgotten = self._forget([str(flow.target) for flow in removed])
        pending = [*chain.from_iterable(self._writers.get(name, ()) for name in forgotten), *reversed(added)]
        widened = self._follow(pending) if self._infers else ()
        # A copy, since analyses of earlier texts still hold the old one.
        self._environment = self._environment.copy()
        for name in {*forgotten, *widened, *(str(flow.target) for flow in added)}:
            self._publish(name)
        return self._environment

    def _resolved(self, entries: list[Flow | Symbol]) -> Iterator[Flow]:
        """With each argument's flow aimed at its parameter's name."""
        for each in entries:
            if isinstance(each, Symbol):
                continue
            if isinstance(each.target, str):
                yield each
            elif (called := self._procedures.get(each.target[0])) and each.target[1] < len(called.members):
                yield Flow(called.members[each.target[1]].name, each.value)

    def _count(self, flow: Flow, change: int) -> bool:
        """Whether this was the flow's first copy to come, or its last to go."""
        target = str(flow.target)
        copies = _adjust(self._copies, flow, change)
        if copies != max(change, 0):
            return False
        if flow.declares:
            _adjust(self._declarations, target, change)
        for index, name in ((self._writers, target), *((self._readers, name) for name in _names(flow.value))):
            if copies:
                index.setdefault(name, set()).add(flow)
            elif name in index:
                index[name].discard(flow)
                if not index[name]:
                    del index[name]
        return True

    def _forget(self, doubtful: list[str]) -> set[str]:
        forgotten = set()
        while doubtful:
            name = doubtful.pop()
            forgotten.add(name)
            if self._types.pop(name, None):
                doubtful += [str(flow.target) for flow in self._readers.get(name, ())]
        return forgotten

    def _follow(self, pending: list[Flow]) -> set[str]:
        widened = set()
        while pending:
            flow = pending.pop()
            name = str(flow.target)
            arriving, known = self._type_of(flow.value), self._types.get(name, NOTHING)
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
        operation = operator_for(self._rules, formula[0], *map(self._type_of, formula[1:]))
        return operation.result if operation else NOTHING

    def _publish(self, name: str) -> None:
        old = self._environment.pop(HOISTED + name, None)
        if name and name in self._declarations:
            # No value reaches the parameter of a procedure that is never called.
            new = Symbol(name, name, "variable", self._types.get(name, self._anything), True)
            self._environment[HOISTED + name] = old if old and old == new else new


def _adjust(counts: Counter[Any], key: object, change: int) -> int:
    total = counts.pop(key, 0) + change
    if total:
        counts[key] = total
    return total


def _names(formula: Formula) -> list[str]:
    if isinstance(formula, str):
        return [formula]
    return [] if isinstance(formula, Type) else [name for each in formula[1:] for name in _names(each)]


def _procedures(entries: Iterable[Flow | Symbol]) -> list[Symbol]:
    return [each for each in entries if isinstance(each, Symbol)]


def _difference(old: Hoisted, new: Hoisted) -> tuple[list[Flow | Symbol], list[Flow | Symbol]]:
    """What each holds between their common start and their common end."""
    shortest = min(len(old), len(new))
    start = next(compress(count(), map(is_not, old, new)), shortest)
    end = min(next(compress(count(), map(is_not, old[::-1], new[::-1])), shortest), shortest - start)
    gone, added = ([*chain.from_iterable(each[start : len(each) - end])] for each in (old, new))
    return gone, added
