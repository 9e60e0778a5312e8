"""Finds a condition whose parts contradict each other, or leave nothing out, whatever the values are.

Known values are not used: a flag for debugging, or a sample of data, makes a condition constant on purpose.

    If (mark < 0 And mark > 20) Begin Outputln("invalid"); End
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.conditions import is_possible
from lotus_lang.flow.effects import has_effects
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, Opcode

_OTHER_WORD = {Opcode.AND: "or", Opcode.OR: "and"}


class ConstantCondition(LogicLint):
    CODE = "constant-condition"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        joined = (found for opcode in _OTHER_WORD for found in _constant_joins(code.operations[opcode]))
        constant = [*joined, *_constant_remainders(code)]
        marked = {id(node) for node, _ in constant}
        for node, truth in constant:
            # The smallest part that shows the mistake is reported.
            if marked.isdisjoint(map(id, typed.walk(*node.operands))):
                key = "constant-condition.true" if truth else "constant-condition.false"
                yield self.diagnostic(
                    code.at(node), message(key, condition=code.quote(node)), _hint(code, node)
                )


def _constant_joins(joins: list[typed.Apply]) -> Iterator[tuple[typed.Apply, bool]]:
    """Goes through the `and`s or the `or`s, outer ones first. No stretch of a sound chain is at fault."""
    sound: set[int] = set()
    for node in joins:
        if id(node) not in sound and has_effects(node):
            continue
        truth = None if id(node) in sound else _constant_truth(node)
        if truth is None:
            sound.update(map(id, node.operands))
        else:
            yield node, truth


def _constant_remainders(code: Passage) -> Iterator[tuple[typed.Apply, bool]]:
    for opcode in MIRRORED if code.operations[Opcode.REMAINDER] else ():
        for node in code.operations[opcode]:
            if _has_large_number(*node.operands) and (truth := _constant_truth(node)) is not None:
                yield node, truth


def _has_large_number(left: typed.Expression, right: typed.Expression) -> bool:
    """Tells whether a remainder is compared with a number no less than its divisor, both written out."""
    for remainder, number in ((left, right), (right, left)):
        match forms.operands_if(remainder, Opcode.REMAINDER), number:
            case (_, typed.Constant(value=int()) as divisor), typed.Constant(value=int() as value):
                return value >= divisor.value and all(map(forms.is_literal, (divisor, number)))
    return False


def _constant_truth(condition: typed.Apply) -> bool | None:
    return next((not truth for truth in (True, False) if not is_possible([(condition, truth)])), None)


def _hint(code: Passage, node: typed.Apply) -> Message:
    if other := _OTHER_WORD.get(node.operation.opcode):
        return message("constant-condition.hint", word=code.rules.spelling(other))
    return message("constant-condition.remainder")


LINT = ConstantCondition()
