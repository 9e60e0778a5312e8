from typing import ClassVar

from lotus_lang.checking.rules import Rules
from lotus_lang.program import arithmetic
from lotus_lang.program.arithmetic import ARITHMETIC, COMPARISONS, EQUALITY, NUMBERS
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Bound, Operation
from lotus_lang.program.types import BOOL, CHAR, FLOAT, INT, LETTER, NULL, STRING, Type

TEXTS = (STRING, CHAR, LETTER, NULL)
_NULL_AS_EMPTY = Operation(Opcode.TO_TEXT, "a or ''", STRING)


class WordedRules(Rules):
    """A null string or character is Python's None."""

    HAS_ARRAYS = HAS_COUNTED_LOOP = HAS_RETURN_STATEMENT = True
    FLOAT_BOUND: ClassVar[Bound | None] = None
    SHOW_FLOAT: ClassVar[Operation] = Operation(Opcode.TO_TEXT, "repr(a)", STRING)
    NULLABLE: ClassVar[tuple[Type, ...]] = (STRING,)

    def conversion(self, source: Type, target: Type) -> Operation | None:
        fits = (source is NULL and target in self.NULLABLE) or (source is LETTER and target in (CHAR, STRING))
        return arithmetic.same(target) if fits else None

    def unary(self, operator: str, operand: Type) -> Operation | None:
        if operator == "not":
            return arithmetic.NOT if operand is BOOL else None
        if operator == "size":
            return arithmetic.LENGTH._replace(meaning="operator.size") if operand.kind == "array" else None
        return arithmetic.negation(operand, "wrap") if operand in NUMBERS else None

    def binary(self, operator: str, left: Type, right: Type) -> Operation | None:
        if operator == "join":
            return self._join(left, right)
        if operator in arithmetic.LOGIC:
            return arithmetic.LOGIC[operator] if left is right is BOOL else None
        if left in NUMBERS and right in NUMBERS:
            return self.on_numbers(operator, left, right)
        if operator in EQUALITY and left is right is BOOL:
            return arithmetic.comparison(operator, BOOL)
        if operator in COMPARISONS and any(
            self._fits(left, text) and self._fits(right, text) for text in TEXTS
        ):
            template = f"(a or '') {operator} (b or '')"
            return arithmetic.comparison(operator, STRING)._replace(template=template, operands=())
        return None

    def _fits(self, source: Type, target: Type) -> bool:
        return source is target or self.conversion(source, target) is not None

    def on_numbers(self, operator: str, left: Type, right: Type) -> Operation | None:
        if left is not right:
            return None
        if operator not in ARITHMETIC:
            return arithmetic.comparison(operator, left)
        if left is INT:
            return arithmetic.on_integers(operator, "wrap")
        return arithmetic.on_floats(operator, self.FLOAT_BOUND)

    def _join(self, left: Type, right: Type) -> Operation | None:
        if left not in TEXTS and right not in TEXTS:
            return None
        first, second = (_NULL_AS_EMPTY if side in TEXTS else self.show(side) for side in (left, right))
        if first is None or second is None:
            return None
        return arithmetic.CONCATENATE._replace(operands=(), prepare=(first, second))

    def show(self, shown: Type) -> Operation | None:
        true, false, null = self.language.literals
        if shown in self.NULLABLE or shown is NULL:
            return Operation(Opcode.TO_TEXT, f"{null!r} if a is None else a", STRING)
        if shown in TEXTS:
            return arithmetic.same(STRING)
        shows = {INT: arithmetic.SHOW_INT, FLOAT: self.SHOW_FLOAT, BOOL: arithmetic.show_bool(true, false)}
        found = shows.get(shown)
        return found and found._replace(meaning="conversion.to-text")
