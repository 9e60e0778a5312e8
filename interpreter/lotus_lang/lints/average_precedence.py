"""Finds an average whose sum lacks its parentheses, so that only the last term is divided.

set mean <- first + second / 2;
"""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.flow import forms
from lotus_lang.flow.graph import Step
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._values import has_word
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode

_AVERAGE = frozenset(("media", "medio", "srednia", "average", "avg", "mean"))
_DIVISIONS = (Opcode.DIVIDE, Opcode.QUOTIENT, Opcode.DYNAMIC)
_PLACES = (typed.Load, typed.Element, typed.Member)


class AveragePrecedence(LogicLint):
    CODE = "average-precedence"
    SEVERITY = "information"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for node in code.operations[Opcode.ADD]:
            division = forms.unconverted(node.operands[1])
            if type(division) is not typed.Apply or forms.opcode_of(division) not in _DIVISIONS:
                continue
            # Parentheses make a division start before its first operand.
            if len(division.operands) != 2 or division.start < division.operands[0].start:
                continue
            last, divisor = division.operands
            terms = [*map(forms.unconverted, (*forms.parts(node.operands[0], Opcode.ADD), last))]
            if not (
                forms.is_number(divisor, len(terms)) and all(isinstance(term, _PLACES) for term in terms)
            ):
                continue
            if code.source(code.between(last, divisor)).strip() == "/" and _is_average(code, node, terms):
                start, end = code.at(node.operands[0]).start, code.at(last).end
                fix = Fix(message("fix.parenthesize"), (Edit(start, start, "("), Edit(end, end, ")")))
                text = message("average-precedence.message", last=code.quote(last), count=code.quote(divisor))
                yield self.diagnostic(code.at(node), text, message("average-precedence.hint"), fix=fix)


def _is_average(code: Passage, node: typed.Apply, terms: list[typed.Expression]) -> bool:
    """`left + width / 2` is right as it stands, so something must speak for an average."""
    written = [code.text(term) for term in terms]
    if len(set(written)) < len(terms):
        return False
    is_series = len({re.sub(r"\d+$|\[.*\]$", "", text) for text in written}) == 1
    if len(terms) > 2 or is_series:
        return True
    step = next(
        step
        for step in code.graph.steps
        if any(node is inside for inside in code.effects_of(step).operations)
    )
    return any(has_word(name, _AVERAGE) for name in _names_given(code, step))


def _names_given(code: Passage, step: Step) -> Iterator[str]:
    """Yields what a step calls its result: the variable, the function, or the text printed with it."""
    match step.node:
        case typed.Assign(target=target):
            yield code.text(target)
        case typed.Return() if code.function:
            yield code.function.symbol.name
        case typed.Evaluate(value=value):
            texts = (node.value for node in typed.walk(value) if type(node) is typed.Constant)
            yield from (text for text in texts if isinstance(text, str))


LINT = AveragePrecedence()
