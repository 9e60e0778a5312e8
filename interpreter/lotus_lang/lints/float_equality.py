"""Finds a loop that ends only when a sum of fractions is exactly some value, which rounding may prevent.

while (level != 1.0) { level += 0.1; }
"""

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.graph import Step
from lotus_lang.flow.loops import LoopFacts, Move
from lotus_lang.linting.doubts import Suspicion, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import course_of
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from lotus_lang.program.types import FLOAT, INT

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
        if not (code.operations[Opcode.EQUAL] or code.operations[Opcode.UNEQUAL]):
            return
        for loop in code.loops:
            for test, outcome in () if loop.node.is_counted else loop.endings:
                ending = _ending(loop, test, outcome)
                if ending and (found := self._missed(code, loop, ending)):
                    yield found

    def _missed(self, code: Passage, loop: LoopFacts, ending: _Ending) -> Suspicion | None:
        counter = loop.counter_in(ending.test)
        course = course_of(loop, counter) if counter else None
        # Rounding has no part in these, which have a lint of their own.
        if course and (course.is_whole or course.heads_away):
            return None
        misses = _misses_limit(loop, ending)
        may_miss = misses is None and counter and any(_is_rounded(code, move) for move in counter.moves)
        if not (misses or may_miss):
            return None
        # Another way out may well be the usual one.
        is_certain = misses and len(loop.endings) == 1
        key = "float-equality.message" if is_certain else "float-equality.guess"
        text = message(key, name=ending.variable.symbol.name, limit=code.quote(ending.limit))
        hint = message("float-equality.hint")
        found = self.diagnostic(code.at(ending.test), text, hint, is_guess=not is_certain)
        writes = (step.node for step in loop.changes.writes[ending.variable.symbol.key] if step.node)
        return unless_calls_write(code, loop.changes.calling, keys_in(ending.test, *writes), found)


def _ending(loop: LoopFacts, test: typed.Expression, outcome: bool) -> _Ending | None:
    inner, is_negated = forms.without_negation(test)
    sides = forms.operands_if(inner, Opcode.EQUAL if outcome != is_negated else Opcode.UNEQUAL)
    for side, limit in permutations(sides, 2):
        if type(side) is typed.Load and FLOAT in side.type.options and side.symbol.key in loop.changes.writes:
            return _Ending(test, side, limit) if loop.changes.keeps(limit) else None
    return None


def _is_rounded(code: Passage, move: Move) -> bool:
    if move.by is not None:
        return move.by % _FINEST_EXACT != 0
    # In a language without integers, the type says nothing of a fraction.
    has_integers = code.rules.literal("int", 1)[0] is INT
    return has_integers and forms.unconverted(move.amount).type is FLOAT


def _misses_limit(loop: LoopFacts, ending: _Ending) -> bool | None:
    """Computes as the program would, until the variable is at its limit or past it. None is for not known."""
    start, limit = loop.entry.number(ending.variable), loop.entry.number(ending.limit)
    move = _only_move(loop, ending.variable)
    if move is None or start is None or limit is None:
        return None
    value = start

    def value_of(leaf: typed.Expression) -> object:
        return value if forms.is_target(leaf, move) else loop.entry.constant(leaf)

    for _ in range(_MOST_PASSES):
        if value is VARYING:
            break
        if value == limit or (value < limit) != (start < limit):
            return value != limit and type(value) is float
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
