"""Lotus's conversions and operators, in either dialect."""

from functools import partial

from lotus_lang.languages.lotus import values
from lotus_lang.program import arithmetic
from lotus_lang.program.arithmetic import EQUALITY, NUMBERS
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING, Operation
from lotus_lang.program.types import BOOL, FLOAT, INT, STRING, Type, any_of
from lotus_lang.values import faults, numbers

_TO_TEXT = "conversion.to-text"
_CONVERSIONS = {
    (INT, FLOAT): arithmetic.INT_TO_FLOAT,
    (INT, BOOL): arithmetic.NONZERO,
    (INT, STRING): arithmetic.SHOW_INT._replace(meaning=_TO_TEXT),
    (FLOAT, INT): arithmetic.TRUNCATE._replace(f=values.nearest_int, noting=values.noting_nearest_int),
    (FLOAT, BOOL): arithmetic.NONZERO,
    (FLOAT, STRING): arithmetic.show_with(values.show_double)._replace(meaning=_TO_TEXT),
    (BOOL, INT): arithmetic.BOOL_TO_INT,
    (BOOL, FLOAT): arithmetic.BOOL_TO_FLOAT,
    (BOOL, STRING): arithmetic.show_bool("true", "false")._replace(meaning=_TO_TEXT),
    (STRING, INT): arithmetic.LENGTH._replace(meaning="lotus.to-length", is_lossy=True),
    (STRING, FLOAT): Operation(Opcode.OTHER, "len(a) + 0.0", FLOAT, meaning="lotus.to-length", is_lossy=True),
    (STRING, BOOL): Operation(Opcode.OTHER, "a == 'true'", BOOL, meaning="lotus.to-bool"),
}
_ORIGINAL_CONVERSIONS = _CONVERSIONS | {
    (STRING, FLOAT): Operation(
        Opcode.OTHER, "f(a)", FLOAT, meaning="lotus.to-number", f=values.number_or_length, is_lossy=True
    ),
    (STRING, BOOL): Operation(Opcode.OTHER, "a.lower() == 'true'", BOOL, meaning="lotus.to-bool-any-case"),
}
# Unlike `&&` and `||`, these evaluate both sides.
_ON_BOOLS = {
    "+": ("a | b", "or"),
    "-": ("not a | b", "nor"),
    "/": ("not a & b", "nand"),
    "%": ("a == b", "xnor"),
    "*": ("a & b", "and"),
    "^": ("a != b", "xor"),
}
# In `spec`, in `original`, and the meaning.
_REMOVALS = {
    "-": ("a.replace(b, '', 1)", "f(a, b, 1)", "remove-first"),
    "/": ("a.replace(b, '')", "f(a, b, 0)", "remove-all"),
    "%": ("(a, b)[1].replace(a, '')", "f(*(a, b)[::-1], 0)", "remove-reversed"),
}
_POWER = Operation(
    Opcode.POWER,
    "f(a, b)",
    INT,
    (INT, INT),
    "lotus.power",
    values.whole_power,
    noting=partial(values.noting_power, True),
)
_NEAREST_POWER = _POWER._replace(f=values.nearest_power, noting=partial(values.noting_power, False))
_POWER_BY_SIGN = {True: _POWER._replace(result=FLOAT), False: _POWER}


def conversion(source: Type, target: Type, original: bool) -> Operation | None:
    return (_ORIGINAL_CONVERSIONS if original else _CONVERSIONS).get((source, target))


def unary(operator: str, operand: Type, original: bool) -> Operation:
    if operator == "not" or (operator == "negate" and operand is BOOL):
        return arithmetic.NOT
    if operator == "plus":
        return arithmetic.same(operand)._replace(meaning="lotus.plus")
    if operator == "digit":
        if original and operand is STRING:
            return Operation(Opcode.OTHER, "f(a)", any_of((INT, STRING)), f=values.digit_or_text)
        return arithmetic.same(operand)
    if operand is STRING and original:
        return Operation(
            Opcode.OTHER, "f(a)", STRING, meaning="lotus.other-case", f=values.other_case, bound="length"
        )
    if operand is STRING:
        return Operation(Opcode.OTHER, "a.upper()", STRING, meaning="lotus.upper-case", bound="length")
    return arithmetic.negation(operand, "wrap")


