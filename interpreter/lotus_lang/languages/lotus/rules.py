from collections.abc import Callable, Mapping
from typing import ClassVar

from lotus_lang.checking.console_builtins import PRINTS, PRINTS_LINE, READS, printing, reading
from lotus_lang.checking.rules import Builtin, Rules, rules_of
from lotus_lang.checking.scoping import Scoping
from lotus_lang.language import Language
from lotus_lang.languages.lotus import differences, operators, scanning
from lotus_lang.program import arithmetic
from lotus_lang.program.operations import Operation, as_function
from lotus_lang.program.types import BOOL, FLOAT, INT, STRING, Type


class LotusRules(Rules):
    TYPES: ClassVar[Mapping[str, Type]] = {"int": INT, "double": FLOAT, "string": STRING, "bool": BOOL}
    BUILTINS: ClassVar[Mapping[str, Builtin]] = {
        "print": printing("text…", PRINTS),
        "println": printing("text…", PRINTS_LINE, end="\n"),
        "scan": reading(scanning.word_reader, READS),
        "scanln": reading(scanning.line_reader),
    }
    SCOPING = Scoping.FLAT
    INTERPOLATION = "$"

    def __init__(self, language: Language, dialect: str) -> None:
        super().__init__(language, dialect)
        self._is_original = dialect == "original"

    def conversion(self, source: Type, target: Type) -> Operation | None:
        ours = operators.conversion(source, target, self._is_original)
        theirs = operators.conversion(source, target, original=True)
        if ours is None or theirs is None or ours is theirs:
            return ours
        return ours._replace(caution=differences.by_results(as_function(ours), as_function(theirs)))

    def unary(self, operator: str, operand: Type) -> Operation | None:
        return self._compared(operators.unary, operator, operand)

    def binary(self, operator: str, left: Type, right: Type) -> Operation | None:
        return self._compared(operators.binary, operator, left, right)

    def _compared(self, choose: Callable[..., Operation], operator: str, *types: Type) -> Operation:
        ours, theirs = choose(operator, *types, self._is_original), choose(operator, *types, True)
        if self._is_original:
            return ours
        if differences.converts_text(ours, types):
            # Only the operator's result counts, so these conversions come without their own caution.
            pairs = zip(types, ours.operands, strict=True)
            ours = ours._replace(prepare=tuple(operators.conversion(*pair, original=False) for pair in pairs))
        elif ours == theirs:
            return ours
        spec = differences.InDialect(self, ours)
        original = differences.InDialect(rules_of(self.language, "original"), theirs)
        return ours._replace(caution=differences.of_operator(operator, types, spec, original))

    def show(self, shown: Type) -> Operation | None:
        return arithmetic.same(STRING) if shown is STRING else self.conversion(shown, STRING)


RULES = LotusRules
