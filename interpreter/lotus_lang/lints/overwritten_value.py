"""Finds a value that is replaced on every path before anything has read it.

set price <- 100;
price <- 15;
"""

from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.graph import Step
from lotus_lang.flow.liveness import is_live_after
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.doubts import Suspicion, unless_calls_read
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._values import has_word, is_placeholder
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol

_TOTALS = frozenset(("soma", "somatorio", "total", "suma", "sum", "razem", "produto", "iloczyn", "product"))


class OverwrittenValue(LogicLint):
    CODE = "overwritten-value"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for assignment in code.assignments:
            step, node, is_update = assignment
            # Most values are read by the very next step that names their variable.
            if type(node.target) is not typed.Load or node.kind == "default":
                continue
            variable = node.target.symbol
            if variable.type.is_container or (not code.reads[variable.key] and variable.kind != "result"):
                continue
            if not code.effects_of(step).calls and _is_replaced_next(code, step, variable):
                yield from self._replaced(code, assignment, variable)
            if step.guard and not is_update and node.kind == "statement":
                yield from self._only_last_pass(code, step, node, variable)

    def _replaced(self, code: Passage, assignment: Assignment, variable: Symbol) -> Iterator[Suspicion]:
        step, node, _ = assignment
        graph, key = code.graph, variable.key
        on_the_way, replacements = [], []
        for later in graph.search(
            graph.after(step), graph.after, lambda at: key in code.effects_of(at).assigns
        ):
            effects = code.effects_of(later)
            if later is graph.end or key in effects.reads:
                return
            on_the_way.append(effects)
            if key in effects.assigns and later is not step:
                replacements.append(later)
        replacements.sort(key=lambda later: later.number)
        if not replacements or _is_harmless(code, assignment, replacements):
            return
        replacement = replacements[0].node
        assert isinstance(replacement, typed.Assign)
        is_input = forms.is_input(node.value)
        text = message(
            "overwritten-value.input" if is_input else "overwritten-value.message", name=variable.name
        )
        is_in_branch = _is_nested_in(step, replacements[0])
        hint = message("overwritten-value.branch-hint" if is_in_branch else "overwritten-value.hint")
        label = code.label(replacement.target, message("overwritten-value.replaced-here", name=variable.name))
        found = self.diagnostic(code.at(node.target), text, hint, label, is_guess=is_input)
        yield unless_calls_read(code, on_the_way, [key], found)

    def _only_last_pass(
        self, code: Passage, step: Step, node: typed.Assign, variable: Symbol
    ) -> Iterator[Suspicion]:
        """Finds `total = price` in a loop, where `total = total + price` was meant."""
        loop = code.loop_around(step)
        if not (loop and loop.repeats and not loop.exits and has_word(variable.name, _TOTALS)):
            return
        is_read_inside = any(read.number in loop.numbers for read in code.reads[variable.key])
        if is_read_inside or type(node.value) is typed.Constant or len(loop.changes.writes[variable.key]) > 1:
            return
        if loop.is_on_every_pass(step) and is_live_after(code.body, code.summaries, step, variable):
            text = message("overwritten-value.last-pass", name=variable.name)
            hint = message("overwritten-value.last-pass-hint", name=variable.name)
            found = self.diagnostic(code.at(node), text, hint, is_guess=True)
            yield unless_calls_read(code, loop.changes.calling, [variable.key], found)


def _is_replaced_next(code: Passage, step: Step, variable: Symbol) -> bool:
    """Tells whether the next step to name a variable only writes it. That spares most values a search."""
    for write, following in pairwise(code.writes[variable.key]):
        if write is step:
            return not any(step.number < read.number <= following.number for read in code.reads[variable.key])
    return False


def _is_nested_in(step: Step, other: Step) -> bool:
    """Tells whether a step is in a branch of the block that another one is in."""
    return any(guard.test.guard is other.guard for guard in step.guards)


def _is_harmless(code: Passage, assignment: Assignment, replacements: list[Step]) -> bool:
    """Tells whether it only gives a variable something to start with, or tidies up after its last use."""
    step, node, is_update = assignment
    replacement = replacements[0].node
    assert isinstance(replacement, typed.Assign)
    is_straight = replacements[0].guard is step.guard and len(replacements) == 1
    starts_anew = (
        replacement.kind != "statement"
        or forms.is_input(replacement.value)
        or _starts_loop(code, replacement)
    )
    if is_update:
        return starts_anew or is_placeholder(replacement.value) or not is_straight
    if forms.is_input(node.value):
        return False
    if type(node.value) is not typed.Constant:
        return False
    if node.kind == "statement" and _is_nested_in(step, replacements[0]) and not code.loop_around(step):
        return starts_anew
    return is_placeholder(node.value) or starts_anew or not is_straight


def _starts_loop(code: Passage, node: typed.Assign) -> bool:
    return any(node is first for loop in code.loops for first in loop.node.first)


LINT = OverwrittenValue()