def binary(operator: str, left: Type, right: Type, original: bool) -> Operation:
    if operator in arithmetic.LOGIC:
        return arithmetic.LOGIC[operator]
    if operator in arithmetic.COMPARISONS:
        return _comparison(operator, left, right, original)
    deciding = right if left in NUMBERS else left
    if deciding is BOOL:
        template, meaning = _ON_BOOLS[operator]
        return Operation(Opcode.OTHER, template, BOOL, (BOOL, BOOL), f"lotus.bool-{meaning}")
    if deciding is STRING:
        return _on_strings(operator, right, original)
    if FLOAT in (left, right):
        if operator == "^":
            return Operation(Opcode.POWER, "f(a, b)", FLOAT, (FLOAT, FLOAT), "lotus.power", numbers.power)
        return arithmetic.on_floats(operator)
    if operator != "^":
        return arithmetic.on_integers(operator, "wrap")
    if original:
        return _NEAREST_POWER
    return _POWER._replace(
        result=any_of(NUMBERS),
        refine=lambda _, exponent: None if exponent is VARYING else _POWER_BY_SIGN[exponent < 0],
    )


def _on_strings(operator: str, right: Type, original: bool) -> Operation:
    both = (STRING, STRING)
    if operator == "+":
        return arithmetic.CONCATENATE
    if operator == "*":
        meaning = "lotus.surround" if original else "lotus.interleave"
        return Operation(Opcode.OTHER, f"f(a, b, {original})", STRING, both, meaning, values.interleave)
    if operator == "^":
        if right is STRING:
            return Operation(Opcode.OTHER, "a.find(b)", INT, both, "lotus.search")
        return Operation(
            Opcode.OTHER,
            "f(a, b)",
            STRING,
            (STRING, INT),
            "lotus.pick",
            values.character_at,
            refine=_refuse_negative,
        )
    plain, by_pattern, meaning = _REMOVALS[operator]
    if original:
        # A pattern can take very long to match, so it is never tried during analysis.
        return Operation(
            Opcode.OTHER,
            by_pattern,
            STRING,
            both,
            f"lotus.{meaning}-match",
            values.remove_matches,
            is_pure=False,
        )
    return Operation(Opcode.OTHER, plain, STRING, both, f"lotus.{meaning}")


def _refuse_negative(_: object, position: int) -> None:
    """Whatever the string, a negative position is not in it."""
    if position is not VARYING and position < 0:
        raise faults.out_of_range(position, None)


def _comparison(operator: str, left: Type, right: Type, original: bool) -> Operation:
    if operator in EQUALITY:
        if left is BOOL or (left in NUMBERS and right is BOOL):
            return arithmetic.comparison(operator, BOOL)
    elif BOOL in (left, right):
        # A bool counts as 0 or 1, also where it then becomes text.
        left, right = (INT if side is BOOL else side for side in (left, right))
        if left is STRING or (right is STRING and original):
            as_text = _comparison(operator, STRING, STRING, original)
            first, second = (
                None if side is STRING else Operation(Opcode.TO_TEXT, "str(+a)", STRING)
                for side in (left, right)
            )
            return as_text._replace(operands=(), prepare=(first, second))
    if left is STRING or (right is STRING and original):
        if original or operator in EQUALITY:
            return arithmetic.comparison(operator, STRING)
        shorter_first = f"(len(a), a) {operator} (len(b), b)"
        return arithmetic.comparison(operator, STRING)._replace(template=shorter_first)
    return arithmetic.comparison(operator, arithmetic.wider(left, right))
