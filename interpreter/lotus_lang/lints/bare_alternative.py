"""Finds a value that stands alone after `or` or `and`, where it was meant to be compared too.

if (day == 1 || 7) { println(weekend); }
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Message, message, replacement
from lotus_lang.flow import forms
from lotus_lang.flow.conditions import EQUALITIES
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import SHORT_CIRCUITS, Opcode
from lotus_lang.program.types import BOOL, INT
from lotus_lang.source.spans import Span

# The comparison that makes sense of a list of values: one of them, or none of them.
_SUITS = {Opcode.OR: Opcode.EQUAL, Opcode.AND: Opcode.UNEQUAL}


class _Listing(NamedTuple):
    """A comparison, and the values that follow it."""

    comparison: typed.Apply
    values: list[typed.Constant]


class BareAlternative(LogicLint):
    CODE = "bare-alternative"

    def applies_to(self, rules: Rules) -> bool:
        return bool(rules.spelling("or") and rules.conversion(INT, BOOL))

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        if not any(code.operations[opcode] for opcode in _SUITS):
            return
        for opcode in _SUITS:
            inner = {id(operand) for node in code.operations[opcode] for operand in node.operands}
            for whole in code.operations[opcode]:
                for listing in () if id(whole) in inner else _listings(whole):
                    yield self._alone(code, whole, listing)
        for opcode in EQUALITIES:
            yield from filter(None, (self._grouped(code, node) for node in code.operations[opcode]))

    def _alone(self, code: Passage, whole: typed.Apply, listing: _Listing) -> Diagnostic:
        at, text = code.at(listing.values[0], until=listing.values[-1]), _consequence(code, whole, listing)
        right = _written_out(code, whole, listing)
        if right is None:
            return self.diagnostic(at, text, message("bare-alternative.hint"))
        hint = message("bare-alternative.write", right=right)
        return self.diagnostic(at, text, hint, fix=replacement(*at, right))

    def _grouped(self, code: Passage, comparison: typed.Apply) -> Diagnostic | None:
        """Finds `day == (1 || 7)`."""
        subject, group = comparison.operands
        joined = forms.as_written(group)
        if type(group) is not typed.Constant or forms.opcode_of(joined) not in SHORT_CIRCUITS:
            return None
        if not _converted_value(typed.operands(joined)[1]):
            return None
        text = message("bare-alternative.grouped", group=code.quote(group), subject=code.quote(subject))
        return self.diagnostic(code.at(group), text, message("bare-alternative.hint"))


def _listings(whole: typed.Apply) -> list[_Listing]:
    found: list[_Listing] = []
    is_open = False
    for part in forms.parts(whole, whole.operation.opcode):
        if comparison := forms.comparison_in(part):
            found.append(_Listing(comparison, []))
            is_open = True
        elif is_open and type(part) is typed.Constant and _is_meant_for(found[-1].comparison, part):
            found[-1].values.append(part)
        else:
            is_open = False
    return [listing for listing in found if listing.values]


def _is_meant_for(comparison: typed.Apply, truth: typed.Constant) -> bool:
    """Tells whether it is a value to compare with, and no switch for debugging."""
    value = _converted_value(truth)
    if value and forms.is_number(value, 0, 1):
        return forms.is_literal(value) and forms.opcode_of(comparison) in EQUALITIES
    return value is not None


def _converted_value(truth: typed.Expression) -> typed.Expression | None:
    """Gives the number or the text that was turned into a constant truth."""
    match truth:
        case typed.Constant(origin=typed.Apply(operands=(value,))) if value.type is not BOOL:
            return value
    return None


def _consequence(code: Passage, whole: typed.Apply, listing: _Listing) -> Message:
    deciding_truth = whole.operation.opcode is Opcode.OR
    deciding = next((value for value in listing.values if value.value is deciding_truth), None)
    if deciding is None:
        return message("bare-alternative.ignored", value=code.quote(listing.values[0]))
    key = "bare-alternative.always-true" if deciding_truth else "bare-alternative.always-false"
    return message(key, value=code.quote(deciding), condition=code.quote(whole))


def _written_out(code: Passage, whole: typed.Apply, listing: _Listing) -> str | None:
    """Gives the values, each with its own comparison, if it is clear that this was meant."""
    comparison, values = listing
    subject, other = comparison.operands
    if forms.opcode_of(comparison) is not _SUITS[whole.operation.opcode]:
        return None
    if type(subject) is typed.Constant or forms.form(subject) is None:
        return None
    start = code.source(Span(code.at(subject).start, code.at(other).start))
    gaps = ["", *(code.source(code.between(*pair)) for pair in pairwise(values))]
    right = "".join(gap + start + code.text(value) for gap, value in zip(gaps, values, strict=True))
    return right if len(right.splitlines()) == 1 else None


LINT = BareAlternative()
