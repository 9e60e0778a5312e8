from collections.abc import Mapping
from typing import ClassVar

from lotus_lang.checking.linking import Linker
from lotus_lang.checking.naming import Naming
from lotus_lang.checking.rules import EntryPoint, Rules
from lotus_lang.checking.scoping import Scoping
from lotus_lang.language import Language
from lotus_lang.languages.yail import builtins, values
from lotus_lang.languages.yail.linking import DefinitionLinker
from lotus_lang.program import arithmetic
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Operation
from lotus_lang.program.types import BOOL, FLOAT, INT, STRING, Type

_BASIC = (INT, FLOAT, BOOL)
_CONVERSIONS = {
    (BOOL, INT): arithmetic.BOOL_TO_INT,
    (BOOL, FLOAT): arithmetic.BOOL_TO_FLOAT,
    (INT, BOOL): arithmetic.NONZERO,
    (INT, FLOAT): arithmetic.INT_TO_FLOAT,
    (FLOAT, INT): arithmetic.TRUNCATE,
    (FLOAT, BOOL): Operation(Opcode.OTHER, "abs(a) >= 1", BOOL, meaning="yail.float-to-bool", is_lossy=True),
}
_SHOWS = {
    INT: arithmetic.SHOW_INT,
    FLOAT: arithmetic.show_with(values.show),
    BOOL: arithmetic.show_bool("true", "false"),
    STRING: arithmetic.same(STRING),
}


class YailRules(Rules):
    TYPES: ClassVar[Mapping[str, Type]] = {"int": INT, "float": FLOAT, "bool": BOOL}
    NAMING = Naming("not-first")
    BUILTINS = builtins.BUILTINS
    ENTRY_POINT = EntryPoint("main")
    INTEGERS = None
    SCOPING = Scoping.FUNCTION
    SECTIONS: ClassVar[Mapping[str, str]] = {
        f"{word}_section": word for word in ("structs", "const", "global")
    }
    HAS_ARRAYS = HAS_COUNTED_LOOP = HAS_RESULT_VARIABLE = COPIES_ARRAYS = True
    COUNTERS = arithmetic.NUMBERS
    LIST_MARKS = ("{", "}")
    LENGTH_FORM = "size({})"

    def __init__(self, language: Language, dialect: str) -> None:
        super().__init__(language, dialect)
        self.counts = "toward"

    def conversion(self, source: Type, target: Type) -> Operation | None:
        return _CONVERSIONS.get((source, target))

    def unary(self, operator: str, operand: Type) -> Operation | None:
        if operand not in _BASIC:
            return None
        return (
            arithmetic.NOT if operator == "not" else arithmetic.negation(arithmetic.wider(operand, INT), None)
        )

    def binary(self, operator: str, left: Type, right: Type) -> Operation | None:
        if left not in _BASIC or right not in _BASIC:
            return None
        if operator in arithmetic.LOGIC:
            return arithmetic.LOGIC[operator]
        both = arithmetic.wider(left, right)
        if operator in arithmetic.COMPARISONS:
            return arithmetic.comparison(operator, left if left is right else both)
        if both is FLOAT and operator != "%":
            return arithmetic.on_floats(operator)
        return arithmetic.on_integers(operator, "digits")

    def show(self, shown: Type) -> Operation | None:
        return _SHOWS.get(shown)

    def linker(self) -> Linker:
        return DefinitionLinker(self)


RULES = YailRules
