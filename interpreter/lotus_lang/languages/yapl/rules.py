from collections.abc import Mapping
from functools import cached_property
from typing import Any, ClassVar

from lotus_lang.checking.console_builtins import printing
from lotus_lang.checking.linking import Linker
from lotus_lang.checking.rules import Builtin, EntryPoint, Rules
from lotus_lang.checking.scoping import Scoping
from lotus_lang.language import Language
from lotus_lang.languages.yapl import inference
from lotus_lang.program import arithmetic
from lotus_lang.program.arithmetic import NUMBERS
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Operation
from lotus_lang.program.types import BOOL, FLOAT, INT, STRING, Type, any_of
from lotus_lang.values import numbers

_CONVERSIONS = {
    (INT, FLOAT): arithmetic.INT_TO_SINGLE,
    (FLOAT, INT): arithmetic.TRUNCATE._replace(bound="wrap"),
    # There is no bool type, so being a condition is not shown as a conversion.
    **dict.fromkeys(((INT, BOOL), (FLOAT, BOOL)), arithmetic.NONZERO._replace(meaning="")),
}
_SHOWS = {
    INT: arithmetic.SHOW_INT,
    FLOAT: Operation(Opcode.TO_TEXT, "'%g' % a", STRING),
    STRING: arithmetic.same(STRING),
}


def _whole_remainder(dividend: float, divisor: float) -> float:
    return float(numbers.remainder(numbers.truncate(dividend), numbers.truncate(divisor)))


class YaplRules(Rules):
    BUILTINS: ClassVar[Mapping[str, Builtin]] = {"dspl": printing("value", end="\n", repeats=False)}
    ENTRY_POINT = EntryPoint("start_point", is_required=False)
    SCOPING = Scoping.FLAT
    STARTS_UNSET = True
    HEADER_FORM = "def {name}: {parameters}"
    # The types of the values that there are, and that of a comparison's result.
    VALUES: ClassVar[tuple[Type, ...]] = (INT, FLOAT, STRING)
    TRUTH: ClassVar[tuple[str, str]] = ("1", "0")

    def __init__(self, language: Language, dialect: str, infers: bool = True) -> None:
        super().__init__(language, dialect)
        self._infers = infers

    def literal(self, kind: str, value: Any) -> tuple[Type, Any]:
        return super().literal(kind, numbers.single(value) if kind == "float" else value)

    def conversion(self, source: Type, target: Type) -> Operation | None:
        return _CONVERSIONS.get((source, target))

    def unary(self, operator: str, operand: Type) -> Operation | None:
        return arithmetic.negation(operand, "wrap") if operand in NUMBERS else None

    def binary(self, operator: str, left: Type, right: Type) -> Operation | None:
        if (left is STRING) != (right is STRING):
            return None
        both = STRING if left is STRING else arithmetic.wider(left, right)
        if operator in arithmetic.COMPARISONS:
            test = arithmetic.comparison(operator, both)
            template = f"{self.TRUTH[0]} if {test.template} else {self.TRUTH[1]}"
            return test._replace(template=template, truth_template=test.template, result=self.VALUES[0])
        if both is STRING:
            return arithmetic.CONCATENATE if operator == "+" else None
        if both is INT or operator == "%":
            return arithmetic.on_integers(operator, "wrap")
        return arithmetic.on_floats(operator, "single")

    def show(self, shown: Type) -> Operation | None:
        return _SHOWS.get(shown)

    def linker(self) -> Linker:
        return inference.TypeLinker(self, any_of(self.VALUES), self._infers)

    def for_debugging(self) -> Rules:
        return type(self)(self.language, self.dialect, infers=False)


class OriginalRules(YaplRules):
    """The author's interpreter: every number is a float, and `dspl` does not end the line."""

    BUILTINS: ClassVar[Mapping[str, Builtin]] = {"dspl": printing("value", repeats=False)}
    VALUES = (FLOAT, STRING)
    TRUTH = ("1.0", "0.0")
    INTEGERS = None

    @cached_property
    def reserved(self) -> frozenset[str]:
        return super().reserved - {"check", "nottrue"} | {"if", "else", "exec"}

    def literal(self, kind: str, value: Any) -> tuple[Type, Any]:
        if kind == "int":
            kind, value = "float", float(min(value, 2**200))
        return super().literal(kind, value)

    def binary(self, operator: str, left: Type, right: Type) -> Operation | None:
        if operator == "%" and left is right is FLOAT:
            return arithmetic.on_floats(operator)._replace(f=_whole_remainder)
        return super().binary(operator, left, right)


def RULES(language: Language, dialect: str) -> Rules:
    return (OriginalRules if dialect == "original" else YaplRules)(language, dialect)
