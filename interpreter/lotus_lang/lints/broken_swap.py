"""Finds a swap that loses one of its values, so that both places end up with the other.

left = right;
right = left;
"""

from collections.abc import Iterator
from itertools import islice

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow import forms
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.graph import Step
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed

_PLACES = (typed.Load, typed.Element, typed.Member)
# A swap takes three statements.
_MOST_STEPS = 3


class BrokenSwap(LogicLint):
    CODE = "broken-swap"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for step, first, _ in code.assignments:
            source = forms.unconverted(first.value)
            if not isinstance(source, _PLACES) or first.kind != "statement":
                continue
            variable = typed.variable_of(source)
            if not (variable and code.writes[variable.key]) or forms.are_alike(source, first.target):
                continue
            if second := _copy_back(code, step, first):
                text = message("broken-swap.message", lost=code.quote(first.target), kept=code.quote(source))
                hint = message("broken-swap.hint", lost=code.quote(first.target))
                label = code.label(first, message("broken-swap.lost-here", lost=code.quote(first.target)))
                yield self.diagnostic(code.at(second), text, hint, label)


def _copy_back(code: Passage, step: Step, first: typed.Assign) -> typed.Assign | None:
    """Finds the assignment soon after that puts the copy back where it came from."""
    source = forms.unconverted(first.value)
    places = (node for node in typed.walk(first.target, source) if type(node) is typed.Element)
    # In `i = v[i]; v[i] = i;` the second `v[i]` is another element.
    if not code.effects_of(step).assigns.isdisjoint(keys_in(*(place.position for place in places))):
        return None
    named, copies = set(keys_in(first)), [first.target]
    for later in islice(code.graph.steps, step.number + 1, step.number + 1 + _MOST_STEPS):
        node, effects = later.node, code.effects_of(later)
        if type(node) is not typed.Assign or later.guard is not step.guard or effects.calls:
            return None
        is_copy = any(forms.are_alike(forms.unconverted(node.value), copy) for copy in copies)
        if is_copy and forms.are_alike(node.target, source):
            return node
        if effects.changes or not named.isdisjoint(effects.assigns):
            return None
        if is_copy:
            copies.append(node.target)
            named |= effects.assigns
    return None


LINT = BrokenSwap()
