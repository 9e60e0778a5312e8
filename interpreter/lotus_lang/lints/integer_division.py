"""Finds a division of integers whose fraction is lost just before a calculation that could have used it.

average = (first + second) / 2;
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.flow import forms
from lotus_lang.flow.linear import Linear, Unknown, linear
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING

# A fraction that goes into one of these would show in the result.
_PASS_IT_ON = (Opcode.ADD, Opcode.SUBTRACT, Opcode.MULTIPLY, Opcode.NEGATE)


class IntegerDivision(LogicLint):
    CODE = "integer-division"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        if not code.operations[Opcode.QUOTIENT]:
            return
        conversions = code.operations[Opcode.INT_TO_FLOAT]
        values = (node.operands[0] for node in conversions if not _is_exercise(node.operands[0]))
        feeding = [division for value in values for division in _divisions_in(value)]
        for division in feeding:
            if not _is_exact(division) and (
                _result(division) is not None or not _is_intended(code, division)
            ):
                yield self._lost(code, division, feeds_float=True)
        # A factor such as `1 / 2` is a mistake in a product of any type.
        for product in code.operations[Opcode.MULTIPLY] + code.operations[Opcode.POWER]:
            for factor in map(forms.as_written, product.operands):
                is_reported = any(factor is division for division in feeding)
                if type(factor) is typed.Apply and _is_proper_fraction(factor) and not is_reported:
                    yield self._lost(code, factor, feeds_float=False)

    def _lost(self, code: Passage, division: typed.Apply, feeds_float: bool) -> Diagnostic:
        result, at = _result(division), code.at(division)
        if result is None:
            text = message("integer-division.message", division=code.quote(division))
        else:
            text = message("integer-division.known", division=code.quote(division), result=result)
        if not feeds_float:
            return self.diagnostic(at, text, message("integer-division.divide-last"))
        literals = (side for side in reversed(division.operands) if code.text(side).isdigit())
        side = next(literals, None)
        end = code.at(side or division.operands[0]).end
        added = ".0" if side else " * 1.0"
        right = code.source(at._replace(end=end)) + added + code.source(at._replace(start=end))
        fix = Fix(message("fix.replace", text=right), (Edit(end, end, added),))
        return self.diagnostic(
            at, text, message("integer-division.hint", right=right), fix=fix, is_guess=result is None
        )


def _divisions_in(node: typed.Expression) -> Iterator[typed.Apply]:
    """Yields the divisions whose fraction would be in an integer expression's value."""
    node = forms.as_written(node)
    if type(node) is typed.Apply and node.operation.opcode is Opcode.QUOTIENT:
        yield node
    operands = forms.operands_if(node, *_PASS_IT_ON)
    for operand in operands:
        for division in _divisions_in(operand):
            # `n / 10 * 10` rounds down on purpose.
            if not (forms.opcode_of(node) is Opcode.MULTIPLY and _is_among(division.operands[1], operands)):
                yield division


def _is_exercise(value: typed.Expression) -> bool:
    """A sum of literals such as `1 + 6 / (2 * 2)` is there to show the rules, where `1 + 1 / 2` is not."""
    if not (
        forms.is_literal(value) and forms.operands_if(forms.as_written(value), Opcode.ADD, Opcode.SUBTRACT)
    ):
        return False
    return all(
        type(forms.as_written(division.operands[1])) is typed.Apply for division in _divisions_in(value)
    )


def _is_among(divisor: typed.Expression, factors: tuple[typed.Expression, ...]) -> bool:
    return any(forms.are_alike(divisor, factor) for factor in factors)


def _result(division: typed.Apply) -> int | None:
    value = forms.evaluated(division, lambda _: VARYING)
    return value if type(value) is int else None


def _is_proper_fraction(node: typed.Apply) -> bool:
    is_written_out = node.operation.opcode is Opcode.QUOTIENT and all(map(forms.is_literal, node.operands))
    return is_written_out and _result(node) == 0 and not _is_exact(node)


def _is_exact(division: typed.Apply) -> bool:
    dividend, divisor = division.operands
    if type(divisor) is not typed.Constant or not divisor.value:
        return False
    if (whole := _sum(dividend)) and all(
        part % divisor.value == 0 for part in (whole.constant, *whole.factors.values())
    ):
        return True
    # Of two numbers in a row, one is even.
    match [_sum(factor) for factor in forms.operands_if(dividend, Opcode.MULTIPLY)]:
        case [Linear() as first, Linear() as second]:
            return divisor.value == 2 and (first.minus(second).value or 0) % 2 == 1
    return False


def _is_intended(code: Passage, division: typed.Apply) -> bool:
    """Tells whether the code around it shows that a count of whole things was wanted."""
    dividend, divisor = division.operands
    for remainder in code.operations[Opcode.REMAINDER]:
        if forms.are_alike(dividend, remainder.operands[0]):
            return True
    # `(n + k - 1) / k` rounds up.
    above, below = _sum(dividend), _sum(divisor)
    if above and below and (below.factors or below.constant > 2):
        rest = above.minus(below)
        if rest.constant == -1 and len(rest.factors) == 1:
            return True
    return _is_priced_by_the_unit(code, division) or any(
        forms.as_written(power.operands[1]) is division for power in code.operations[Opcode.POWER]
    )


def _is_priced_by_the_unit(code: Passage, division: typed.Apply) -> bool:
    """Recognises `(eggs / 12) * 3.5`, where parentheses set whole dozens apart, but no percentage."""
    dividend, divisor = division.operands
    if (
        division.start == dividend.start
        or type(dividend) is not typed.Load
        or forms.is_number(divisor, 2, 100)
    ):
        return False
    products = (list(map(forms.as_written, node.operands)) for node in code.operations[Opcode.MULTIPLY])
    return any(
        any(factor is division for factor in factors)
        and not any(forms.is_number(factor, 1, 100) for factor in factors)
        for factors in products
    )


def _sum(node: typed.Expression) -> Linear | None:
    return linear(
        node, lambda leaf: Linear(0, {Unknown(leaf.symbol.key): 1}) if type(leaf) is typed.Load else None
    )


LINT = IntegerDivision()
