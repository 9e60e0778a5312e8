"""Finds a division of integers whose fraction is lost just before a calculation that could have used it.

average = (first + second) / 2;
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.linear import Linear, Unknown, linear
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from lotus_lang.program.types import FLOAT
from lotus_lang.source.spans import Span

# A fraction that goes into one of these would show in the result.
_PASS_IT_ON = (Opcode.ADD, Opcode.SUBTRACT, Opcode.MULTIPLY, Opcode.NEGATE)
_POWERS_OF_TEN = (10, 100, 1000)


class IntegerDivision(LogicLint):
    CODE = "integer-division"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        if not code.operations[Opcode.QUOTIENT]:
            return
        feeding = {id(division): division for division in _feeding_floats(code)}
        for division in feeding.values():
            if not (_is_exact(division) or _is_intended(code, division)):
                yield self._feeds_float(code, division)
        for fraction in _fractions_in_products(code):
            if id(fraction) not in feeding:
                hint = message("integer-division.divide-last")
                yield self.diagnostic(code.at(fraction), _loss(code, fraction), hint)

    def _feeds_float(self, code: Passage, division: typed.Apply) -> Diagnostic:
        at, edit = code.at(division), _made_decimal(code, division)
        written = code.source(Span(at.start, edit.start)) + edit.text + code.source(Span(edit.end, at.end))
        right = " ".join(written.split())
        hint, fix = (
            message("integer-division.hint", right=right),
            Fix(message("fix.replace", text=right), (edit,)),
        )
        return self.diagnostic(at, _loss(code, division), hint, fix=fix, is_guess=_result(division) is None)


def _loss(code: Passage, division: typed.Apply) -> Message:
    if (result := _result(division)) is None:
        return message("integer-division.message", division=code.quote(division))
    return message("integer-division.known", division=code.quote(division), result=result)


def _made_decimal(code: Passage, division: typed.Apply) -> Edit:
    literal = next((side for side in reversed(division.operands) if code.text(side).isdigit()), None)
    end = code.at(literal or division.operands[0]).end
    return Edit(end, end, ".0" if literal else " * 1.0")


def _feeding_floats(code: Passage) -> Iterator[typed.Apply]:
    for conversion in code.operations[Opcode.INT_TO_FLOAT]:
        if not _is_exercise(conversion.operands[0]):
            yield from _divisions_in(conversion.operands[0])
    if not code.rules.TYPES:
        yield from _stored_for_floats(code)


def _stored_for_floats(code: Passage) -> Iterator[typed.Apply]:
    """Where no declaration gives a type, it is a variable's first value or its use that asks for a float."""
    widened = [forms.variable_in(node.operands[0]) for node in code.operations[Opcode.INT_TO_FLOAT]]
    for first, *later in filter(None, code.assignments_to.values()):
        if first.node.value.type is FLOAT:
            yield from (division for _, node, _ in later for division in _divisions_in(node.value))
        elif not later and first.variable in widened and forms.is_literal(first.node.value):
            yield from _divisions_in(first.node.value)


def _divisions_in(node: typed.Expression) -> Iterator[typed.Apply]:
    """Yields the divisions whose fraction would be in an integer expression's value."""
    node = forms.as_written(node)
    if type(node) is typed.Apply and node.operation.opcode is Opcode.QUOTIENT:
        yield node
    factors = forms.operands_if(node, Opcode.MULTIPLY)
    for operand in forms.operands_if(node, *_PASS_IT_ON):
        for division in _divisions_in(operand):
            # `n / 10 * 10` rounds down on purpose.
            if not any(forms.are_alike(division.operands[1], factor) for factor in factors):
                yield division


def _is_exercise(value: typed.Expression) -> bool:
    """A sum of literals such as `1 + 6 / (2 * 2)` is there to show the rules, where `1 + 1 / 2` is not."""
    is_sum = forms.opcode_of(forms.as_written(value)) in (Opcode.ADD, Opcode.SUBTRACT)
    divisors = (forms.as_written(division.operands[1]) for division in _divisions_in(value))
    return is_sum and forms.is_literal(value) and all(type(divisor) is typed.Apply for divisor in divisors)


def _fractions_in_products(code: Passage) -> Iterator[typed.Apply]:
    """Yields each factor such as `1 / 2`, which is a mistake in a product of any type."""
    for product in code.operations[Opcode.MULTIPLY] + code.operations[Opcode.POWER]:
        is_formula = any(type(operand) is not typed.Constant for operand in product.operands)
        for factor in map(forms.as_written, filter(forms.is_literal, product.operands)):
            if type(factor) is typed.Apply and _is_fraction(factor, is_formula):
                yield factor


