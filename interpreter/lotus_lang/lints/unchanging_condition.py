"""Finds a loop whose passes leave its condition as it was, so that it cannot end.

while (count <= 10) { total = total + count; }
"""

from collections.abc import Container, Iterator

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.changes import Changes, keys_in, measured_array
from lotus_lang.flow.conditions import is_possible
from lotus_lang.flow.graph import Step, StepKind
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.flow.moments import Moment
from lotus_lang.linting.doubts import Suspicion, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import failing_part
from lotus_lang.program import typed
from lotus_lang.program.operations import VARYING
from lotus_lang.program.symbols import Key


class UnchangingCondition(LogicLint):
    CODE = "unchanging-condition"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in filter(_is_suspect, code.loops):
            found = self._stuck(code, loop) or self._kept_true(code, loop) or self._skipped(code, loop)
            if found and not failing_part(loop):
                yield found

    def _stuck(self, code: Passage, loop: LoopFacts) -> Suspicion | None:
        """Nothing that decides whether the loop goes on can change after the first pass."""
        condition, changes = loop.node.condition, loop.changes
        flags = [key for key in keys_in(condition) if loop.guarded_assignments(key)]
        if not changes.keeps(condition, but_for=flags):
            return None
        deciding = _deciding(loop, flags)
        names = _names(code, condition, but_for=flags) or _names(code, *deciding)
        if not (names and all(map(changes.keeps, deciding))):
            return None
        key = "unchanging-condition.after-first" if deciding else "unchanging-condition.message"
        text, hint = message(key, names=names), message("unchanging-condition.hint")
        found = self.diagnostic(code.at(condition), text, hint)
        return unless_calls_write(code, changes.calling, keys_in(condition, *deciding), found)

    def _kept_true(self, code: Passage, loop: LoopFacts) -> Suspicion | None:
        """It gives its variable values that satisfy the condition, as by `i = +1`, or sets it back."""
        condition = loop.node.condition
        for variable in () if loop.exits else forms.variables_in(condition):
            writes = loop.changes.writes.get(variable.key, [])
            given = {step: node for step in writes if (node := _constant_assignment(step))}
            if not given:
                continue
            if len(given) == len(writes) and all(_satisfies(node, condition) for node in given.values()):
                text = message("unchanging-condition.kept-true", name=variable.name)
                hint = message("unchanging-condition.hint")
            elif any(map(loop.is_on_every_pass, given)) and _holds_after_each_pass(code, loop):
                text = message("unchanging-condition.set-back", name=variable.name)
                hint = message("unchanging-condition.set-back-hint", name=variable.name)
            else:
                continue
            label = code.label(next(iter(given.values())), message("unchanging-condition.given-here"))
            found = self.diagnostic(code.header(loop), text, hint, label)
            return unless_calls_write(code, loop.changes.calling, [variable.key], found)
        return None

    def _skipped(self, code: Passage, loop: LoopFacts) -> Suspicion | None:
        """One way out of an `if` skips the change, and so is taken again on every later pass."""
        condition = loop.node.condition
        before = _straight_from(code, loop.test.next)
        choice = before[-1]
        if choice is loop.test:
            return None
        test = choice.condition
        # A test of what the loop leaves alone is a setting, which may well be the same on every run.
        if set(keys_in(test)).isdisjoint(loop.changes.writes):
            return None
        for holds, target in ((False, choice.if_false), (True, choice.next)):
            after = _straight_from(code, target)
            if after[-1] is not loop.test:
                continue
            changes = Changes(code.body, code.summaries, [*before, *after])
            if all(map(changes.keeps, (condition, test))) and is_possible([(condition, True), (test, holds)]):
                text, hint = _when(code, condition, test, holds), message("unchanging-condition.skipped-hint")
                found = self.diagnostic(code.at(condition), text, hint, is_guess=True)
                return unless_calls_write(code, changes.calling, keys_in(condition, test), found)
        return None


def _is_suspect(loop: LoopFacts) -> bool:
    if loop.counter and loop.counter.is_regular:
        return False
    # An empty loop and one that cannot repeat have lints of their own. A constant condition is on purpose.
    return len(loop.steps) > 1 and loop.repeats and type(loop.node.condition) is not typed.Constant


def _deciding(loop: LoopFacts, flags: list[Key]) -> list[typed.Expression]:
    """Gives the tests and values that decide whether a pass leaves the loop, or sets one of its flags."""
    settings = {step: node for flag in flags for step, node in loop.guarded_assignments(flag).items()}
    if not (loop.exits or settings):
        return []
    tests = [guard.condition for step in (*loop.jumps, *settings) for guard in loop.guards_of(step)]
    return tests + [node.value for node in settings.values()]


def _names(code: Passage, *tests: typed.Expression, but_for: Container[object] = ()) -> str:
    """Lists their variables and fields for a message. An array is named only if nothing else is there."""
    places = [place for test in tests for place in _places(test) if forms.form(place) not in but_for]
    scalars = [place for place in places if place.type.kind != "array" and not measured_array(place)]
    names = (
        place.symbol.name if type(place) is typed.Load else code.quote(place) for place in scalars or places
    )
    return ", ".join(dict.fromkeys(names))


def _places(node: typed.Expression) -> list[typed.Expression]:
    if isinstance(node, (typed.Load, typed.Member)) or measured_array(node):
        return [node]
    return [place for operand in typed.operands(node) for place in _places(operand)]


def _constant_assignment(step: Step) -> typed.Assign | None:
    match step.node:
        case typed.Assign(target=typed.Load(), value=typed.Constant()) as node:
            return node
    return None


def _satisfies(write: typed.Assign, condition: typed.Expression) -> bool:
    def value_of(leaf: typed.Expression) -> object:
        return forms.evaluated(write.value, value_of) if forms.is_target(leaf, write) else VARYING

    return _is_true(forms.evaluated(condition, value_of))


def _holds_after_each_pass(code: Passage, loop: LoopFacts) -> bool:
    return _is_true(Moment(code.body, code.summaries, loop.last_steps).constant(loop.node.condition))


def _is_true(value: object) -> bool:
    return value is not VARYING and bool(value)


def _when(code: Passage, condition: typed.Expression, test: typed.Expression, holds: bool) -> Message:
    key = "unchanging-condition.skipped-if-true" if holds else "unchanging-condition.skipped-if-false"
    return message(key, test=code.quote(test), names=_names(code, condition))


def _straight_from(code: Passage, number: int | None) -> list[Step]:
    """Gives the steps from one up to the next test, or to the end."""
    steps: list[Step] = []
    while number is not None:
        steps.append(code.graph.steps[number])
        number = None if steps[-1].kind is StepKind.TEST else steps[-1].next
    return steps


LINT = UnchangingCondition()
