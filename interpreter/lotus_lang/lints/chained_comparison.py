"""Finds comparisons that are chained as in mathematics. The second compares only the first one's result.

if (0 <= mark <= 20) { println(valid); }
"""

from collections.abc import Iterator

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.conditions import COMPARE
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, Opcode
from lotus_lang.program.types import BOOL, INT

_EQUALITIES = (Opcode.EQUAL, Opcode.UNEQUAL)


class ChainedComparison(LogicLint):
    CODE = "chained-comparison"

    def applies_to(self, rules: Rules) -> bool:
        return rules.conversion(INT, BOOL) is not None

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        comparisons = (node for opcode in MIRRORED for node in code.operations[opcode])
        chains = [(outer, inner) for outer in comparisons if (inner := _chained(outer))]
        for outer, inner in chains:
            # Of a longer chain, only the whole is reported.
            if not any(outer is link for _, link in chains):
                yield self._chain(code, outer, inner)

    def _chain(self, code: Passage, outer: typed.Apply, inner: typed.Apply) -> Diagnostic:
        names = {
            "first": code.quote(inner),
            "last": code.quote(outer.operands[1]),
            "whole": code.quote(outer),
        }
        text, middle, word = _consequence(outer, names), inner.operands[1], code.rules.spelling("and")
        if word is None:
            return self.diagnostic(code.at(outer), text, message("chained-comparison.nest"))
        hint = message("chained-comparison.hint", word=word)
        is_clear = forms.form(middle) is not None and not _chained(inner) and _is_whole_test(code, outer)
        end = code.at(middle).end
        edit = Edit(end, end, f" {word} {code.text(middle)}")
        fix = Fix(message("chained-comparison.fix", word=word), (edit,)) if is_clear else None
        return self.diagnostic(code.at(outer), text, hint, fix=fix)


def _chained(outer: typed.Apply) -> typed.Apply | None:
    """Gives the comparison that comes just before, unless its result is compared on purpose."""
    inner = forms.comparison_in(outer.operands[0])
    # Parentheses make it start before its first operand.
    if inner is None or inner.start < inner.operands[0].start:
        return None
    last = forms.as_written(outer.operands[1])
    is_truth = (
        last.type is BOOL
        or forms.comparison_in(last)
        or (forms.is_number(last, 0, 1) and forms.opcode_of(inner) not in _EQUALITIES)
    )
    return None if is_truth and forms.opcode_of(outer) in _EQUALITIES else inner


def _consequence(outer: typed.Apply, names: dict[str, str]) -> Message:
    last, opcode = outer.operands[1], forms.opcode_of(outer)
    if opcode and type(last) is typed.Constant and isinstance(last.value, (int, float)):
        if_false, if_true = (COMPARE[opcode](truth, last.value) for truth in (0, 1))
        if if_false == if_true:
            key = "chained-comparison.always-true" if if_true else "chained-comparison.always-false"
            return message(key, **names)
    return message("chained-comparison.message", **names)


def _is_whole_test(code: Passage, chain: typed.Apply) -> bool:
    """Tells whether an `and` put into it needs no parentheses."""
    tests = (step.node for step in code.tests if isinstance(step.node, typed.Expression))
    return any(part is chain for test in tests for part in forms.parts(test, Opcode.AND))


LINT = ChainedComparison()
