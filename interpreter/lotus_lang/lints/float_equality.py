"""Finds a loop that ends only when a sum of fractions is exactly some value, which rounding may prevent.

while (level != 1.0) { level += 0.1; }
"""

from collections.abc import Iterator
from itertools import permutations
from typing import Any, NamedTuple

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.conditions import Assumption
from lotus_lang.flow.graph import Step
from lotus_lang.flow.loops import LoopFacts, Move
from lotus_lang.linting.doubts import Suspicion, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from lotus_lang.program.types import FLOAT

_MOST_PASSES = 2000
# A multiple of this is exact in binary, and so are the sums that a student's loop makes of it.
_FINEST_EXACT = 2**-10


class _Ending(NamedTuple):
    """A test that ends a loop when a variable equals a limit."""

    test: typed.Expression
    variable: typed.Load
    limit: typed.Expression


class FloatEquality(LogicLint):
    CODE = "float-equality"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            ways_out = [] if loop.node.is_counted else _ways_out(loop)
            for ending in filter(None, (_ending(loop, *way) for way in ways_out)):
                meets, counter = _meets_limit(loop, ending), loop.counter_in(ending.test)
                if meets or (meets is None and (not counter or all(map(_is_exact, counter.moves)))):
                    continue
                # Another way out may well be the usual one.
                is_certain = meets is False and len(ways_out) == 1
                key = "float-equality.message" if is_certain else "float-equality.guess"
                text = message(key, name=ending.variable.symbol.name, limit=code.quote(ending.limit))
                hint = message("float-equality.hint")
                found = self.diagnostic(code.at(ending.test), text, hint, is_guess=not is_certain)
                writes = (step.node for step in loop.changes.writes[ending.variable.symbol.key] if step.node)
                yield unless_calls_write(code, loop.changes.calling, keys_in(ending.test, *writes), found)


def _ways_out(loop: LoopFacts) -> list[Assumption]:
    """Gives each test that has a part in ending the loop, with the outcome that does."""
    ways = [(part, False) for part in forms.parts(loop.node.condition, Opcode.AND)]
    ways += [(guard.condition, guard.holds) for jump in loop.exits for guard in loop.guards_of(jump)]
    return [(test, outcome) for test, outcome in ways if not typed.is_constant(test, True)]


def _ending(loop: LoopFacts, test: typed.Expression, outcome: bool) -> _Ending | None:
    inner, is_negated = forms.without_negation(test)
    sides = forms.operands_if(inner, Opcode.EQUAL if outcome != is_negated else Opcode.UNEQUAL)
    for side, limit in permutations(sides, 2):
        if type(side) is typed.Load and FLOAT in side.type.options and side.symbol.key in loop.changes.writes:
            return _Ending(test, side, limit) if loop.changes.keeps(limit) else None
    return None


def _is_exact(move: Move) -> bool:
    if move.by is None:
        return FLOAT not in forms.unconverted(move.amount).type.options
    return move.by % _FINEST_EXACT == 0


def _meets_limit(loop: LoopFacts, ending: _Ending) -> bool | None:
    """Computes as the program would, until the variable is at its limit or past it. None is for not known."""
    value, limit = loop.entry.constant(ending.variable), loop.entry.constant(ending.limit)
    move = _only_move(loop, ending.variable)
    if not (move and type(value) in (int, float) and type(limit) in (int, float)):
        return None

    def value_of(leaf: typed.Expression) -> Any:
        return value if forms.is_target(leaf, move) else loop.entry.constant(leaf)

    starts_below = value < limit
    for _ in range(_MOST_PASSES):
        if value is VARYING:
            break
        if value == limit or (value < limit) != starts_below:
            # A counter that is whole throughout has a lint of its own.
            return bool(value == limit) or type(value) is int
        value = forms.evaluated(move.value, value_of)
    return None


def _only_move(loop: LoopFacts, variable: typed.Load) -> typed.Assign | None:
    """Gives its one write, if every pass makes that and it always goes the same way."""
    match loop.changes.writes[variable.symbol.key]:
        case [Step(node=typed.Assign() as node) as step] if loop.is_on_every_pass(step):
            if added := forms.increment(node):
                return node if loop.changes.keeps(added.amount) else None
            match forms.operands_if(node.value, Opcode.MULTIPLY, Opcode.DIVIDE):
                case own, typed.Constant(value=int() | float() as factor) if factor > 0:
                    return node if forms.is_target(own, node) else None
    return None


LINT = FloatEquality()
