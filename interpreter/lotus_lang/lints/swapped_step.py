"""Finds a counted loop whose limit and step are in each other's place, so that it cannot repeat.

Repita (Inteiro Linha = 0, 8, 1) Inicio Imprimir(Linha); Fim
"""

from collections.abc import Iterator

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.lints._counting import has_swapped_step
from lotus_lang.program.operations import VARYING


class SwappedStep(LogicLint):
    CODE = "swapped-step"

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_COUNTED_LOOP

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for loop in code.loops:
            if not (loop.counter and has_swapped_step(code, loop)):
                continue
            limit, step = loop.written(loop.counter.limit), loop.written(loop.counter.moves[0].amount)
            is_guess = loop.counter.by is None or loop.entry.constant(loop.counter.variable) is VARYING
            key = "swapped-step.guess" if is_guess else "swapped-step.message"
            text = message(key, limit=code.quote(limit), step=code.quote(step))
            hint = message(
                "swapped-step.step-first" if step.start < limit.start else "swapped-step.limit-first"
            )
            edits = Edit(*code.at(limit), code.text(step)), Edit(*code.at(step), code.text(limit))
            fix = Fix(message("swapped-step.fix"), tuple(sorted(edits)))
            yield self.diagnostic(code.header(loop), text, hint, fix=fix, is_guess=is_guess)


LINT = SwappedStep()
