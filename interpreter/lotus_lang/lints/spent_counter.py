"""Finds a loop that starts where an earlier run of a loop has ended, as its counter was not set back.

While (i < 4) Begin Input(v[i]); i = i + 1; End
While (i < 4) Begin Outputln(v[i]); i = i + 1; End
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Label, message
from lotus_lang.flow import forms
from lotus_lang.flow.changes import Changes, keys_in
from lotus_lang.flow.conditions import is_possible
from lotus_lang.flow.loops import LoopCounter, LoopFacts
from lotus_lang.linting.doubts import Suspicion, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed


class SpentCounter(LogicLint):
    CODE = "spent-counter"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops if len(code.loops) > 1 else ():
            counter = loop.counter
            # One that moves away has a lint of its own.
            if counter is None or counter.moves_away:
                continue
            if found := self._after(code, loop, counter) or self._inside(code, loop, counter):
                yield found

    def _after(self, code: Passage, loop: LoopFacts, counter: LoopCounter) -> Suspicion | None:
        earlier = _last_to_count(code, loop, counter)
        if not (earlier and earlier.counter and _uses_up(earlier, earlier.counter, loop, counter)):
            return None
        since = code.graph.steps[earlier.test.number - len(earlier.node.first) : loop.test.number]
        changes, limit = Changes(code.body, code.summaries, since), loop.written(counter.limit)
        if not changes.keeps(limit):
            return None
        name = counter.variable.symbol.name
        text, hint = message("spent-counter.message", name=name), message("spent-counter.hint", name=name)
        label = Label(*code.header(earlier), message("spent-counter.used-here", name=name))
        found = self.diagnostic(code.header(loop), text, hint, (label,))
        return unless_calls_write(code, changes.calling, keys_in(counter.variable, limit), found)

    def _inside(self, code: Passage, loop: LoopFacts, counter: LoopCounter) -> Suspicion | None:
        outer, variable = code.loop_around(loop.test, but_for=loop), counter.variable.symbol
        if not (outer and outer.repeats and outer.is_on_every_pass(loop.test)) or _may_break(loop):
            return None
        limit = loop.written(counter.limit)
        is_set_back = outer.changes.writes[variable.key] != loop.changes.writes[variable.key]
        if is_set_back or not outer.changes.keeps(limit):
            return None
        text = message("spent-counter.nested", name=variable.name)
        found = self.diagnostic(code.header(loop), text, message("spent-counter.hint", name=variable.name))
        return unless_calls_write(code, outer.changes.calling, keys_in(counter.variable, limit), found)


def _last_to_count(code: Passage, loop: LoopFacts, counter: LoopCounter) -> LoopFacts | None:
    """Gives the earlier loop of the same block that has the last write of the counter."""
    writes = reversed(code.writes[counter.variable.symbol.key])
    last = next((step for step in writes if step.number < loop.test.number), None)
    earlier = code.loop_around(last) if last else None
    return earlier if earlier and earlier.test.guard == loop.test.guard else None


def _uses_up(earlier: LoopFacts, spent: LoopCounter, loop: LoopFacts, counter: LoopCounter) -> bool:
    """Tells whether a value that ends one loop fails the test of a later one too."""
    # A loop for what is left over, after one that goes by larger steps, may have nothing left.
    if _may_break(earlier) or spent.by != counter.by or not forms.are_alike(spent.variable, counter.variable):
        return False
    has_same_limit = forms.are_alike(earlier.written(spent.limit), loop.written(counter.limit))
    if has_same_limit and spent.comparison is counter.comparison:
        return True
    return not is_possible([(earlier.node.condition, False), (loop.node.condition, True)])


def _may_break(loop: LoopFacts) -> bool:
    return any(type(step.node) is typed.Jump for step in loop.exits)


LINT = SpentCounter()
