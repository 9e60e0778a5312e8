"""Finds a sum, a count or a record that its own loop starts again on every pass.

for (i, 1, 3, 1) { total = 0; total += i; }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.graph import Step
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.flow.moments import Moment
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.doubts import Suspicion, unless_calls_read
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._values import is_placeholder, is_read_after, is_wanted_after
from lotus_lang.program import typed
from lotus_lang.program.operations import VARYING
from lotus_lang.program.symbols import Symbol


class ResetInLoop(LogicLint):
    CODE = "reset-in-loop"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for start in code.assignments if code.loops else ():
            step, node, is_update = start
            if is_update or not step.guard or not (variable := start.variable):
                continue
            loop = code.loop_around(step)
            if (
                loop
                and _restarts(loop, start, variable)
                and _Gathering(code, loop, start, variable).is_lost()
            ):
                key = "reset-in-loop.message" if node.kind == "statement" else "reset-in-loop.declared"
                text, hint = message(key, name=variable.name), message("reset-in-loop.hint")
                found = self.diagnostic(code.at(node.target), text, hint)
                yield unless_calls_read(code, loop.changes.calling, [variable.key], found)


def _restarts(loop: LoopFacts, start: Assignment, variable: Symbol) -> bool:
    """Tells whether every pass gives the same value to a variable that the loop also changes."""
    if not loop.repeats or len(loop.changes.writes[variable.key]) == 1:
        return False
    return loop.changes.keeps(start.node.value) and loop.is_on_every_pass(start.step)


class _Gathering:
    """What else a loop does with a variable that it starts again on every pass."""

    def __init__(self, code: Passage, loop: LoopFacts, start: Assignment, variable: Symbol) -> None:
        self._code = code
        self._loop = loop
        self._start = start.node.value
        self._variable = variable
        self._writes = [write for write in loop.changes.writes[variable.key] if write is not start.step]
        self._reads = [read for read in code.reads[variable.key] if read.number in loop.numbers]

    def is_lost(self) -> bool:
        if self._loop.test in self._reads:
            # Where a pass works a value out and the test judges it, starting again is the point.
            return is_placeholder(self._start) and self._counts_passes() and not self._has_known_outcome()
        builders = [self._builder(write) for write in self._writes]
        if None in builders or not self._spans_passes(is_record=builders != self._writes):
            return False
        if uses := [read for read in self._reads if read not in builders]:
            return self._is_running_total(uses)
        return is_wanted_after(self._code, self._loop, self._variable)

    def _counts_passes(self) -> bool:
        first, *others = self._writes
        added = forms.increment(first.node)
        is_steady = added is not None and type(added.amount) is typed.Constant
        return is_steady and not others and self._loop.is_on_every_pass(first)

    def _has_known_outcome(self) -> bool:
        """Then the loop either never ends, which has a lint of its own, or has no second pass."""
        after_pass = Moment(self._code.body, self._code.summaries, self._loop.last_steps)
        return not self._loop.exits and after_pass.constant(self._loop.node.condition) is not VARYING

    def _builder(self, write: Step) -> Step | None:
        """Gives the step at which a write builds on the variable's value, if that has no other use there."""
        if not self._code.updates(write, self._variable.key):
            return self._record_test(write)
        is_passed_on = self._variable in forms.variables_in(*self._code.effects_of(write).calls)
        return None if is_passed_on else write

    def _record_test(self, write: Step) -> Step | None:
        """Gives the test of `if (x > best) { best = x; }`."""
        node, guard = write.node, write.guard
        comparison = forms.comparison_in(guard.condition) if guard else None
        if not (guard and comparison and type(node) is typed.Assign):
            return None
        # A search in each pass may be after what it notes beside the record, such as where that is.
        if self._is_in_inner_loop(write) and sum(step.guard is guard for step in self._loop.steps) > 1:
            return None
        compared = {forms.form(forms.unconverted(side)) for side in comparison.operands}
        assigned = {forms.form(node.target), forms.form(forms.unconverted(node.value))}
        return guard.test if compared == assigned else None

    def _spans_passes(self, is_record: bool) -> bool:
        """A loop that tries again until it succeeds wants only what its last pass has gathered."""
        counter = self._loop.counter
        if counter and counter.is_regular and not self._loop.exits:
            return is_record or type(self._start) is typed.Constant
        return self._is_once_a_pass() and (is_record or is_placeholder(self._start))

    def _is_running_total(self, uses: list[Step]) -> bool:
        """Tells whether it is only shown as it grows, and then used when the loop is over."""
        is_only_shown = all(self._code.effects_of(use).uses_console for use in uses)
        is_simple = is_only_shown and self._is_once_a_pass() and is_placeholder(self._start)
        return is_simple and is_read_after(self._code, self._loop, self._variable)

    def _is_once_a_pass(self) -> bool:
        return len(self._writes) == 1 and not self._is_in_inner_loop(self._writes[0])

    def _is_in_inner_loop(self, step: Step) -> bool:
        return self._code.loop_around(step) is not self._loop


LINT = ResetInLoop()
