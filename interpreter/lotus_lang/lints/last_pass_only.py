"""Finds a total that each pass of a loop replaces, where it was meant to be added to.

Only its name tells it from a variable that is there to keep the latest value.

    for (i, 0, size(prices) - 1, 1) { total = prices[i]; }
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.graph import Step
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.doubts import Suspicion, provided, unless_calls_read
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._values import has_word, is_wanted_after
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol

_TOTALS = frozenset(
    (
        "soma",
        "somatorio",
        "total",
        "acumulador",
        "fatorial",
        "suma",
        "razem",
        "iloczyn",
        "silnia",
        "sum",
        "factorial",
    )
)


class LastPassOnly(LogicLint):
    CODE = "last-pass-only"
    SEVERITY = "information"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for assignment in code.assignments if code.loops else ():
            step, node, is_update = assignment
            if is_update or not step.guard or not (variable := assignment.variable):
                continue
            loop = code.loop_around(step)
            if not (loop and _keeps_only_last(code, loop, step, variable)):
                continue
            if _was_meant_to_gather(code, loop, assignment, variable):
                text = message("last-pass-only.message", name=variable.name)
                hint = message("last-pass-only.hint", name=variable.name)
                found = self.diagnostic(code.at(node), text, hint)
                # A function may keep the running total.
                checked = provided(partial(_are_pure, code.effects_of(step).calls), found)
                yield unless_calls_read(code, loop.changes.calling, [variable.key], checked)


def _keeps_only_last(code: Passage, loop: LoopFacts, step: Step, variable: Symbol) -> bool:
    if loop.exits or len(loop.changes.writes[variable.key]) > 1:
        return False
    is_read_inside = any(read.number in loop.numbers for read in code.reads[variable.key])
    return not is_read_inside and loop.is_on_every_pass(step)


def _was_meant_to_gather(code: Passage, loop: LoopFacts, assignment: Assignment, variable: Symbol) -> bool:
    step, node, _ = assignment
    if not has_word(variable.name, _TOTALS) or forms.is_input(node.value) or loop.changes.keeps(node.value):
        return False
    sources = code.effects_of(step).reads - code.effects_of(loop.test).reads
    is_gathered = any(_gathers(loop, write) for key in sources for write in loop.changes.writes.get(key, ()))
    return not is_gathered and is_wanted_after(code, loop, variable)


def _gathers(loop: LoopFacts, write: Step) -> bool:
    """Tells whether it builds up a sum, a count or a product, and does not just number the passes."""
    if added := forms.increment(write.node):
        return type(added.amount) is not typed.Constant or not loop.is_on_every_pass(write)
    return forms.is_scaling(write.node)


def _are_pure(calls: list[typed.Call], file: CheckedFile) -> bool:
    return all(file.flow.summaries.is_pure(call.function) for call in calls)


LINT = LastPassOnly()
