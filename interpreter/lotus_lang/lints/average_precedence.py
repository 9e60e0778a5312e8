"""Finds an average whose sum lacks its parentheses, so that only the last term is divided.

set mean <- first + second / 2;
"""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.flow import forms
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._values import has_word
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode

_AVERAGE = frozenset(("media", "medio", "srednia", "average", "avg", "mean"))
# Half of one of these is added to a start to get to the middle, where half of an end is not.
_EXTENTS = frozenset(
    (
        *("largura", "tamanho", "diferenca", "amplitude"),
        *("szerokosc", "dlugosc", "roznica", "width", "length", "range"),
    )
)
_ENDS = frozenset(("fim", "dir", "direita", "koniec", "prawy", "end", "right", "high", "hi"))
_DIVISIONS = (Opcode.DIVIDE, Opcode.QUOTIENT, Opcode.DYNAMIC)


class AveragePrecedence(LogicLint):
    CODE = "average-precedence"
    SEVERITY = "information"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for node in code.operations[Opcode.ADD]:
            if not (division := _bare_division(code, node.operands[1])):
                continue
            last, divisor = division.operands
            terms = [*forms.parts(node.operands[0], Opcode.ADD), last]
            if _counts(divisor, terms) and not _goes_on(code, node) and _is_average(code, node, terms):
                start, end = code.at(node.operands[0]).start, code.at(last).end
                fix = Fix(message("fix.parenthesize"), (Edit(start, start, "("), Edit(end, end, ")")))
                text = message("average-precedence.message", last=code.quote(last), count=code.quote(divisor))
                yield self.diagnostic(code.at(node), text, message("average-precedence.hint"), fix=fix)


def _bare_division(code: Passage, term: typed.Expression) -> typed.Apply | None:
    """Gives the division that a term is, unless parentheses show that it was meant to stand alone."""
    division = forms.unconverted(term)
    if type(division) is not typed.Apply or forms.opcode_of(division) not in _DIVISIONS:
        return None
    match division.operands:
        case dividend, divisor if dividend.start == division.start:
            # Of a dynamic operation, only the text tells which it is.
            return division if code.source(code.between(dividend, divisor)).strip() == "/" else None
    return None


def _counts(divisor: typed.Expression, terms: list[typed.Expression]) -> bool:
    """Tells whether a divisor is the number of some terms, or the sum of their weights."""
    weights = list(map(_weight, terms))
    return all(weights) and forms.is_number(divisor, sum(weights))


def _weight(term: typed.Expression) -> float:
    """Gives 1 for `a` and 3 for `a * 3`, and 0 for what is no term of an average."""
    term = forms.unconverted(term)
    match [*map(forms.unconverted, forms.operands_if(term, Opcode.MULTIPLY))]:
        case [typed.Constant(value=int() | float() as weight), place] | [
            place,
            typed.Constant(value=int() | float() as weight),
        ] if forms.is_place(place):
            return weight
    return 1 if forms.is_place(term) else 0


def _goes_on(code: Passage, node: typed.Apply) -> bool:
    """Tells whether more is added or taken away after the division."""
    sums = code.operations[Opcode.ADD] + code.operations[Opcode.SUBTRACT]
    return any(forms.unconverted(other.operands[0]) is node for other in sums)


def _is_average(code: Passage, node: typed.Apply, terms: list[typed.Expression]) -> bool:
    """`left + width / 2` is right as it stands, so something must speak for an average."""
    written = [code.text(term) for term in terms]
    if len(set(written)) < len(terms):
        return False
    is_series = len({re.sub(r"\d+$|\[.*\]$", "", text) for text in written}) == 1
    is_schematic = len(terms) > 2 and all(len(text) == 1 or "*" in text for text in written)
    if is_series or is_schematic or has_word(written[-1], _ENDS):
        return True
    is_named = any(has_word(name, _AVERAGE) for name in _names_given(code, node))
    # A bonus may be added to what already is an average.
    return is_named and not has_word(written[-1], _EXTENTS) and not has_word(written[0], _AVERAGE)


def _names_given(code: Passage, node: typed.Apply) -> Iterator[str]:
    """Yields what a sum's statement calls its result: the variable, the function, or the printed text."""
    steps = code.graph.steps
    step = next(step for step in steps if any(node is part for part in code.effects_of(step).operations))
    match step.node:
        case typed.Assign(target=target):
            yield code.text(target)
        case typed.Return() if code.function:
            yield code.function.symbol.name
        case typed.Evaluate(value=value):
            texts = (part.value for part in typed.walk(value) if type(part) is typed.Constant)
            yield from (text for text in texts if isinstance(text, str))


LINT = AveragePrecedence()
