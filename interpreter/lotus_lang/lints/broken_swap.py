"""Finds a swap that loses one of its values, so that both places end up with the other.

left = right;
right = left;
"""

from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow import forms
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._values import is_placeholder
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key

# A swap takes three statements.
_MOST_STEPS = 3


class Swap(NamedTuple):
    # The assignment that overwrites a value too soon, and the one that puts the other back where it was.
    loss: typed.Assign
    back: typed.Assign


class BrokenSwap(LogicLint):
    CODE = "broken-swap"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for loss, back in broken_swaps(code):
            lost = code.quote(loss.target)
            text = message("broken-swap.message", lost=lost, kept=code.quote(back.target))
            label = code.label(loss, message("broken-swap.lost-here", lost=lost))
            yield self.diagnostic(code.at(back), text, message("broken-swap.hint", lost=lost), label)


def broken_swaps(code: Passage) -> list[Swap]:
    swaps: dict[int, Swap] = {}
    for first in code.assignments:
        if _may_open_swap(code, first.node) and (swap := _swap_from(code, first)):
            swaps.setdefault(id(swap.back), swap)
    return list(swaps.values())


def _may_open_swap(code: Passage, node: typed.Assign) -> bool:
    variable = typed.variable_of(forms.unconverted(node.value))
    return bool(variable and code.writes[variable.key])


def _swap_from(code: Passage, first: Assignment) -> Swap | None:
    """Follows a value through the copies that are made of it, until one is put back where it came from."""
    source = forms.unconverted(first.node.value)
    holders = [source]
    copies: list[typed.Assign] = []
    for step, node, _ in (first, *code.in_a_row(first.step, _MOST_STEPS)):
        effects = code.effects_of(step)
        written = effects.assigns | effects.changes
        if not _copies(node, holders):
            if effects.changes or not written.isdisjoint(keys_in(*holders)):
                return None
        elif forms.are_alike(node.target, source):
            loss = _loss_among(code, copies)
            return Swap(loss, node) if loss else None
        else:
            holders.append(node.target)
            copies.append(node)
            # In `i = v[i]; v[i] = i;` the second `v[i]` is another element.
            if not written.isdisjoint(_in_positions(holders)):
                return None
    return None


def _copies(node: typed.Assign, holders: list[typed.Expression]) -> bool:
    value = forms.unconverted(node.value)
    is_unchanged = value.type == node.target.type and not forms.is_self_assignment(node)
    return is_unchanged and any(forms.are_alike(value, holder) for holder in holders)


def _in_positions(places: list[typed.Expression]) -> list[Key]:
    return keys_in(*(part.position for part in typed.walk(*places) if type(part) is typed.Element))


def _loss_among(code: Passage, copies: list[typed.Assign]) -> typed.Assign | None:
    """Picks the copy that went over a value, and not into the spare variable."""
    overwriting = [copy for copy in copies if copy.kind == "statement"]
    return min(overwriting, key=lambda copy: _is_spare(code, copy), default=None)


def _is_spare(code: Passage, copy: typed.Assign) -> bool:
    variable = forms.variable_in(copy.target)
    if variable is None or variable.kind == "parameter":
        return False
    return all(
        other is copy or is_placeholder(other.value) for _, other, _ in code.assignments_to[variable.key]
    )


LINT = BrokenSwap()
