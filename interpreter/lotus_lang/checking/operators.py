"""The checker's second layer: applying operators and conversions, and working out constants."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from lotus_lang.checking import dispatch
from lotus_lang.checking.facts import Conversion, Open, OperatorUse
from lotus_lang.checking.scopes import Scopes, Span
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.program.operations import VARYING, Operation, as_function
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.typed import Apply, Constant, Expression
from lotus_lang.program.types import PYTHON_TYPES, STRING, UNKNOWN, Type
from lotus_lang.syntax import nodes
from lotus_lang.syntax.records import record
from lotus_lang.values import faults

# Larger results are left for the run, so that analysis stays quick whatever the constants.
_LARGEST_FOLDED = 4000
_STATIC_FAULTS = ("division-by-zero", "index-out-of-range", "zero-step")
_DIVISIONS = ("operator.divide", "operator.divide-whole", "operator.remainder")


Part = TypeVar("Part")
Checked = TypeVar("Checked")


def is_constant(value: Expression, truth: bool) -> bool:
    return type(value) is Constant and value.value is truth


class OperatorChecker(Scopes):
    is_skipped = False

    def operate(self, at: Span, operator: nodes.Operator, *operands: Expression) -> Expression:
        types = (operands[0].type, operands[-1].type)[: len(operands)]
        if UNKNOWN in types:
            return self.invalid(at)
        operation = dispatch.operator_for(self.rules, operator.name, *types)
        if operation is None:
            text = dispatch.misuse(self.rules, self.text(operator) or operator.name, types)
            problem = Diagnostic("type-mismatch", operator.start, operator.end, text)
            self.facts.diagnostics.append(self.rules.advise(self, problem, operands, operator.name))
            return self.invalid(at)
        if operation.caution:
            self._caution(at, operation, operands)
        if operation.operands and operation.operands != types:
            operands = tuple(map(self.convert, operands, operation.operands))
        elif operation.prepare:
            steps = zip(operands, operation.prepare, strict=True)
            operands = tuple([self._converted(each, step) if step else each for each, step in steps])
        if operation.refine:
            try:
                operation = operation.refine(*_values(operands)) or operation
            except faults.Fault as fault:
                self.report_fault(at, fault)
                return Apply(at[0], at[1], operation.result, operation, operands)
        if operation.meaning and operator.start < operator.end:
            self.facts.operators.append(record(OperatorUse, (operator[0], operator[1], types, operation)))
        divisor = operands[-1]
        if type(divisor) is Constant and divisor.value == 0 and operation.meaning in _DIVISIONS:
            self.report_fault(at, faults.division_by_zero())
            return Apply(at[0], at[1], operation.result, operation, operands)
        return self.apply(at, operation, *operands)

    def apply(self, at: Span, operation: Operation, *operands: Expression) -> Expression:
        """On operands that are already converted."""
        for each in operands:
            if type(each) is not Constant:
                break
            if each.type is UNKNOWN:
                return self.invalid(at)
        else:
            if operation.is_pure and (folded := self._fold(at, operation, operands)):
                return folded
        return record(Apply, (at[0], at[1], operation.result, operation, operands, (True, True)))

    def _fold(self, at: Span, operation: Operation, operands: Sequence[Expression]) -> Constant | None:
        try:
            value = as_function(operation)(*_values(operands))
        except ZeroDivisionError:
            self.report_fault(at, faults.division_by_zero())
            return None
        except faults.Fault as fault:
            if fault.code in _STATIC_FAULTS:
                self.report_fault(at, fault)
            return None
        except OverflowError:
            return None
        size = len(value) if type(value) is str else value.bit_length() if type(value) is int else 0
        if size > _LARGEST_FOLDED:
            return None
        result = PYTHON_TYPES[type(value)] if operation.result.kind == "dynamic" else operation.result
        return Constant(at[0], at[1], result, value)

    def report_fault(self, at: Span, fault: faults.Fault) -> None:
        # A step of 0 is left to stop the run, which prints what comes before it.
        is_certain = not self.is_skipped and fault.code != "zero-step"
        self.report(fault.code, at, fault.message, "error" if is_certain else "warning", fault.hint)

    def guarded(self, is_skipped: bool, check: Callable[[Part], Checked], part: Part) -> Checked:
        """Checks code that a constant condition may keep from ever running."""
        outer = self.is_skipped
        self.is_skipped |= is_skipped
        checked = check(part)
        self.is_skipped = outer
        return checked

    def convert(
        self, value: Expression, target: Type, parameter: tuple[Symbol, int] | None = None
    ) -> Expression:
        source = value.type
        if source is target or source is UNKNOWN or target is UNKNOWN or source == target:
            return value
        at = value.start, value.end
        operation = dispatch.conversion_for(self.rules, source, target)
        if operation is None:
            problem = Diagnostic("type-mismatch", *at, dispatch.misfit(self.rules, source, target))
            problem = self.rules.advise(self, problem, (value,), target)
            if parameter:
                self.facts.open.append(Open("related", parameter[0], problem, parameter[1]))
            else:
                self.facts.diagnostics.append(problem)
            return self.invalid(at)
        return self._converted(value, operation)

    def _converted(self, value: Expression, operation: Operation) -> Expression:
        at, source = (value.start, value.end), value.type
        converted = self.apply(at, operation, value)
        if operation.meaning and source.kind != "dynamic" and value.start < value.end:
            self.facts.conversions.append(Conversion(*at, source, operation))
            if operation.is_lossy:
                self._warn_of_loss(value, converted, operation)
            if operation.caution:
                self._caution(at, operation, (value,))
        return converted

    def _warn_of_loss(self, value: Expression, converted: Expression, operation: Operation) -> None:
        names = {"source": self.rules.type_name(value.type), "target": self.rules.type_name(operation.result)}
        if isinstance(value, Constant) and isinstance(converted, Constant):
            if value.value == converted.value:
                return
            text = message(
                "types.lossy-known", value=self.shown(value), result=self.shown(converted), **names
            )
        else:
            text = message("types.lossy", **names)
        self.report("lossy-coercion", (value.start, value.end), text, "warning", message(operation.meaning))

    def _caution(self, at: Span, operation: Operation, operands: Sequence[Expression]) -> None:
        if operation.caution and (text := operation.caution(*_values(operands))):
            self.report("dialect-difference", at, text, "warning", message("types.dialect-hint"))

    def shown(self, constant: Constant) -> str:
        show = dispatch.show_for(self.rules, constant.type)
        text: str = as_function(show)(constant.value) if show else ""
        text = text if len(text) <= 60 else text[:59] + "…"
        return f'"{text}"' if constant.type is STRING else text

    def as_text(self, value: Expression) -> Expression:
        """What printing a value writes."""
        at = value.start, value.end
        if value.type is UNKNOWN:
            return value
        show = dispatch.show_for(self.rules, value.type)
        if show is None:
            problem = Diagnostic("type-mismatch", *at, dispatch.unprintable(self.rules, value.type))
            self.facts.diagnostics.append(self.rules.advise(self, problem, (value,), "print"))
            return self.invalid(at)
        return value if show.template == "a" else self.apply(at, show, value)


def _values(operands: Sequence[Expression]) -> list[Any]:
    return [
        each.value if type(each) is Constant and each.type is not UNKNOWN else VARYING for each in operands
    ]
