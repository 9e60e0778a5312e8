"""Finds a loop whose passes leave its condition as it was, so that it cannot end.

while (count <= 10) { total = total + count; }
"""

from collections.abc import Container, Iterator

from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.changes import Changes, keys_in
from lotus_lang.flow.conditions import is_possible
from lotus_lang.flow.graph import Step, StepKind
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.linting.doubts import Suspicion, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import never_starts
from lotus_lang.program import typed
from lotus_lang.program.operations import VARYING
from lotus_lang.program.symbols import Key


class UnchangingCondition(LogicLint):
    CODE = "unchanging-condition"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            if loop.node.is_counted or not loop.repeats or (loop.counter and loop.counter.is_regular):
                continue
            # An empty loop has a lint of its own, and a constant condition is on purpose.
            if len(loop.steps) == 1 or type(loop.node.condition) is typed.Constant:
                continue
            found = self._stuck(code, loop) or self._kept_true(code, loop) or self._skipped(code, loop)
            if found and not never_starts(loop):
                yield found

    def _stuck(self, code: Passage, loop: LoopFacts) -> Suspicion | None:
        """Nothing that decides whether the loop goes on can change after the first pass."""
        condition, changes = loop.node.condition, loop.changes
        guards = [test for jump in loop.jumps for test in _tests_over(loop, jump)]
        flags = {key: deciding for key in keys_in(condition) if (deciding := _flag_sources(loop, key))}
        names = _names(code, condition, but_for=flags)
        if not (names and changes.keeps(condition, but_for=flags)):
            return None
        deciding = [*guards, *(node for sources in flags.values() for node in sources)]
        if not (loop.exits or flags):
            deciding = []
        elif not all(map(changes.keeps, deciding)):
            return None
        key = "unchanging-condition.after-first" if deciding else "unchanging-condition.message"
        text, hint = message(key, names=names), message("unchanging-condition.hint")
        found = self.diagnostic(code.at(condition), text, hint)
        return unless_calls_write(code, changes.calling, keys_in(condition, *deciding), found)

    def _kept_true(self, code: Passage, loop: LoopFacts) -> Suspicion | None:
        """Its one variable is only ever given a constant that satisfies the condition, as by `i = +1`."""
        condition, variables = loop.node.condition, forms.variables_in(loop.node.condition)
        writes = loop.changes.writes.get(variables[0].key) if len(variables) == 1 else None
        if loop.exits or not writes or not all(_satisfies(step, condition) for step in writes):
            return None
        write = writes[0].node
        assert isinstance(write, typed.Assign)
        text = message(
            "unchanging-condition.kept-true", name=variables[0].name, value=code.quote(write.value)
        )
        label = code.label(write, message("unchanging-condition.given-here"))
        found = self.diagnostic(code.at(condition), text, message("unchanging-condition.hint"), label)
        return unless_calls_write(code, loop.changes.calling, [variables[0].key], found)

    def _skipped(self, code: Passage, loop: LoopFacts) -> Suspicion | None:
        """One way out of an `if` skips the change, and so is taken again on every later pass."""
        condition = loop.node.condition
        before = _straight_from(code, loop.test.next)
        choice, test = before[-1], before[-1].node
        if choice is loop.test or choice.number not in loop.numbers or not isinstance(test, typed.Expression):
            return None
        if set(keys_in(test)).isdisjoint(loop.changes.writes):
            return None
        for holds, target in ((False, choice.if_false), (True, choice.next)):
            after = _straight_from(code, target)
            changes = Changes(code.body, code.summaries, [*before, *after])
            is_cycle = after[-1] is loop.test and all(step.number in loop.numbers for step in after)
            if not (is_cycle and changes.keeps(condition) and changes.keeps(test)):
                continue
            if is_possible([(condition, True), (test, holds)]):
                key = (
                    "unchanging-condition.skipped-if-true"
                    if holds
                    else "unchanging-condition.skipped-if-false"
                )
                text = message(key, test=code.quote(test), names=_names(code, condition))
                hint = message("unchanging-condition.skipped-hint")
                found = self.diagnostic(code.at(condition), text, hint, is_guess=True)
                return unless_calls_write(code, changes.calling, keys_in(condition, test), found)
        return None


def _names(code: Passage, condition: typed.Expression, but_for: Container[object] = ()) -> str:
    """Lists its variables and fields for a message. An array is named only if nothing else is there."""
    places = [place for place in _places(condition) if forms.form(place) not in but_for]
    scalars = [place for place in places if place.type.kind != "array"]
    return ", ".join(dict.fromkeys(map(code.quote, scalars or places)))


def _places(node: typed.Expression) -> list[typed.Expression]:
    if isinstance(node, (typed.Load, typed.Member)):
        return [node]
    return [place for operand in typed.operands(node) for place in _places(operand)]


def _tests_over(loop: LoopFacts, step: Step) -> list[typed.Expression]:
    return [guard.condition for guard in loop.guards_of(step)]


def _flag_sources(loop: LoopFacts, variable: Key) -> list[typed.Expression]:
    """Gives the tests and values that decide a variable, if the loop assigns it only under a test."""
    sources: list[typed.Expression] = []
    for step in loop.changes.writes.get(variable, ()):
        tests = _tests_over(loop, step)
        if not (tests and type(step.node) is typed.Assign and type(step.node.target) is typed.Load):
            return []
        sources += [*tests, step.node.value]
    return sources


def _satisfies(write: Step, condition: typed.Expression) -> bool:
    node = write.node
    if not (type(node) is typed.Assign and type(node.value) is typed.Constant):
        return False
    given = node.value.value
    result = forms.evaluated(condition, lambda _: given) if type(node.target) is typed.Load else VARYING
    return result is not VARYING and bool(result)


def _straight_from(code: Passage, number: int | None) -> list[Step]:
    """Gives the steps from one up to the next test, or to the end."""
    steps: list[Step] = []
    while number is not None:
        steps.append(code.graph.steps[number])
        number = None if steps[-1].kind is StepKind.TEST else steps[-1].next
    return steps


LINT = UnchangingCondition()
