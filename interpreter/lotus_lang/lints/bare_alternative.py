"""Finds a value that stands alone after `or` or `and`, where it was meant to be compared too.

if (day == 1 || 7) { println(weekend); }
"""

from collections.abc import Iterator

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.flow import forms
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.types import BOOL, INT


class BareAlternative(LogicLint):
    CODE = "bare-alternative"

    def applies_to(self, rules: Rules) -> bool:
        return bool(rules.spelling("or") and rules.conversion(INT, BOOL))

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for opcode in (Opcode.OR, Opcode.AND):
            for node in code.operations[opcode]:
                earlier, value = node.operands
                comparisons = filter(None, map(forms.comparison_in, reversed(forms.parts(earlier, opcode))))
                comparison = next(comparisons, None)
                if comparison and type(value) is typed.Constant and _is_meant_for(comparison, value):
                    yield self._alone(code, node, comparison, value)

    def _alone(
        self, code: Passage, whole: typed.Apply, comparison: typed.Apply, value: typed.Constant
    ) -> Diagnostic:
        if value.value != (whole.operation.opcode is Opcode.OR):
            text = message("bare-alternative.ignored", value=code.quote(value))
        else:
            key = "bare-alternative.always-true" if value.value else "bare-alternative.always-false"
            text = message(key, value=code.quote(value), condition=code.quote(whole))
        subject, other = comparison.operands
        if not (_is_equality(comparison) and type(subject) is not typed.Constant and forms.form(subject)):
            return self.diagnostic(code.at(value), text, message("bare-alternative.hint"))
        right = code.text(subject) + code.source(code.between(subject, other)) + code.text(value)
        hint = message("bare-alternative.write", right=right)
        return self.diagnostic(code.at(value), text, hint, fix=replacement(*code.at(value), right))


def _is_equality(comparison: typed.Apply) -> bool:
    return comparison.operation.opcode in (Opcode.EQUAL, Opcode.UNEQUAL)


def _is_meant_for(comparison: typed.Apply, truth: typed.Constant) -> bool:
    """Tells whether it is a number or a text that was turned into a truth, and no switch for debugging."""
    conversion = truth.origin
    if type(conversion) is not typed.Apply or len(conversion.operands) != 1:
        return False
    (value,) = conversion.operands
    if value.type is BOOL:
        return False
    if forms.is_number(value, 0, 1):
        return forms.is_literal(value) and _is_equality(comparison)
    return True


LINT = BareAlternative()
