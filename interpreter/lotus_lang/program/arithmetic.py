"""The operations that languages have in common, for their rules to choose from."""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING, Bound, Operation
from lotus_lang.program.types import BOOL, FLOAT, INT, STRING, Type
from lotus_lang.values import numbers


class _Operator(NamedTuple):
    opcode: Opcode
    meaning: str


# By their names in the shared syntax, which are also Python's.
_OPERATORS = {
    "+": _Operator(Opcode.ADD, "operator.add"),
    "-": _Operator(Opcode.SUBTRACT, "operator.subtract"),
    "*": _Operator(Opcode.MULTIPLY, "operator.multiply"),
    "/": _Operator(Opcode.DIVIDE, "operator.divide"),
    "%": _Operator(Opcode.REMAINDER, "operator.remainder"),
    "==": _Operator(Opcode.EQUAL, "operator.equal"),
    "!=": _Operator(Opcode.UNEQUAL, "operator.unequal"),
    "<": _Operator(Opcode.LESS, "operator.less"),
    "<=": _Operator(Opcode.AT_MOST, "operator.at-most"),
    ">": _Operator(Opcode.GREATER, "operator.greater"),
    ">=": _Operator(Opcode.AT_LEAST, "operator.at-least"),
}
ARITHMETIC = ("+", "-", "*", "/", "%")
EQUALITY = ("==", "!=")
COMPARISONS = (*EQUALITY, "<", "<=", ">", ">=")
NUMBERS = (INT, FLOAT)

LOGIC = {
    "and": Operation(Opcode.AND, "a and b", BOOL, (BOOL, BOOL), "operator.and"),
    "or": Operation(Opcode.OR, "a or b", BOOL, (BOOL, BOOL), "operator.or"),
}
NOT = Operation(Opcode.NOT, "not a", BOOL, (BOOL,), "operator.not")
# Whether the counter `a` has yet to pass the limit `b`, moving by `c`.
TOWARD = Operation(Opcode.TOWARD, "a <= b if c > 0 else a >= b", BOOL)
CONCATENATE = Operation(Opcode.JOIN, "a + b", STRING, (STRING, STRING), "operator.join", bound="length")
LENGTH = Operation(Opcode.LENGTH, "len(a)", INT)
NONZERO = Operation(Opcode.NONZERO, "a != 0", BOOL, meaning="conversion.nonzero")
BOOL_TO_INT = Operation(Opcode.BOOL_TO_NUMBER, "1 if a else 0", INT, meaning="conversion.bool-to-number")
BOOL_TO_FLOAT = BOOL_TO_INT._replace(template="1.0 if a else 0.0", result=FLOAT)
INT_TO_FLOAT = Operation(Opcode.INT_TO_FLOAT, "a + 0.0", FLOAT, meaning="conversion.int-to-float")
INT_TO_SINGLE = INT_TO_FLOAT._replace(bound="single")
TRUNCATE = Operation(
    Opcode.TRUNCATE, "f(a)", INT, meaning="conversion.truncate", f=numbers.truncate, is_lossy=True
)
SHOW_INT = Operation(Opcode.INT_TO_TEXT, "str(a)", STRING)


def same(result: Type) -> Operation:
    return Operation(Opcode.SAME, "a", result)


def show_bool(true: str, false: str) -> Operation:
    return Operation(Opcode.TO_TEXT, f"{true!r} if a else {false!r}", STRING)


def show_with(function: Callable[[Any], str]) -> Operation:
    return Operation(Opcode.TO_TEXT, "f(a)", STRING, f=function)


def _plain(operator: str, result: Type, operands: Type, bound: Bound | None = None) -> Operation:
    opcode, meaning = _OPERATORS[operator]
    return Operation(opcode, f"a {operator} b", result, (operands, operands), meaning, bound=bound)


@cache
def on_integers(operator: str, bound: Bound) -> Operation:
    if operator in ("+", "-", "*"):
        return _plain(operator, INT, INT, bound)
    noting = None
    # Python rounds down, and these languages toward zero: the two agree when nothing is negative.
    if operator == "/":
        python, (opcode, meaning) = "//", _Operator(Opcode.QUOTIENT, "operator.divide-whole")
        slow = numbers.quotient
        if bound == "wrap":
            slow, noting = numbers.wrapped_quotient, numbers.noting_quotient
    else:
        python, (opcode, meaning), slow = "%", _OPERATORS[operator], numbers.remainder
    by_positive = Operation(opcode, f"a {python} b if a >= 0 else -(-a {python} b)", INT, (INT, INT), meaning)
    return by_positive._replace(
        template=f"a {python} b if a | b >= 0 else f(a, b)",
        f=slow,
        noting=noting,
        refine=lambda _, divisor: by_positive if divisor is not VARYING and divisor > 0 else None,
    )


def on_floats(operator: str, bound: Bound | None = None) -> Operation:
    if operator == "%":
        return _plain(operator, FLOAT, FLOAT)._replace(template="f(a, b)", f=numbers.float_remainder)
    return _plain(operator, FLOAT, FLOAT, bound)


def negation(operand: Type, bound: Bound | None) -> Operation:
    bound = bound if operand is INT else None
    return Operation(Opcode.NEGATE, "-a", operand, (operand,), "operator.negate", bound=bound)


def comparison(operator: str, operands: Type) -> Operation:
    return _plain(operator, BOOL, operands)


def wider(left: Type, right: Type) -> Type:
    return FLOAT if FLOAT in (left, right) else INT
