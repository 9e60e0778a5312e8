"""The operations that languages have in common, for their rules to choose from."""

from functools import cache

from lotus_lang.program.operations import VARYING, Bound, Operation
from lotus_lang.program.types import BOOL, FLOAT, INT, STRING, Type
from lotus_lang.values import numbers

MEANINGS = {
    "+": "operator.add",
    "-": "operator.subtract",
    "*": "operator.multiply",
    "/": "operator.divide",
    "%": "operator.remainder",
    "==": "operator.equal",
    "!=": "operator.unequal",
    "<": "operator.less",
    "<=": "operator.at-most",
    ">": "operator.greater",
    ">=": "operator.at-least",
}
ARITHMETIC = ("+", "-", "*", "/", "%")
EQUALITY = ("==", "!=")
COMPARISONS = (*EQUALITY, "<", "<=", ">", ">=")
NUMBERS = (INT, FLOAT)

LOGIC = {
    "and": Operation("a and b", BOOL, (BOOL, BOOL), "operator.and"),
    "or": Operation("a or b", BOOL, (BOOL, BOOL), "operator.or"),
}
NOT = Operation("not a", BOOL, (BOOL,), "operator.not")
# Whether the counter `a` has yet to pass the limit `b`, moving by `c`.
TOWARD = Operation("a <= b if c > 0 else a >= b", BOOL)
CONCATENATE = Operation("a + b", STRING, (STRING, STRING), "operator.join", bound="length")
NONZERO = Operation("a != 0", BOOL, meaning="conversion.nonzero", test="a")
BOOL_TO_INT = Operation("1 if a else 0", INT, meaning="conversion.bool-to-number")
BOOL_TO_FLOAT = Operation("1.0 if a else 0.0", FLOAT, meaning="conversion.bool-to-number")
INT_TO_FLOAT = Operation("a + 0.0", FLOAT, meaning="conversion.int-to-float")
INT_TO_SINGLE = INT_TO_FLOAT._replace(bound="single")
TRUNCATE = Operation("f(a)", INT, meaning="conversion.truncate", f=numbers.truncate, is_lossy=True)
SHOW_INT = Operation("str(a)", STRING)


def same(result: Type) -> Operation:
    return Operation("a", result)


def show_bool(true: str, false: str) -> Operation:
    return Operation(f"{true!r} if a else {false!r}", STRING)


@cache
def on_integers(operator: str, bound: Bound) -> Operation:
    if operator in ("+", "-", "*"):
        return Operation(f"a {operator} b", INT, (INT, INT), MEANINGS[operator], bound=bound)
    # Python rounds down, and these languages toward zero: the two agree when nothing is negative.
    if operator == "/":
        python, meaning = "//", "operator.divide-whole"
        slow = numbers.wrapped_quotient if bound == "wrap" else numbers.quotient
    else:
        python, meaning, slow = "%", MEANINGS[operator], numbers.remainder
    by_positive = Operation(f"a {python} b if a >= 0 else -(-a {python} b)", INT, (INT, INT), meaning)
    return by_positive._replace(
        template=f"a {python} b if a | b >= 0 else f(a, b)",
        f=slow,
        refine=lambda _, divisor: by_positive if divisor is not VARYING and divisor > 0 else None,
    )


def on_floats(operator: str, bound: Bound | None = None) -> Operation:
    if operator == "%":
        return Operation("f(a, b)", FLOAT, (FLOAT, FLOAT), MEANINGS[operator], numbers.float_remainder)
    return Operation(f"a {operator} b", FLOAT, (FLOAT, FLOAT), MEANINGS[operator], bound=bound)


def negation(operand: Type, bound: Bound | None) -> Operation:
    return Operation("-a", operand, (operand,), "operator.negate", bound=bound if operand is INT else None)


def comparison(operator: str, operands: Type) -> Operation:
    return Operation(f"a {operator} b", BOOL, (operands, operands), MEANINGS[operator])


def wider(left: Type, right: Type) -> Type:
    return FLOAT if FLOAT in (left, right) else INT
