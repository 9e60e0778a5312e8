"""Works out what is known of the expressions in one step, from what is known of the variables."""

from collections.abc import Callable
from typing import NamedTuple

from lotus_lang.flow import intervals, knowledge
from lotus_lang.flow.intervals import Interval
from lotus_lang.flow.knowledge import Exactly, Known, State, merged
from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, OPPOSITE, Opcode
from lotus_lang.program.operations import VARYING, known_result
from lotus_lang.program.symbols import Key
from lotus_lang.program.types import BOOL, INT, UNKNOWN

_LOGIC = frozenset((Opcode.AND, Opcode.OR, Opcode.NOT, Opcode.NONZERO))


class Outcomes(NamedTuple):
    """What is known after a condition, either way. None is a way that it cannot go."""

    if_true: State | None
    if_false: State | None

    @property
    def truth(self) -> bool | None:
        if (self.if_true is None) == (self.if_false is None):
            return None
        return self.if_false is None


class Evaluation:
    """Keeps what it finds for each expression, as it stands at the moment when that is evaluated."""

    def __init__(self, whole: Interval, is_steady: Callable[[Key], bool]) -> None:
        """`is_steady` tells whether a variable keeps its value throughout the step's expressions."""
        self._whole = whole
        self._is_steady = is_steady
        self._current: Known = None
        # By the identity of the expression.
        self._found: dict[int, Known] = {}

    def of(self, node: typed.Expression) -> Known:
        return self._found.get(id(node))

    def interval(self, node: typed.Expression) -> Interval:
        """Gives the values of an integer expression."""
        found = self._found.get(id(node))
        return found if isinstance(found, Interval) else self._whole

    def assigned(self, node: typed.Assign, state: State) -> Known:
        self._current = self.value(node.target, state)
        return self.value(node.value, state)

    def value(self, node: typed.Expression, state: State) -> Known:
        found: Known = None
        match node:
            case typed.Load():
                found = state.get(node.symbol.key)
            case typed.Constant():
                found = None if node.type is UNKNOWN else knowledge.known(node.value)
            case typed.Current():
                found = self._current
            case typed.Apply() if _is_condition(node):
                self.outcomes(node, state)
                return self.of(node)
            case typed.Apply():
                found = self._result(node, [self.value(operand, state) for operand in node.operands])
            case _:
                for part in typed.operands(node):
                    self.value(part, state)
        self._found[id(node)] = found
        return found

    def _result(self, node: typed.Apply, operands: list[Known]) -> Known:
        constants = [knowledge.constant(operand) for operand in operands]
        result = VARYING if node.type.is_container else known_result(node.operation, constants)
        if result is not VARYING:
            return knowledge.known(result)
        if node.type is not INT:
            return None
        ranges = [self.interval(operand) for operand in node.operands]
        unbounded = intervals.unbounded_result(node.operation, ranges, self._whole)
        return unbounded if unbounded.within(self._whole) else None

    def outcomes(self, node: typed.Expression, state: State | None) -> Outcomes:
        if state is None:
            return Outcomes(None, None)
        if not (isinstance(node, typed.Apply) and _is_condition(node)):
            truth = knowledge.truth(self.value(node, state))
            return Outcomes(None if truth is False else state, None if truth is True else state)
        found = self._logic(node, state) if node.operation.opcode in _LOGIC else self._comparison(node, state)
        if found.truth is not None:
            # A comparison gives an integer in a language that has no bools.
            self._found[id(node)] = (
                Exactly(found.truth) if node.type is BOOL else knowledge.known(int(found.truth))
            )
        return found

    def _logic(self, node: typed.Apply, state: State) -> Outcomes:
        first = self.outcomes(node.operands[0], state)
        match node.operation.opcode:
            case Opcode.NOT:
                return Outcomes(first.if_false, first.if_true)
            case Opcode.AND:
                second = self.outcomes(node.operands[1], first.if_true)
                return Outcomes(second.if_true, merged(first.if_false, second.if_false))
            case Opcode.OR:
                second = self.outcomes(node.operands[1], first.if_false)
                return Outcomes(merged(first.if_true, second.if_true), second.if_false)
        return first

    def _comparison(self, node: typed.Apply, state: State) -> Outcomes:
        for operand in node.operands:
            self.value(operand, state)
        opcode = node.operation.opcode
        return Outcomes(self._given(opcode, node, state), self._given(OPPOSITE[opcode], node, state))

    def _given(self, comparison: Opcode, node: typed.Apply, state: State) -> State | None:
        left, right = node.operands
        for side, other, seen in ((left, right, comparison), (right, left, MIRRORED[comparison])):
            left_over = intervals.given(seen, self.interval(side), self.interval(other))
            if left_over.is_empty:
                return None
            if isinstance(side, typed.Load) and self._is_steady(side.symbol.key):
                state = {**state, side.symbol.key: left_over}
        return state


def _is_condition(node: typed.Apply) -> bool:
    """Tells whether its truth says something of its operands: logic does, and a comparison of integers."""
    opcode = node.operation.opcode
    return opcode in _LOGIC or (opcode in OPPOSITE and all(operand.type is INT for operand in node.operands))
