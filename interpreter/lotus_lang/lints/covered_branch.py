"""Finds a branch that cannot be taken, as the tests on the way to it have ruled its condition out.

if (mark >= 10) { println(pass); } elsif (mark >= 17) { println(distinction); }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow.conditions import Assumption, is_possible
from lotus_lang.flow.effects import has_effects
from lotus_lang.flow.graph import Step, StepKind
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key

# It looks back this many steps, so that a long chain of tests does not take quadratic time.
_MOST_STEPS = 30


class CoveredBranch(LogicLint):
    CODE = "covered-branch"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for step in code.tests[1:]:
            condition = step.node
            assert isinstance(condition, typed.Expression)
            settled = _settled_before(code, step)
            if not settled or has_effects(condition) or is_possible([(condition, True), *settled]):
                continue
            # One that is impossible by itself has a lint of its own.
            if not is_possible([(condition, True)]):
                continue
            alone = (earlier for earlier in settled if not is_possible([(condition, True), earlier]))
            earlier, held = next(alone, (None, False))
            names = {"condition": code.quote(condition), "earlier": code.quote(earlier) if earlier else ""}
            if earlier is None:
                text, related = message("covered-branch.together", **names), None
            else:
                text = message("covered-branch.inside" if held else "covered-branch.message", **names)
                related = code.label(earlier, message("covered-branch.earlier"))
            hint = message("covered-branch.inside-hint" if held else "covered-branch.hint")
            yield self.diagnostic(code.at(condition), text, hint, related or ())


def _settled_before(code: Passage, test: Step) -> list[Assumption]:
    """Gives the outcomes of the `if`s on the only path to a test, of those that share a variable with it."""
    graph, reads = code.graph, code.effects_of(test).reads
    settled: list[Assumption] = []
    changed: set[Key] = set()
    step = test
    for _ in range(_MOST_STEPS):
        if len(graph.before(step)) != 1:
            break
        later, (step,) = step, graph.before(step)
        effects = code.effects_of(step)
        if effects.calls or effects.changes or not reads.isdisjoint(effects.assigns):
            break
        changed |= effects.assigns
        if (
            step.kind is not StepKind.TEST
            or reads.isdisjoint(effects.reads)
            or not changed.isdisjoint(effects.reads)
        ):
            continue
        # A loop's limit is often a size that the author will change.
        if isinstance(step.node, typed.Expression) and not any(loop.test is step for loop in code.loops):
            settled.append((step.node, step.next == later.number))
    return settled


LINT = CoveredBranch()
