"""Finds a value that is compared with itself, where another name was meant on one side.

check guess == guess: @b dspl "right"; @e
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow import forms
from lotus_lang.flow.conditions import COMPARE
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.types import FLOAT


class SelfComparison(LogicLint):
    CODE = "self-comparison"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for opcode, compare in COMPARE.items():
            for node in code.operations[opcode]:
                left, right = node.operands
                if type(left) is typed.Constant or not forms.are_alike(left, right):
                    continue
                # That is the usual test for NaN.
                if opcode is Opcode.UNEQUAL and forms.unconverted(left).type is FLOAT:
                    continue
                key = "self-comparison.true" if compare(0, 0) else "self-comparison.false"
                text = message(key, value=code.quote(left))
                yield self.diagnostic(code.at(node), text, message("self-comparison.hint"))


LINT = SelfComparison()
