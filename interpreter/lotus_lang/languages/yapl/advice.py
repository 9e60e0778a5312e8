"""Advises on text that is joined to a number, which YAPL can only print apart."""

from lotus_lang.checking.advice import literals
from lotus_lang.checking.advice.joins import sum_with_text
from lotus_lang.checking.advice.mistakes import Advice, Advisers, Mistake
from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.program.types import STRING
from lotus_lang.syntax import nodes


def _text_plus_number(mistake: Mistake) -> Advice | None:
    found, outline, types = sum_with_text(mistake), mistake.outline, mistake.types
    if found is None:
        return None
    cause, statement = message("yapl.text-plus-number"), outline.parent(found.whole)
    is_printed = isinstance(statement, nodes.Call) and statement.function.text == "dspl"
    if not (statement and is_printed and outline.is_statement(statement)):
        return literals.compared_or_computed(mistake) or Advice(cause, message("yapl.print-apart"))
    edits = [
        Edit(join.left.end, join.right.start, "; dspl ")
        for join in found.joins
        if not types.of(_last_term(join.left)) is types.of(join.right) is STRING
    ]
    return mistake.write(cause, statement, *edits, is_guess=found.is_ambiguous)


def _last_term(node: nodes.Expression) -> nodes.Expression:
    return node.right if isinstance(node, nodes.Binary) and node.operator.name in ("+", "-") else node


ADVISERS: Advisers = {"types.binary": (_text_plus_number,)}
