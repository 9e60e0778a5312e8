"""Finds a condition whose parts contradict each other, or leave nothing out, whatever the values are.

Known values are not used: a flag for debugging, or a sample of data, makes a condition constant on purpose.

    If (mark < 0 And mark > 20) Begin Outputln("invalid"); End
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow import forms
from lotus_lang.flow.conditions import is_possible
from lotus_lang.flow.effects import has_effects
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import SHORT_CIRCUITS, Opcode


class ConstantCondition(LogicLint):
    CODE = "constant-condition"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        joined = [node for opcode in SHORT_CIRCUITS for node in code.operations[opcode]]
        remainders = [
            node
            for node in (code.operations[Opcode.EQUAL] + code.operations[Opcode.UNEQUAL])
            if forms.opcode_of(node.operands[0]) is Opcode.REMAINDER
        ]
        constant = [
            (node, truth) for node in joined + remainders if (truth := _constant_truth(node)) is not None
        ]
        for node, truth in constant:
            # The smallest part that shows the mistake is reported.
            inside = {id(part) for part in typed.walk(*node.operands)}
            if any(id(other) in inside for other, _ in constant):
                continue
            key = "constant-condition.true" if truth else "constant-condition.false"
            if node.operation.opcode in SHORT_CIRCUITS:
                word = code.rules.spelling("and" if node.operation.opcode is Opcode.OR else "or")
                hint = message("constant-condition.hint", word=word)
            else:
                hint = message("constant-condition.remainder")
            yield self.diagnostic(code.at(node), message(key, condition=code.quote(node)), hint)


def _constant_truth(condition: typed.Apply) -> bool | None:
    if has_effects(condition):
        return None
    return next((not truth for truth in (True, False) if not is_possible([(condition, truth)])), None)


LINT = ConstantCondition()
