"""Guesses whether a loop was going to end, by trying its next passes on a copy of the variables.

The guess only chooses which loop a message asks about. Calls, input and output are never carried out.
"""

from enum import Enum, IntEnum, auto
from typing import Any

from lotus_lang.flow.effects import Effects
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.operations import VARYING
from lotus_lang.program.symbols import Key
from lotus_lang.runtime.counting import counting
from lotus_lang.runtime.expressions import python_name
from lotus_lang.runtime.postmortem.calls import Variables
from lotus_lang.runtime.postmortem.recall import recalled

# How much is tried for one loop, in nodes of the typed program.
_MOST_WORK = 10_000
# Longer text, in characters, and longer integers, in bits, are slow to compute with.
_LARGEST_VALUE = 4000


class Outlook(IntEnum):
    """A later one deserves more blame."""

    ENDS_SOON = auto()
    COUNTS_FAR = auto()
    UNKNOWN = auto()
    GOES_ON = auto()


class _Exit(Enum):
    NEXT_STATEMENT = auto()
    NEXT_PASS = auto()
    OUT_OF_LOOP = auto()


def outlook_of(loop: typed.Loop, variables: Variables, summaries: Summaries) -> Outlook:
    outlook = _Rehearsal(loop, variables, summaries).outlook()
    is_long = outlook is not Outlook.ENDS_SOON and _counts_to_its_limit(loop, variables, summaries)
    return Outlook.COUNTS_FAR if is_long else outlook


def _counts_to_its_limit(loop: typed.Loop, variables: Variables, summaries: Summaries) -> bool:
    """Tells whether it only has to count on, however far that is."""
    count = counting(loop, summaries)
    if count is None:
        return False
    parts = count.counter, count.advance.value, count.limit
    now, following, limit = values = [recalled(part, variables, count.counter) for part in parts]
    return VARYING not in values and bool((following - now) * (limit - now) > 0)


def _if_small(value: object) -> object:
    size = len(value) if type(value) is str else value.bit_length() if type(value) is int else 0
    return value if size <= _LARGEST_VALUE else VARYING


class _Rehearsal:
    def __init__(self, loop: typed.Loop, variables: Variables, summaries: Summaries) -> None:
        self._loop = loop
        self._summaries = summaries
        symbols = [node.symbol for node in typed.walk(loop) if isinstance(node, typed.Load)]
        self._names: dict[Key, str] = {symbol.key: python_name(symbol) for symbol in symbols}
        self._variables: dict[str, Any] = {
            name: _if_small(variables.get(name, VARYING)) for name in self._names.values()
        }
        # By the identity of some code, the names of the variables that it may change.
        self._written: dict[int, list[str]] = {}
        self._work_left = _MOST_WORK
        self._may_have_left = False

    def outlook(self) -> Outlook:
        loop = self._loop
        # The body comes first, because in the middle of a pass the condition may be false for a moment.
        while self._work_left > 0:
            if self._block(loop.body) is _Exit.OUT_OF_LOOP:
                return Outlook.ENDS_SOON
            self._block((loop.step,) if loop.step else ())
            goes_on = self._value(loop.condition)
            if not goes_on:
                return Outlook.ENDS_SOON
            self._may_have_left |= goes_on is VARYING
        return Outlook.UNKNOWN if self._may_have_left else Outlook.GOES_ON

    def _block(self, block: typed.Block) -> _Exit:
        for node in block:
            self._work_left -= 1
            if (way := self._statement(node)) is not _Exit.NEXT_STATEMENT:
                return way
        return _Exit.NEXT_STATEMENT

    def _statement(self, node: typed.Statement) -> _Exit:
        match node:
            case typed.Return() | typed.Jump(breaks=True):
                return _Exit.OUT_OF_LOOP
            case typed.Jump():
                return _Exit.NEXT_PASS
            case typed.Sequence():
                return self._block(node.statements)
            case typed.If():
                return self._if(node)
            case typed.Assign(target=typed.Load() as target):
                self._variables[self._names[target.symbol.key]] = self._value(node.value, target)
            case _:
                self._skip(node)
        return _Exit.NEXT_STATEMENT

    def _if(self, node: typed.If) -> _Exit:
        for test, body in node.branches:
            if (holds := self._value(test)) is VARYING:
                return self._skip(node)
            if holds:
                return self._block(body)
        return self._block(node.otherwise)

    def _skip(self, node: typed.Statement) -> _Exit:
        """Passes over a statement whose outcome is not known."""
        self._forget(node)
        if not isinstance(node, (typed.If, typed.Loop)):
            return _Exit.NEXT_STATEMENT
        parts = [*typed.walk(node)]
        self._work_left -= len(parts)
        jumps = [part for part in parts if isinstance(part, typed.Jump) and isinstance(node, typed.If)]
        self._may_have_left |= bool(jumps) or any(isinstance(part, typed.Return) for part in parts)
        if all(jump.breaks for jump in jumps):
            return _Exit.NEXT_STATEMENT
        # The rest of the pass may not happen.
        for statement in self._loop.body:
            self._forget(statement)
        return _Exit.NEXT_PASS

    def _value(self, node: typed.Expression, target: typed.Expression | None = None) -> Any:
        self._forget(node)
        self._work_left -= sum(1 for _ in typed.walk(node))
        return recalled(node, self._variables, target)

    def _forget(self, code: typed.Node) -> None:
        if id(code) not in self._written:
            effects = Effects(code)
            names = self._names.items()
            self._written[id(code)] = [name for key, name in names if self._summaries.may_write(effects, key)]
        self._variables.update(dict.fromkeys(self._written[id(code)], VARYING))
