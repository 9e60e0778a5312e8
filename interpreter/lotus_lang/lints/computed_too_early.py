"""Finds a result that is worked out before its data is there, as if it were a formula in a spreadsheet.

Area = Base * Altura;
Entrada(Base, Altura);
Imprimir(Area);
"""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.effects import Effects
from lotus_lang.flow.graph import Step
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.doubts import Suspicion, provided, unless_calls_read, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._values import is_blank, is_factor
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, Symbol


class _Wait(NamedTuple):
    """The stretch in which a variable is blank, up to the assignment that brings its data."""

    operand: Symbol
    blank: Assignment
    arrival: Assignment


class ComputedTooEarly(LogicLint):
    CODE = "computed-too-early"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        reported: set[Step] = set()
        for wait, step in _reads_while_blank(code):
            node = step.node
            if step in reported or type(node) is not typed.Assign or type(node.target) is not typed.Load:
                continue
            if _needs_data(wait, node.value) and _is_stale(code, wait, step, node.target.symbol):
                reported.add(step)
                yield self._too_early(code, wait, step, node, node.target.symbol)
        blanks = _only_declared(code) if code.calls else set()
        for early in code.assignments if blanks else ():
            if early.step not in reported and not early.is_update and early.variable:
                yield from self._before_call(code, early, early.variable, blanks)

    def _before_call(
        self, code: Passage, early: Assignment, result: Symbol, all_blanks: set[Key]
    ) -> Iterator[Suspicion]:
        """Finds the same where a function reads the input."""
        step, node, _ = early
        blanks = all_blanks & code.effects_of(step).reads
        if not blanks or forms.variable_in(node.value):
            return
        later = ((other, call) for other, call in code.calls if other.number > step.number)
        arrival, call = next(later, (step, None))
        if not (
            call and _is_used_only_after(code, step, arrival, result.key) and arrival.guard is step.guard
        ):
            return
        for operand in sorted(blanks):
            if code.before(step).source(operand):
                text = message("computed-too-early.message", name=result.name, operand=operand.name)
                hint = message("computed-too-early.hint", operand=operand.name)
                label = code.label(call, message("computed-too-early.arrives-here", operand=operand.name))
                found = self.diagnostic(
                    code.at(node.target, until=node.value), text, hint, label, is_guess=True
                )
                yield provided(partial(_only_brings, code.effects_of(arrival), operand, result.key), found)
                return

    def _too_early(
        self, code: Passage, wait: _Wait, step: Step, node: typed.Assign, result: Symbol
    ) -> Suspicion:
        operand, (arrival, given, _) = wait.operand.name, wait.arrival
        is_size = forms.opcode_of(node.value) is Opcode.NEW_ARRAY
        key = "computed-too-early.size" if is_size else "computed-too-early.message"
        text = message(key, name=result.name, operand=operand)
        hint = message("computed-too-early.hint", operand=operand)
        label = code.label(given.target, message("computed-too-early.arrives-here", operand=operand))
        at = code.at(node.target, until=None if is_size else node.value)
        found = self.diagnostic(at, text, hint, label, is_guess=not forms.is_input(given.value))
        effects = list(map(code.effects_of, code.graph.steps))
        unused = unless_calls_read(code, effects[step.number : arrival.number], [result.key], found)
        # A call may work the result out again, but cannot give an array another size.
        later = [] if is_size else effects[arrival.number :]
        return unless_calls_write(code, later, [result.key], unused)


def _only_declared(code: Passage) -> set[Key]:
    """Gives the variables that the passage declares without a value, and never assigns."""
    everyone = code.assignments_to.items()
    return {key for key, writes in everyone if len(writes) == 1 and writes[0].node.kind == "default"}


def _only_brings(call: Effects, operand: Key, result: Key, file: CheckedFile) -> bool:
    """Tells whether a call reads input into the operand, and no function has to do with the result."""
    summaries = file.flow.summaries
    if file.unsound or summaries.may_read_unseen(call, result) or summaries.any_function_may_write(result):
        return False
    return summaries.may_write_unseen(call, operand) and summaries.uses_console(call.calls[0].function)


def _reads_while_blank(code: Passage) -> Iterator[tuple[_Wait, Step]]:
    for key, assignments in list(code.assignments_to.items()):
        for blank, arrival in pairwise(assignments):
            if not (blank.variable and is_blank(blank.node.value)) or is_blank(arrival.node.value):
                continue
            for read in code.reads[key]:
                if blank.step.number < read.number < arrival.step.number:
                    yield _Wait(blank.variable, blank, arrival), read


def _needs_data(wait: _Wait, value: typed.Expression) -> bool:
    """A copy of a counter's start, or a limit that is made from it, is taken early on purpose."""
    is_copy, was_given_nothing = forms.variable_in(value) is not None, wait.blank.node.kind == "default"
    if forms.is_input(wait.arrival.node.value):
        return was_given_nothing or not is_copy
    # An index that was given nothing picks the first element.
    positions = (part.position for part in typed.walk(value) if type(part) is typed.Element)
    if wait.operand in forms.variables_in(*positions):
        return False
    return (was_given_nothing and not is_copy) or is_factor(wait.operand, value)


def _is_stale(code: Passage, wait: _Wait, step: Step, result: Symbol) -> bool:
    arrival = wait.arrival.step
    if result.kind == "hidden" or code.updates(step, result.key):
        return False
    if not _is_used_only_after(code, step, arrival, result.key):
        return False
    # `before = now; read(now); write(now - before);` keeps the old value on purpose.
    is_copy = type(step.node) is typed.Assign and forms.variable_in(step.node.value) is not None
    if is_copy and code.reads[result.key][0] in code.reads[wait.operand.key]:
        return False
    leads_to_arrival = step.guard is None or step.guard in arrival.guards
    return leads_to_arrival and code.before(step).source(wait.operand.key) is wait.blank.node


def _is_used_only_after(code: Passage, step: Step, arrival: Step, result: Key) -> bool:
    """Tells whether the result is first read when the data has come, and is not worked out again."""
    first_read = next((read for read in code.reads[result] if read.number > step.number), None)
    if first_read is None or first_read.number <= arrival.number:
        return False
    later = (code.effects_of(write) for write in code.writes[result] if write.number > step.number)
    return not any(result in effects.assigns or result in effects.resizes for effects in later)


LINT = ComputedTooEarly()
