"""Finds a total that each pass of a loop replaces, where it was meant to be added to.

Only its name tells it from a variable that is there to keep the latest value.

    for (i, 0, size(prices) - 1, 1) { total = prices[i]; }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import message
from lotus_lang.flow.liveness import is_live_after
from lotus_lang.linting.doubts import Suspicion, unless_calls_read
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._values import has_word
from lotus_lang.program import typed

_TOTALS = frozenset(("soma", "somatorio", "total", "suma", "sum", "razem", "iloczyn", "fatorial", "silnia"))


class LastPassOnly(LogicLint):
    CODE = "last-pass-only"
    SEVERITY = "information"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for step, node, is_update in code.assignments if code.loops else ():
            if is_update or not step.guard or type(node.target) is not typed.Load:
                continue
            loop, variable = code.loop_around(step), node.target.symbol
            if not (loop and loop.repeats and not loop.exits and loop.is_on_every_pass(step)):
                continue
            is_read_inside = any(read.number in loop.numbers for read in code.reads[variable.key])
            if is_read_inside or len(loop.changes.writes[variable.key]) > 1 or loop.changes.keeps(node.value):
                continue
            if has_word(variable.name, _TOTALS) and is_live_after(code.body, code.summaries, step, variable):
                text = message("last-pass-only.message", name=variable.name)
                found = self.diagnostic(
                    code.at(node), text, message("last-pass-only.hint", name=variable.name)
                )
                yield unless_calls_read(code, loop.changes.calling, [variable.key], found)


LINT = LastPassOnly()
