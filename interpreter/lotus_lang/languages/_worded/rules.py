from collections.abc import Sequence
from typing import ClassVar

from lotus_lang.checking.rules import Rules, TextAt
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.program import arithmetic, typed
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

    def advise(
        self, text_at: TextAt, problem: Diagnostic, values: Sequence[typed.Expression], goal: Type | str
    ) -> Diagnostic:
        types = {value.type for value in values} | ({goal} if isinstance(goal, Type) else set())
        if goal == "+" and types & {*TEXTS} and self._join(values[0].type, values[1].type):
            fixes = (replacement(problem.start, problem.end, "&"),)
            return problem._replace(hint=message("types.join-with", operator="&"), fixes=fixes)
        if goal == "join" and not any(held.is_container for held in types):
            return problem._replace(hint=message("types.join-needs-text"))
        if goal is BOOL and values[0].type in NUMBERS:
            return problem._replace(hint=message("types.compare-it"))
        if goal == "%" and self.binary("%", FLOAT, FLOAT) is None and FLOAT in types:
            return problem._replace(hint=message("types.remainder-needs-whole", type=self.type_name(INT)))
        if types not in ({INT, FLOAT}, {CHAR, STRING}):
            return problem
        hint = message("types.no-conversion", language=self.language.title)
        for value in values:
            if better := _respelt(text_at(value), value):
                return problem._replace(hint=hint, fixes=(replacement(value.start, value.end, better),))
        return problem._replace(hint=hint)


def _respelt(written: str, value: typed.Expression) -> str | None:
    """Writes the same literal in the other type."""
    if value.type is INT and written.lstrip("~-").isdigit():
        return written + ".0"
    if not isinstance(value, typed.Constant) or len(written) != 3 or written[1] in "'\"":
        return None
    return {'""': f"'{written[1]}'", "''": f'"{written[1]}"'}.get(written[::2])
