"""Finds a branch that cannot be taken, as the tests on the way to it have ruled its condition out.

if (mark >= 10) { println(pass); } elsif (mark >= 17) { println(distinction); }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow import forms
from lotus_lang.flow.conditions import Assumption, is_possible
from lotus_lang.flow.earlier_tests import settled_before
from lotus_lang.flow.effects import has_effects
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed


class CoveredBranch(LogicLint):
    CODE = "covered-branch"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        # A loop's limit is often a size that the author will change, so only `if`s count.
        if len(code.tests) - len(code.loops) < 2:
            return
        of_loops = {loop.test for loop in code.loops}
        for step in code.tests:
            earlier = settled_before(code.body, step)
            settled = [(guard.condition, guard.holds) for guard in earlier if guard.test not in of_loops]
            condition = step.condition
            if not settled or has_effects(condition) or is_possible([(condition, True), *settled]):
                continue
            # One that is impossible by itself has a lint of its own, and a dead branch is reported once.
            if is_possible([(condition, True)]) and is_possible(settled):
                yield self._covered(code, condition, settled)

    def _covered(self, code: Passage, condition: typed.Expression, settled: list[Assumption]) -> Diagnostic:
        at, quoted = code.at(condition), code.quote(condition)
        alone = next((other for other in settled if not is_possible([(condition, True), other])), None)
        if alone is None:
            text = message("covered-branch.together", condition=quoted)
            return self.diagnostic(at, text, message("covered-branch.hint"))
        earlier, held = alone
        if held:
            key, hint = "covered-branch.inside", "covered-branch.inside-hint"
        elif forms.are_alike(condition, earlier):
            key, hint = "covered-branch.same", "covered-branch.same-hint"
        else:
            key, hint = "covered-branch.message", "covered-branch.hint"
        text = message(key, condition=quoted, earlier=code.quote(earlier))
        label = code.label(earlier, message("covered-branch.earlier"))
        return self.diagnostic(at, text, message(hint), label)


LINT = CoveredBranch()
