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
from lotus_lang.lints._values import is_blank, is_placeholder
from lotus_lang.lints.broken_swap import broken_swaps
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key, Symbol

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
        for assignment in _suspects(code):
            if assignment.variable:
                yield from self._in_variable(code, assignment, assignment.variable)
            elif replacement := _replacement_of_part(code, assignment):
                yield from self._lost(code, assignment, replacement)

    def _in_variable(self, code: Passage, lost: Assignment, variable: Symbol) -> Iterator[Suspicion]:
        ahead = _unread_until_replaced(code, lost.step, variable.key)
        others = code.assignments_to[variable.key]
        replacement = next((other for other in others if other.step in ahead and other is not lost), None)
        if replacement and not _is_harmless(code, lost, variable, replacement):
            for found in self._lost(code, lost, replacement):
                yield unless_calls_read(code, map(code.effects_of, ahead), [variable.key], found)

    def _lost(self, code: Passage, lost: Assignment, replacement: Assignment) -> Iterator[Diagnostic]:
        if _has_own_lint(code, replacement.node):
            return
        name, is_input = code.quote(lost.node.target), forms.is_input(lost.node.value)
        text = message("overwritten-value.input" if is_input else "overwritten-value.message", name=name)
        is_in_branch = _is_in_branch_before(code, lost.step, replacement.step)
        hint = message("overwritten-value.branch-hint" if is_in_branch else "overwritten-value.hint")
        label = code.label(replacement.node.target, message("overwritten-value.replaced-here", name=name))
        yield self.diagnostic(code.at(lost.node.target), text, hint, label, is_guess=is_input)


def _suspects(code: Passage) -> Iterator[Assignment]:
    """Most values are read before the next write in the text, which spares them a search."""
    for key, assignments in code.assignments_to.items():
        for first, second in pairwise(assignments):
            if second.is_update or not _is_meant_for_use(code, first):
                continue
            if not any(first.step.number < read.number <= second.step.number for read in code.reads[key]):
                yield first


def _is_meant_for_use(code: Passage, assignment: Assignment) -> bool:
    step, node, _ = assignment
    effects, variable = code.effects_of(step), assignment.variable
    # A result may be stored only to make the call, and a variable that nothing reads has a lint of its own.
    if effects.calls or effects.resizes or (variable and not code.reads[variable.key]):
        return False
    if is_placeholder(node.value):
        return bool(variable and step.guard)
    return not node.target.type.is_container and not forms.is_self_assignment(node)


def _has_own_lint(code: Passage, replacement: typed.Assign) -> bool:
    is_copy = forms.is_place(forms.unconverted(replacement.value))
    return is_copy and any(swap.loss is replacement for swap in broken_swaps(code))


def _unread_until_replaced(code: Passage, step: Step, key: Key) -> set[Step]:
    """Gives the steps from one up to the next writes, or none if some path has a read or no write."""
    graph, ahead = code.graph, set()
    for later in graph.search(graph.after(step), graph.after, lambda at: key in code.effects_of(at).assigns):
        if later is graph.end or key in code.effects_of(later).reads:
            return set()
        ahead.add(later)
    return ahead


def _replacement_of_part(code: Passage, lost: Assignment) -> Assignment | None:
    """Finds the same element or field among the plain assignments that follow."""
    named = keys_in(lost.node.target)
    for later in code.in_a_row(lost.step, _MOST_STEPS):
        if later.is_update or _reads_container(later.node):
            break
        if forms.are_alike(later.node.target, lost.node.target):
            return later
        if not code.effects_of(later.step).assigns.isdisjoint(named):
            break
    return None


def _reads_container(node: typed.Assign) -> bool:
    """Any array counts, as it may be the same one by another name."""
    positions = (part.position for part in typed.walk(node.target) if type(part) is typed.Element)
    return any(variable.type.is_container for variable in forms.variables_in(node.value, *positions))


def _is_in_branch_before(code: Passage, step: Step, other: Step) -> bool:
    """Tells whether a step is in a branch of the block that another one is in."""
    is_in_same_loop = code.loop_around(step) is code.loop_around(other)
    return is_in_same_loop and any(guard.test.guard is other.guard for guard in step.guards)


def _is_harmless(code: Passage, lost: Assignment, variable: Symbol, following: Assignment) -> bool:
    """Tells whether it only gives a variable something to start with, or tidies up after its last use."""
    (step, node, is_update), (later, replacement, _) = lost, following
    if forms.is_input(node.value):
        # Input is also read to pause, or to skip it.
        return _starts_anew(code, replacement) and not _has_neglected_twin(code, variable)
    if type(node.value) is not typed.Constant and not is_update:
        return False
    if _starts_anew(code, replacement):
        return True
    is_straight = later.guard is step.guard
    if is_update:
        return is_placeholder(replacement.value) or not is_straight
    if _is_in_branch_before(code, step, later) and not code.loop_around(step):
        return False
    return _is_setting(code, node, variable) or is_placeholder(node.value) or not is_straight


def _starts_anew(code: Passage, node: typed.Assign) -> bool:
    return node.kind != "statement" or forms.is_input(node.value) or code.starts_loop(node)


def _is_setting(code: Passage, node: typed.Assign, variable: Symbol) -> bool:
    """A global's first value is a default, which the entry point is free to replace."""
    return node.kind == "declaration" and variable.is_global and code.rules.SCOPING.has_locals


def _has_neglected_twin(code: Passage, variable: Symbol) -> bool:
    """Tells whether some variable of its type is declared, and never given the input that it waits for."""
    only_writes = (writes[0].node for writes in code.assignments_to.values() if len(writes) == 1)
    return any(write.target.type == variable.type and is_blank(write.value) for write in only_writes)


LINT = OverwrittenValue()
