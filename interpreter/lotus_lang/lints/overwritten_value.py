"""Finds a value that is replaced on every path before anything has read it.

set price <- 100;
price <- 15;
"""

from collections.abc import Iterator
from itertools import islice, pairwise

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow import forms
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.graph import Step
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.doubts import Suspicion, unless_calls_read
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._values import is_placeholder
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol

# One slip loses a value or two. Whoever loses more than this is trying expressions out.
_MOST_SLIPS = 3
# An element or a field is followed through this many statements.
_MOST_STEPS = 10


class OverwrittenValue(LogicLint):
    CODE = "overwritten-value"

    def check(self, code: Passage) -> list[Suspicion]:
        found = list(islice(self._all(code), _MOST_SLIPS + 1))
        return found if len(found) <= _MOST_SLIPS else []

    def _all(self, code: Passage) -> Iterator[Suspicion]:
        for key, assignments in code.assignments_to.items():
            # A variable that nothing reads has a lint of its own.
            if len(assignments) < 2 or not (code.reads[key] or _outlives_passage(assignments[0].node)):
                continue
            reads = code.reads[key]
            for assignment, following in pairwise(assignments):
                step, node, _ = assignment
                if following.is_update or node.kind == "default" or code.effects_of(step).calls:
                    continue
                if step.guard is None and is_placeholder(node.value):
                    continue
                # Most values are read before the next write, which spares them a search.
                if any(step.number < read.number <= following.step.number for read in reads):
                    continue
                if type(node.target) is typed.Load:
                    yield from self._variable(code, assignment, node.target.symbol)
                elif not is_placeholder(node.value) and (
                    replacement := _replacement_of_part(code, step, node)
                ):
                    yield self._lost(code, assignment, replacement)

    def _variable(self, code: Passage, assignment: Assignment, variable: Symbol) -> Iterator[Suspicion]:
        graph, key, step = code.graph, variable.key, assignment.step
        on_the_way, reached = [], set()
        for later in graph.search(
            graph.after(step), graph.after, lambda at: key in code.effects_of(at).assigns
        ):
            effects = code.effects_of(later)
            if later is graph.end or key in effects.reads or key in effects.changes:
                return
            on_the_way.append(effects)
            reached.add(later)
        replacements = [other for other in code.assignments_to[key] if other.step in reached - {step}]
        if (
            replacements
            and not variable.type.is_container
            and not _is_harmless(code, assignment, replacements)
        ):
            yield unless_calls_read(code, on_the_way, [key], self._lost(code, assignment, replacements[0]))

    def _lost(self, code: Passage, lost: Assignment, replacement: Assignment) -> Diagnostic:
        name, is_input = code.quote(lost.node.target), forms.is_input(lost.node.value)
        text = message("overwritten-value.input" if is_input else "overwritten-value.message", name=name)
        is_in_branch = _is_in_branch_before(lost.step, replacement.step)
        hint = message("overwritten-value.branch-hint" if is_in_branch else "overwritten-value.hint")
        label = code.label(replacement.node.target, message("overwritten-value.replaced-here", name=name))
        return self.diagnostic(code.at(lost.node.target), text, hint, label, is_guess=is_input)


def _outlives_passage(write: typed.Assign) -> bool:
    return type(write.target) is not typed.Load or write.target.symbol.kind == "result"


def _replacement_of_part(code: Passage, step: Step, node: typed.Assign) -> Assignment | None:
    """Finds the same element or field among the plain assignments that follow."""
    named = set(keys_in(node.target))
    for later in code.graph.steps[step.number + 1 : step.number + 1 + _MOST_STEPS]:
        other, effects = later.node, code.effects_of(later)
        if type(other) is not typed.Assign or later.guard is not step.guard or effects.calls:
            break
        # An array may be read by another name.
        if any(
            part.type.is_container for part in typed.walk(other.value) if isinstance(part, typed.Expression)
        ):
            break
        if forms.are_alike(other.target, node.target) and not effects.changes & effects.reads:
            is_fixed = not any(
                type(part) is typed.Element and part is not node.target for part in typed.walk(node.target)
            )
            return Assignment(later, other, False) if is_fixed else None
        if effects.changes & effects.reads or not named.isdisjoint(effects.assigns):
            break
    return None


def _is_in_branch_before(step: Step, other: Step) -> bool:
    """Tells whether a step is in a branch of the block that another one is in."""
    return any(guard.test.guard is other.guard for guard in step.guards)


def _is_harmless(code: Passage, assignment: Assignment, replacements: list[Assignment]) -> bool:
    """Tells whether it only gives a variable something to start with, or tidies up after its last use."""
    (step, node, is_update), (later, replacement, _) = assignment, replacements[0]
    is_straight = later.guard is step.guard and len(replacements) == 1
    starts_loop = any(replacement is first for loop in code.loops for first in loop.node.first)
    starts_anew = replacement.kind != "statement" or forms.is_input(replacement.value) or starts_loop
    if is_update:
        return starts_anew or is_placeholder(replacement.value) or not is_straight
    if forms.is_input(node.value):
        # Input is also read to pause, or to skip it.
        return starts_anew and not _has_neglected_twin(code, node.target)
    if type(node.value) is not typed.Constant:
        return False
    if node.kind == "statement" and _is_in_branch_before(step, later) and not code.loop_around(step):
        return starts_anew
    variable = forms.variable_in(node.target)
    is_setting = (
        node.kind == "declaration" and variable and variable.is_global and code.rules.SCOPING.has_locals
    )
    return bool(is_setting) or is_placeholder(node.value) or starts_anew or not is_straight


def _has_neglected_twin(code: Passage, target: typed.Expression) -> bool:
    """Tells whether some variable of its type is declared, and never given the input that it waits for."""
    only_writes = (writes[0].node for writes in code.assignments_to.values() if len(writes) == 1)
    return any(write.target.type == target.type and is_placeholder(write.value) for write in only_writes)


LINT = OverwrittenValue()
