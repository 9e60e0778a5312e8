from collections.abc import Mapping
from functools import cached_property
from typing import Any, ClassVar

from lotus_lang.checking.console_builtins import PRINTS, PRINTS_LINE, READS, printing, reading
from lotus_lang.checking.naming import CaseRule, Naming
from lotus_lang.checking.rules import Builtin, EntryPoint
from lotus_lang.language import Language
from lotus_lang.languages._worded.rules import WordedRules
from lotus_lang.languages._worded.typed_input import word_reader
from lotus_lang.program import arithmetic
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import BOOL, CHAR, FLOAT, INT, LETTER, STRING, VOID, Type
from lotus_lang.values import numbers


class FiatTipoRules(WordedRules):
    TYPES: ClassVar[Mapping[str, Type]] = {
        **{"Inteiro": INT, "Flutuante": FLOAT, "Booleano": BOOL},
        **{"Caracter": CHAR, "ConjuntoDePalavras": STRING, "Vazio": VOID},
    }
    DEFAULTS: ClassVar[Mapping[Type, Any]] = {**WordedRules.DEFAULTS, CHAR: None, STRING: None}
    NAMING = Naming(
        "not-first",
        16,
        function_case=CaseRule("lower", "error"),
        variable_case=CaseRule("upper", "information"),
    )
    BUILTINS: ClassVar[Mapping[str, Builtin]] = {
        "Imprimir": printing("value…", PRINTS + PRINTS_LINE, end="\n"),
        "Imprimirnl": printing("value…", between="\n", end="\n"),
        "Entrada": reading(word_reader, READS),
    }
    ENTRY_POINT = EntryPoint("Principal", comes_last=True)
    PASSES_SIZED_ARRAYS = True
    FLOAT_BOUND = "single"
    SHOW_FLOAT = arithmetic.show_with(numbers.shortest_single)
    NULLABLE = (STRING, CHAR)
    RETURN_WORD = "Devolve"

    def __init__(self, language: Language, dialect: str) -> None:
        super().__init__(language, dialect)
        self.counts = "<=" if dialect == "inclusive" else "<"

    @cached_property
    def reserved(self) -> frozenset[str]:
        return super().reserved | {"Principal"}

    @cached_property
    def not_names(self) -> frozenset[str]:
        return self.reserved | {"INICIO", "FIM", "ConjuntosDePalavras"}

    def type_name(self, named: Type) -> str:
        return super().type_name(CHAR if named is LETTER else named)

    def literal(self, kind: str, value: Any) -> tuple[Type, Any]:
        return super().literal(kind, numbers.single(value) if kind == "float" else value)

    def on_numbers(self, operator: str, left: Type, right: Type) -> Operation | None:
        both = arithmetic.wider(left, right)
        operation = None if operator == "%" and both is FLOAT else super().on_numbers(operator, both, both)
        if operation is None or left is right:
            return operation
        # An Inteiro widens here, though never in an assignment.
        first, second = (arithmetic.INT_TO_SINGLE if side is INT else None for side in (left, right))
        return operation._replace(operands=(), prepare=(first, second))

    def warns_of_missing_return(self, function: Symbol) -> bool:
        return True


RULES = FiatTipoRules
