"""Finds a loop that ends only when a sum of fractions is exactly some value, which rounding may prevent.

while (level != 1.0) { level += 0.1; }
"""

from collections.abc import Iterator
from typing import Any

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.loops import LoopCounter, LoopFacts, Move
from lotus_lang.linting.doubts import Suspicion
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import unless_calls_interfere
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from lotus_lang.program.types import FLOAT

_MOST_PASSES = 2000
# A multiple of this is exact in binary, and so are the sums that a student's loop makes of it.
_FINEST_EXACT = 2**-10


class FloatEquality(LogicLint):
    CODE = "float-equality"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            for test, counter, is_only_end in _ending_equalities(loop):
                meets = _meets_limit(loop, counter)
                if meets or (meets is None and all(map(_is_exact, counter.moves))):
                    continue
                # Another way out may well be the usual one.
                is_certain = meets is False and is_only_end
                key = "float-equality.message" if is_certain else "float-equality.guess"
                text = message(key, name=counter.variable.symbol.name, limit=code.quote(counter.limit))
                found = self.diagnostic(
                    code.at(test), text, message("float-equality.hint"), is_guess=not is_certain
                )
                yield unless_calls_interfere(code, loop, counter, found)


def _ending_equalities(loop: LoopFacts) -> Iterator[tuple[typed.Expression, LoopCounter, bool]]:
    """Yields each test that ends the loop when a float counter equals a value, and whether only that does."""
    if loop.node.is_counted:
        return
    ends = [(part, Opcode.UNEQUAL) for part in forms.parts(loop.node.condition, Opcode.AND)]
    for jump in loop.exits:
        for guard in loop.guards_of(jump):
            ends.append((guard.condition, Opcode.EQUAL if guard.holds else Opcode.UNEQUAL))
    ends = [(test, wanted) for test, wanted in ends if not typed.is_constant(test, True)]
    for test, wanted in ends:
        counter = loop.counter_in(test)
        if counter and counter.comparison is wanted and FLOAT in counter.variable.type.options:
            yield test, counter, len(ends) == 1


def _is_exact(move: Move) -> bool:
    if move.by is None:
        return FLOAT not in forms.unconverted(move.amount).type.options
    return move.by % _FINEST_EXACT == 0


def _meets_limit(loop: LoopFacts, counter: LoopCounter) -> bool | None:
    """Adds as the program would, until the counter is at its limit or past it. None is for not known."""
    value, limit = loop.entry.constant(counter.variable), loop.entry.constant(counter.limit)
    move = counter.moves[0].step.node
    if not (counter.by and type(value) in (int, float) and type(limit) in (int, float)):
        return None
    assert isinstance(move, typed.Assign)

    def value_of(leaf: typed.Expression) -> Any:
        return value if forms.is_target(leaf, move) else loop.entry.constant(leaf)

    for _ in range(_MOST_PASSES):
        if value is VARYING:
            break
        if (value - limit) * counter.by >= 0:
            # A counter that is whole throughout has a lint of its own.
            return bool(value == limit) or type(value) is int
        value = forms.evaluated(move.value, value_of)
    return None


LINT = FloatEquality()
