"""Finds a counted loop whose limit and step are in each other's place, so that it cannot repeat.

Repita (Inteiro Linha = 0, 8, 1) Inicio Imprimir(Linha); Fim
"""

from collections.abc import Iterator

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.flow.loops import LoopCounter, LoopFacts
from lotus_lang.linting.doubts import Suspicion
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import course_of, has_swapped_step, unless_calls_interfere


class SwappedStep(LogicLint):
    CODE = "swapped-step"

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_COUNTED_LOOP

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            if loop.counter and has_swapped_step(code, loop):
                yield unless_calls_interfere(
                    code, loop, loop.counter, self._swapped(code, loop, loop.counter)
                )

    def _swapped(self, code: Passage, loop: LoopFacts, counter: LoopCounter) -> Diagnostic:
        limit, step = loop.written(counter.limit), loop.written(counter.moves[0].amount)
        is_guess = course_of(loop, counter) is None
        key = "swapped-step.guess" if is_guess else "swapped-step.message"
        text = message(key, limit=code.quote(limit), step=code.quote(step))
        hint = message("swapped-step.step-first" if step.start < limit.start else "swapped-step.limit-first")
        edits = Edit(*code.at(limit), code.text(step)), Edit(*code.at(step), code.text(limit))
        fix = Fix(message("swapped-step.fix"), tuple(sorted(edits)))
        return self.diagnostic(code.header(loop), text, hint, fix=fix, is_guess=is_guess)


LINT = SwappedStep()