def _is_fraction(node: typed.Apply, is_in_formula: bool) -> bool:
    """A formula may have one such as `9 / 5`, but `365 / 7` counts whole weeks."""
    if node.operation.opcode is not Opcode.QUOTIENT or _is_exact(node):
        return False
    return _result(node) == 0 or (is_in_formula and forms.is_number(node.operands[0], *range(10)))


def _result(division: typed.Apply) -> int | None:
    value = forms.evaluated(division, lambda _: VARYING)
    return value if type(value) is int else None


def _is_exact(division: typed.Apply) -> bool:
    dividend, divisor = division.operands
    if type(divisor) is not typed.Constant or not divisor.value:
        return False
    if whole := _sum(dividend):
        return all(part % divisor.value == 0 for part in (whole.constant, *whole.factors.values()))
    # Of two numbers in a row, one is even.
    match [_sum(factor) for factor in forms.operands_if(dividend, Opcode.MULTIPLY)]:
        case [Linear() as first, Linear() as second]:
            return divisor.value == 2 and (first.minus(second).value or 0) % 2 == 1
    return False


def _is_intended(code: Passage, division: typed.Apply) -> bool:
    """Tells whether the code around it shows that a count of whole things was wanted."""
    if _is_also_done_exactly(code, division):
        return True
    signs = (_has_remainder_taken, _rounds_up, _drops_digits, _is_priced_by_the_unit, _is_exponent)
    return _result(division) is None and any(is_sign(code, division) for is_sign in signs)


def _is_also_done_exactly(code: Passage, division: typed.Apply) -> bool:
    """Recognises `n / 2 == n / 2.0` and `a * 1.0 / b - a / b`, which are after the difference."""
    if not code.operations[Opcode.DIVIDE]:
        return False
    pairs = (code.operations[opcode] for opcode in (Opcode.EQUAL, Opcode.UNEQUAL, Opcode.SUBTRACT))
    for sides in ([*map(forms.as_written, node.operands)] for nodes in pairs for node in nodes):
        if any(side is division for side in sides) and Opcode.DIVIDE in map(forms.opcode_of, sides):
            return forms.variables_in(sides[0]) == forms.variables_in(sides[1])
    return False


def _has_remainder_taken(code: Passage, division: typed.Apply) -> bool:
    remainders = code.operations[Opcode.REMAINDER]
    return any(forms.are_alike(division.operands[0], remainder.operands[0]) for remainder in remainders)


def _rounds_up(_: Passage, division: typed.Apply) -> bool:
    """Recognises `(n + k - 1) / k`. With 2 for `k` it is as likely the middle of 1 and `n`."""
    above, below = map(_sum, division.operands)
    if not (above and below) or below.value == 2:
        return False
    rest = above.minus(below)
    return rest.constant == -1 and len(rest.factors) == 1


def _drops_digits(code: Passage, division: typed.Apply) -> bool:
    """Recognises `grams / 100 / 10.0`, which keeps one decimal place."""
    scaled = (node.operands for node in code.operations[Opcode.DIVIDE])
    return forms.is_number(division.operands[1], *_POWERS_OF_TEN) and any(
        forms.as_written(dividend) is division and forms.is_number(divisor, *_POWERS_OF_TEN)
        for dividend, divisor in scaled
    )


def _is_priced_by_the_unit(code: Passage, division: typed.Apply) -> bool:
    """Recognises `(eggs / 12) * 3.5`, where parentheses set whole dozens apart, but no percentage."""
    dividend, divisor = division.operands
    is_set_apart = division.start < dividend.start and type(dividend) is typed.Load
    if not is_set_apart or forms.is_number(divisor, 2, 100):
        return False
    for product in code.operations[Opcode.MULTIPLY]:
        if any(forms.as_written(factor) is division for factor in product.operands):
            return not any(forms.is_number(factor, 1, 100) for factor in product.operands)
    return False


def _is_exponent(code: Passage, division: typed.Apply) -> bool:
    return any(forms.as_written(power.operands[1]) is division for power in code.operations[Opcode.POWER])


def _sum(node: typed.Expression) -> Linear | None:
    return linear(
        node, lambda leaf: Linear(0, {Unknown(leaf.symbol.key): 1}) if type(leaf) is typed.Load else None
    )


LINT = IntegerDivision()
