"""Applies operators and conversions to checked operands, and works out constants."""

import re
from collections.abc import Sequence
from typing import Any

from lotus_lang.checking import dispatch
from lotus_lang.checking.facts import Conversion, OperatorUse
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.program.opcodes import DIVISIONS, Opcode
from lotus_lang.program.operations import VARYING, Operation, as_function, folded
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.typed import Apply, Constant, Expression, has_overflowed, invalid
from lotus_lang.program.types import FLOAT, INT, PYTHON_TYPES, STRING, UNKNOWN, Type
from lotus_lang.source.spans import Located
from lotus_lang.syntax import nodes
from lotus_lang.values import faults

_STATIC_FAULTS = ("division-by-zero", "index-out-of-range", "zero-step")
_LONGEST_SHOWN = 60
_QUOTED_NUMBER = r'"([0-9]{1,9}(?:\.[0-9]+)?)"'


class Operators:
    def __init__(self, rules: Rules, reporter: Reporter) -> None:
        self._rules = rules
        self._reporter = reporter

    def operate(self, at: Located, operator: nodes.Operator, *operands: Expression) -> Expression:
        types = tuple([operand.type for operand in operands])
        if UNKNOWN in types:
            return invalid(at)
        operation = dispatch.operator_for(self._rules, operator.name, *types)
        if operation is None:
            text = dispatch.misuse(self._rules, self._reporter.text(operator) or operator.name, types)
            self._reporter.error("type-mismatch", operator, text)
            return invalid(at)
        if operation.caution:
            self._caution(at, operation, operands)
        if operation.prepare:
            steps = zip(operands, operation.prepare, strict=True)
            operands = tuple([self._converted(operand, step) if step else operand for operand, step in steps])
        elif operation.operands and operation.operands != types:
            operands = tuple(map(self.convert, operands, operation.operands))
        try:
            if operation.refine:
                operation = operation.refine(*_values(operands)) or operation
            if operation.meaning and operator.start < operator.end:
                use = OperatorUse(operator.start, operator.end, types, operation)
                self._reporter.facts.operators.append(use)
            _refuse_zero_divisor(operation, operands[-1])
        except faults.Fault as fault:
            self._reporter.fault(at, fault)
            return Apply(at.start, at.end, operation.result, operation, operands)
        return self.apply(at, operation, *operands)

    def apply(self, at: Located, operation: Operation, *operands: Expression) -> Expression:
        """Applies an operation to operands that are already converted."""
        for operand in operands:
            if type(operand) is not Constant:
                break
            if operand.type is UNKNOWN:
                return invalid(at)
        else:
            if constant := self._fold(at, operation, operands):
                return constant
        return Apply(at.start, at.end, operation.result, operation, operands)

    def _fold(self, at: Located, operation: Operation, operands: tuple[Expression, ...]) -> Constant | None:
        remarks: list[faults.Remark] = []
        try:
            value = folded(operation, _values(operands), remarks.append)
        except faults.Fault as fault:
            if fault.code in _STATIC_FAULTS:
                self._reporter.fault(at, fault)
            return None
        if value is VARYING:
            return None
        result = PYTHON_TYPES[type(value)] if operation.result.kind == "dynamic" else operation.result
        origin = Apply(at.start, at.end, result, operation, operands)
        overflows = bool(remarks) or any(map(has_overflowed, operands))
        return Constant(at.start, at.end, result, value, origin, overflows)

    def convert(
        self,
        value: Expression,
        target: Type,
        function: Symbol | None = None,
        position: int | None = None,
        receiver: str = "",
    ) -> Expression:
        """Converts a value implicitly. For an argument, an error points at the function's parameter too.

        `receiver` is the text of the variable or parameter that is given the value.
        """
        source = value.type
        if source is target or source is UNKNOWN or target is UNKNOWN or source == target:
            return value
        if operation := dispatch.conversion_for(self._rules, source, target):
            return self._converted(value, operation, receiver)
        problem = Diagnostic(
            "type-mismatch", value.start, value.end, dispatch.misfit(self._rules, source, target)
        )
        if function:
            self._reporter.related(problem, function, position)
        else:
            self._reporter.add(problem)
        return invalid(value)

    def as_text(self, value: Expression) -> Expression:
        """Gives what printing a value writes."""
        if value.type is UNKNOWN:
            return value
        show = dispatch.show_for(self._rules, value.type)
        if show is None:
            text = dispatch.unprintable(self._rules, value.type)
            return self._reporter.error("type-mismatch", value, text)
        return value if show.opcode is Opcode.SAME else self.apply(value, show, value)

    def _converted(self, value: Expression, operation: Operation, receiver: str = "") -> Expression:
        converted = self.apply(value, operation, value)
        if operation.meaning and value.type.kind != "dynamic" and value.start < value.end:
            self._reporter.facts.conversions.append(Conversion(value.start, value.end, value.type, operation))
            if operation.is_lossy:
                self._warn_of_loss(value, converted, operation, receiver)
            if operation.caution:
                self._caution(value, operation, (value,))
        return converted

    def _warn_of_loss(
        self, value: Expression, converted: Expression, operation: Operation, receiver: str
    ) -> None:
        type_name = self._rules.type_name
        names = {"source": type_name(value.type), "target": type_name(operation.result)}
        if isinstance(value, Constant) and isinstance(converted, Constant):
            if value.value == converted.value:
                return
            before, after = self._shown(value), self._shown(converted)
            text = message("types.lossy-known", value=before, result=after, **names)
        else:
            text = message("types.lossy", **names)
        hint = message(operation.meaning)
        if receiver and (value.type, operation.result) == (FLOAT, INT):
            hint = message("advice.keep-fraction", name=receiver, type=names["source"])
        warning = Diagnostic("lossy-coercion", value.start, value.end, text, "warning", hint)
        self._reporter.add(self._without_quotes(warning, operation.result))

    def _without_quotes(self, warning: Diagnostic, wanted: Type) -> Diagnostic:
        """Advises on `"20"`, where text would become its length."""
        quoted = re.fullmatch(_QUOTED_NUMBER, self._reporter.text(warning))
        if quoted is None or wanted not in (INT, FLOAT):
            return warning
        fixes = (replacement(warning.start, warning.end, quoted[1]),)
        return warning._replace(hint=message("advice.length-not-number", right=quoted[1]), fixes=fixes)

    def _caution(self, at: Located, operation: Operation, operands: Sequence[Expression]) -> None:
        if operation.caution and (text := operation.caution(*_values(operands))):
            self._reporter.warning("dialect-difference", at, text, message("types.dialect-hint"))

    def _shown(self, constant: Constant) -> str:
        show = dispatch.show_for(self._rules, constant.type)
        text: str = as_function(show)(constant.value) if show else ""
        text = text if len(text) <= _LONGEST_SHOWN else text[: _LONGEST_SHOWN - 1] + "…"
        return f'"{text}"' if constant.type is STRING else text


def _refuse_zero_divisor(operation: Operation, divisor: Expression) -> None:
    is_zero = type(divisor) is Constant and divisor.value == 0
    if is_zero and (operation.always_chooses or operation.opcode) in DIVISIONS:
        raise faults.division_by_zero()


def _values(operands: Sequence[Expression]) -> list[Any]:
    return [
        operand.value if type(operand) is Constant and operand.type is not UNKNOWN else VARYING
        for operand in operands
    ]
