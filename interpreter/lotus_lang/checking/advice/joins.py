"""Text that is joined to a value with the wrong operator, or a value that is needed as text."""

from itertools import pairwise
from typing import NamedTuple

from lotus_lang.checking.advice.mistakes import TEXTS, Advice, Mistake, before, instead, parenthesized
from lotus_lang.checking.advice.outline import is_operation
from lotus_lang.diagnostics.model import message
from lotus_lang.program.arithmetic import COMPARISONS, NUMBERS
from lotus_lang.program.types import CHAR, LETTER, STRING, UNKNOWN
from lotus_lang.syntax import nodes


class Sum(NamedTuple):
    """A run of `+` that has text in it."""

    whole: nodes.Expression
    # The operations whose `+` stands next to text.
    joins: list[nodes.Binary]
    # Whether some `+` may as well have been meant to add as to join.
    is_ambiguous: bool


def sum_with_text(mistake: Mistake) -> Sum | None:
    whole, types = mistake.node, mistake.types
    if not is_operation(whole, "+"):
        return None
    while isinstance(outer := mistake.outline.parent(whole), nodes.Binary) and is_operation(outer, "+", "-"):
        whole = outer
    first, steps = whole, list[nodes.Binary]()
    while isinstance(first, nodes.Binary) and is_operation(first, "+", "-"):
        steps.insert(0, first)
        first = first.left
    terms = [first, *(step.right for step in steps)]
    held = [types.of(term) for term in terms]
    if UNKNOWN in held or any(kind.is_container for kind in held):
        return None
    is_worded = any(isinstance(term, nodes.Literal) and types.of(term) in TEXTS for term in terms)
    # `age + 1` is a calculation with a variable of the wrong type.
    if not is_worded and any(isinstance(term, nodes.Literal) for term in terms):
        return None
    joins, is_ambiguous = [], not is_worded and any(kind in NUMBERS for kind in held)
    for step, (left, right) in zip(steps, pairwise(held), strict=True):
        if left in TEXTS or right in TEXTS:
            joins.append(step)
        elif types.result(step.operator.name, left, right) is UNKNOWN:
            return None
        else:
            is_ambiguous |= bool(joins) and is_operation(step, "+")
    is_sum = joins and all(is_operation(join, "+") for join in joins)
    return Sum(whole, joins, is_ambiguous) if is_sum else None


def with_plus(mistake: Mistake) -> Advice | None:
    node, sign, found = mistake.node, mistake.rules.spelling("join"), sum_with_text(mistake)
    if not (sign and found and isinstance(node, nodes.Binary)):
        return None
    sides = {mistake.types.of(node.left): node.left, mistake.types.of(node.right): node.right}
    character = sides.get(CHAR) or sides.get(LETTER)
    # `c + 1` is after the next letter.
    is_letter = character and (not isinstance(character, nodes.Literal) or str(character.value).isalnum())
    if (is_letter and sides.keys() & {*NUMBERS}) or not mistake.would_hold(STRING, found.whole):
        return None
    edits = [instead(join.operator, sign) for join in found.joins]
    outer = mistake.outline.parent(found.whole)
    if isinstance(outer, nodes.Binary) and not is_operation(outer, "join"):
        edits += parenthesized(found.whole)
    cause = message("advice.plus-for-join", operator=sign)
    return mistake.write(cause, found.whole, *edits, is_guess=found.is_ambiguous)


def without_text(mistake: Mistake) -> Advice | None:
    node = mistake.node
    if not (isinstance(node, nodes.Binary) and is_operation(node, "join")):
        return None
    sign = mistake.quote(node.operator)
    names = {"left": mistake.quote(node.left), "right": mistake.quote(node.right)}
    cause = message("advice.join-without-text", operator=sign, **names)
    if not mistake.would_hold(STRING, node):
        return Advice(cause)
    return mistake.write(cause, node, before(node, f'"" {sign} '), is_guess=True)


def value_for_text(mistake: Mistake) -> Advice | None:
    node, sign = mistake.node, mistake.rules.spelling("join")
    if (
        not sign
        or mistake.wanted is not STRING
        or mistake.types.result("join", STRING, mistake.found) is UNKNOWN
    ):
        return None
    # A function or variable of the wrong type is as likely, unless this is a character.
    if mistake.found is not CHAR and not isinstance(mistake.outer, nodes.Assignment | nodes.Declarator):
        return None
    edit, value = before(node, f'"" {sign} '), mistake.quote(node)
    cause = message(
        "advice.not-text", value=value, found=mistake.type_name(node), type=mistake.rules.type_name(STRING)
    )
    hint = message("advice.make-text", right=mistake.quote(node, edit))
    return Advice(cause, hint, mistake.fix(node, edit, is_guess=mistake.found is not CHAR))


def character_with_text(mistake: Mistake) -> Advice | None:
    node, types, sign = mistake.node, mistake.types, mistake.rules.spelling("join")
    if not (sign and isinstance(node, nodes.Binary) and is_operation(node, *COMPARISONS)):
        return None
    sides = {types.of(node.left): node.left, types.of(node.right): node.right}
    if sides.keys() != {CHAR, STRING}:
        return None
    character, text = sides[CHAR], sides[STRING]
    cause = message(
        "advice.character-with-text", character=mistake.quote(character), text=mistake.quote(text)
    )
    if isinstance(text, nodes.Literal):
        variable = mistake.outline.symbol(character)
        hint = message(
            "advice.declare-for-words", name=mistake.quote(character), type=mistake.rules.type_name(STRING)
        )
        return Advice(cause, hint, blames=(variable, STRING) if variable else None)
    opening, closing = parenthesized(character)
    edits = opening._replace(text=f'("" {sign} '), closing
    return mistake.write(cause, node, *edits, is_safe=mistake.would_hold(STRING, character))
