"""Finds a loop that starts where an earlier run of a loop has ended, as its counter was not set back.

While (i < 4) Begin Input(v[i]); i = i + 1; End
While (i < 4) Begin Outputln(v[i]); i = i + 1; End
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Label, message
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.conditions import is_possible
from lotus_lang.flow.earlier_tests import settled_before
from lotus_lang.flow.loops import LoopCounter, LoopFacts
from lotus_lang.linting.doubts import Suspicion, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage


class SpentCounter(LogicLint):
    CODE = "spent-counter"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops if len(code.loops) > 1 else ():
            counter = loop.counter
            if counter and (found := self._after(code, loop, counter) or self._inside(code, loop, counter)):
                yield found

    def _after(self, code: Passage, loop: LoopFacts, counter: LoopCounter) -> Suspicion | None:
        name = counter.variable.symbol.name
        for guard in settled_before(code.body, loop.test):
            earlier = next((other for other in code.loops if other.test is guard.test), None)
            if not earlier or guard.holds or counter.variable.symbol.key not in earlier.changes.writes:
                continue
            # A loop for what is left over, after one that goes by larger steps, may have nothing left.
            is_same_course = earlier.counter and earlier.counter.by == counter.by
            if is_same_course and not is_possible([(loop.node.condition, True), (guard.condition, False)]):
                label = Label(*code.header(earlier), message("spent-counter.used-here", name=name))
                text, hint = (
                    message("spent-counter.message", name=name),
                    message("spent-counter.hint", name=name),
                )
                return self.diagnostic(code.header(loop), text, hint, (label,))
        return None

    def _inside(self, code: Passage, loop: LoopFacts, counter: LoopCounter) -> Suspicion | None:
        outer, variable = code.loop_around(loop.test, but_for=loop), counter.variable.symbol
        if not (outer and outer.repeats and outer.is_on_every_pass(loop.test)) or loop.exits:
            return None
        if outer.changes.writes[variable.key] != loop.changes.writes[variable.key]:
            return None
        if not outer.changes.keeps(loop.written(counter.limit)):
            return None
        text = message("spent-counter.nested", name=variable.name)
        found = self.diagnostic(code.header(loop), text, message("spent-counter.hint", name=variable.name))
        relied_on = keys_in(counter.variable, loop.written(counter.limit))
        return unless_calls_write(code, outer.changes.calling, relied_on, found)


LINT = SpentCounter()
