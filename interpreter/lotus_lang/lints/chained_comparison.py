"""Finds comparisons that are chained as in mathematics. The second compares only the first one's result.

if (0 <= mark <= 20) { println(valid); }
"""

from collections.abc import Iterator

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.conditions import COMPARE, EQUALITIES
from lotus_lang.flow.loops import DOWNWARD, UPWARD
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, Opcode
from lotus_lang.program.types import BOOL, INT


class ChainedComparison(LogicLint):
    CODE = "chained-comparison"

    def applies_to(self, rules: Rules) -> bool:
        return rules.conversion(INT, BOOL) is not None

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        comparisons = (node for opcode in MIRRORED for node in code.operations[opcode])
        chains = [(outer, inner) for outer in comparisons if (inner := _chained(outer))]
        # Of a longer chain, only the whole is reported.
        links = {id(inner) for _, inner in chains}
        yield from (self._chain(code, outer, inner) for outer, inner in chains if id(outer) not in links)

    def _chain(self, code: Passage, outer: typed.Apply, inner: typed.Apply) -> Diagnostic:
        text, word = _consequence(code, outer, inner), code.rules.spelling("and")
        if word is None:
            return self.diagnostic(code.at(outer), text, message("chained-comparison.nest"))
        fix = None
        if _is_range(outer, inner) and _is_whole_test(code, outer):
            middle = inner.operands[1]
            edit = Edit(code.at(middle).end, code.at(middle).end, f" {word} {code.text(middle)}")
            fix = Fix(message("chained-comparison.fix", word=word), (edit,))
        return self.diagnostic(code.at(outer), text, message("chained-comparison.hint", word=word), fix=fix)


def _chained(outer: typed.Apply) -> typed.Apply | None:
    """Gives the comparison that comes just before, unless its result is compared on purpose."""
    inner = forms.comparison_in(outer.operands[0])
    # Parentheses make it start before its first operand.
    if inner is None or inner.start < inner.operands[0].start:
        return None
    return None if forms.opcode_of(outer) in EQUALITIES and _may_be_truth(outer.operands[1], inner) else inner


def _may_be_truth(last: typed.Expression, inner: typed.Apply) -> bool:
    last = forms.as_written(last)
    if last.type is BOOL or forms.comparison_in(last):
        return True
    # Nobody means `a < b == c` as in mathematics, as they do `a == b == c`.
    return forms.opcode_of(inner) not in EQUALITIES


def _consequence(code: Passage, outer: typed.Apply, inner: typed.Apply) -> Message:
    last, opcode = outer.operands[1], forms.opcode_of(outer)
    names = {"first": code.quote(inner), "last": code.quote(last)}
    if opcode and type(last) is typed.Constant and isinstance(last.value, (int, float)):
        if_false, if_true = (COMPARE[opcode](truth, last.value) for truth in (0, 1))
        if if_false == if_true:
            key = "chained-comparison.always-true" if if_true else "chained-comparison.always-false"
            return message(key, whole=code.quote(outer), **names)
    return message("chained-comparison.message", middle=code.quote(inner.operands[1]), **names)


def _is_range(outer: typed.Apply, inner: typed.Apply) -> bool:
    """Tells whether it has three terms in one order, of which the middle one can be written twice."""
    middle, opcodes = inner.operands[1], {forms.opcode_of(outer), forms.opcode_of(inner)}
    if _chained(inner) or forms.form(middle) is None:
        return False
    is_ordered = any(opcodes.issubset(order) for order in (UPWARD, DOWNWARD, (Opcode.EQUAL,)))
    return is_ordered and type(middle) is not typed.Constant


def _is_whole_test(code: Passage, chain: typed.Apply) -> bool:
    """Tells whether an `and` put into it needs no parentheses."""
    return any(part is chain for test in code.tests for part in forms.parts(test.condition, Opcode.AND))


LINT = ChainedComparison()
