"""Finds a sum, a count or a record that its own loop starts again on every pass.

for (i, 1, 3, 1) { total = 0; total += i; }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.graph import Step
from lotus_lang.flow.liveness import is_live_after
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.linting.doubts import Suspicion, unless_calls_read
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._values import is_placeholder
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key


class ResetInLoop(LogicLint):
    CODE = "reset-in-loop"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for step, node, _ in code.assignments if code.loops else ():
            if not (step.guard and type(node.value) is typed.Constant and type(node.target) is typed.Load):
                continue
            loop, variable = code.loop_around(step), node.target.symbol
            if not (loop and loop.repeats and loop.is_on_every_pass(step)):
                continue
            gathering = [write for write in loop.changes.writes[variable.key] if write is not step]
            if not gathering or not _only_gathers(code, loop, gathering, variable.key):
                continue
            if _is_tested(code, loop, variable.key):
                # Where a pass works a value out and the test judges it, starting again is the point.
                is_lost = (
                    is_placeholder(node.value) and len(gathering) == 1 and _adds_constant(loop, gathering[0])
                )
            else:
                is_lost = _spans_passes(loop, gathering) and is_live_after(
                    code.body, code.summaries, loop.test, variable
                )
            if is_lost:
                key = "reset-in-loop.message" if node.kind == "statement" else "reset-in-loop.declared"
                text, hint = message(key, name=variable.name), message("reset-in-loop.hint")
                found = self.diagnostic(code.at(node.target), text, hint)
                yield unless_calls_read(code, loop.changes.calling, [variable.key], found)


def _is_tested(code: Passage, loop: LoopFacts, variable: Key) -> bool:
    return variable in code.effects_of(loop.test).reads


def _only_gathers(code: Passage, loop: LoopFacts, writes: list[Step], variable: Key) -> bool:
    """Tells whether each write builds on the variable's value, and nothing else in a pass uses that."""
    readers = {loop.test}
    for write in writes:
        if code.updates(write, variable):
            readers.add(write)
        elif (test := _record_test(write)) and test is not loop.test:
            readers.add(test)
        else:
            return False
    return all(read in readers for read in code.reads[variable] if read.number in loop.numbers)


def _record_test(write: Step) -> Step | None:
    """Gives the test of `if (x > best) { best = x; }`."""
    node, test = write.node, write.guard.test if write.guard else None
    if not (test and isinstance(test.node, typed.Expression) and type(node) is typed.Assign):
        return None
    comparison = forms.comparison_in(test.node)
    sides = {forms.form(forms.unconverted(side)) for side in comparison.operands} if comparison else None
    return test if sides == {forms.form(node.target), forms.form(forms.unconverted(node.value))} else None


def _adds_constant(loop: LoopFacts, write: Step) -> bool:
    added = forms.increment(write.node)
    return bool(added and type(added.amount) is typed.Constant and loop.is_on_every_pass(write))


def _spans_passes(loop: LoopFacts, writes: list[Step]) -> bool:
    """A loop that tries again until it succeeds wants only what its last pass has gathered."""
    if loop.counter and loop.counter.is_regular and not loop.exits:
        return True
    inner_tests = (guard.test for write in writes for guard in loop.guards_of(write))
    return len(writes) == 1 and not any(_is_loop_test(loop, test) for test in inner_tests)


def _is_loop_test(loop: LoopFacts, test: Step) -> bool:
    return any(step.number > test.number and test.number in step.successors for step in loop.steps)


LINT = ResetInLoop()
