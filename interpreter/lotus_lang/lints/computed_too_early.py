"""Finds a result that is worked out before its data is there, as if it were a formula in a spreadsheet.

Area = Base * Altura;
Entrada(Base, Altura);
Imprimir(Area);
"""

from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.graph import Step
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.doubts import Suspicion, unless_calls_read
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._values import is_zero
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key


class ComputedTooEarly(LogicLint):
    CODE = "computed-too-early"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        reported: set[Step] = set()
        for operand, assignments in list(code.assignments_to.items()):
            for blank, arrival in pairwise(assignments):
                if not _is_blank(blank.node):
                    continue
                for read in code.reads[operand]:
                    is_between = blank.step.number < read.number < arrival.step.number
                    if (
                        is_between
                        and read not in reported
                        and (found := self._stale(code, read, operand, arrival))
                    ):
                        reported.add(read)
                        yield found

    def _stale(self, code: Passage, step: Step, operand: Key, data: Assignment) -> Suspicion | None:
        node, arrival, given = step.node, data.step, data.node
        if type(node) is not typed.Assign or type(node.target) is not typed.Load:
            return None
        target, result = node.target, node.target.symbol
        if code.updates(step, result.key) or not _is_used_only_after(code, step, arrival, result.key):
            return None
        blank = code.before(step).source(operand)
        if not (blank and _is_blank(blank)):
            return None
        is_input = forms.is_input(given.value)
        # A copy of a counter's start, or a limit that is made from it, is taken early on purpose.
        if not is_input and (blank.kind != "default" or type(node.value) is not typed.Apply):
            return None
        if blank.kind != "default" and type(forms.unconverted(node.value)) is typed.Load:
            return None
        names = {"name": result.name, "operand": operand.name}
        if forms.opcode_of(node.value) is Opcode.NEW_ARRAY:
            text = message("computed-too-early.size", **names)
        else:
            text = message("computed-too-early.message", **names)
        label = code.label(given.target, message("computed-too-early.arrives-here", operand=operand.name))
        hint = message("computed-too-early.hint", operand=operand.name)
        found = self.diagnostic(code.at(target, until=node.value), text, hint, label, is_guess=not is_input)
        between = (code.effects_of(other) for other in code.graph.steps[step.number : arrival.number])
        return unless_calls_read(code, between, [result.key], found)


def _is_blank(start: typed.Assign) -> bool:
    return is_zero(start.value) or (start.kind == "default" and type(start.value) is typed.Constant)


def _is_used_only_after(code: Passage, step: Step, arrival: Step, result: Key) -> bool:
    """Tells whether the result is first read when the data has come, and is not worked out again."""
    later_reads = [read for read in code.reads[result] if read.number > step.number]
    if not later_reads or later_reads[0].number <= arrival.number:
        return False
    return not any(
        write.number > step.number and result in code.effects_of(write).assigns
        for write in code.writes[result]
    )


LINT = ComputedTooEarly()
