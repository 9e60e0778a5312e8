"""Finds a function that never assigns its result, though a caller uses it.

larger(int a, int b) int { local { int m; } if (a > b) { m = a; } else { m = b; } }
"""

from collections.abc import Iterator

from lotus_lang.checking.facts import having
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.flow.bodies import Body
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.views import CheckedFile, CheckedItem
from lotus_lang.lints._functions import function_name, kept_with_body, sets_result
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key
from lotus_lang.program.types import BOOL


class ResultNeverSet(Lint):
    CODE = "result-never-set"
    CONCERNS = (typed.Function,)

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_RESULT_VARIABLE

    def suspects(self, item: CheckedItem) -> bool:
        return not item.is_struct and not sets_result(item.bodies[0])

    def check_file(self, file: CheckedFile, suspects: list[int]) -> Iterator[Finding]:
        """Every function has a result here, so one that is called only as a statement needs to set none."""
        sound = (
            (index, file.items[index].bodies[0].function) for index in suspects if index not in file.unsound
        )
        functions = {function.symbol.key: (index, function.symbol) for index, function in sound if function}
        used = _results_used(file, functions.keys() - file.uncalled)
        for index, symbol in (found for key, found in functions.items() if key in used):
            default = file.rules.language.literals[1] if symbol.type is BOOL else 0
            text = message("result-never-set.message", name=symbol.name, value=default)
            hint = message("result-never-set.hint", name=symbol.name)
            yield Finding(file.starts[index], self.diagnostic(function_name(file.items[index]), text, hint))


def _results_used(file: CheckedFile, functions: set[Key]) -> set[Key]:
    callers = having(functions, (item.facts.depends for item in file.items)) if functions else ()
    bodies = (body for index in callers if index not in file.unsound for body in file.items[index].bodies)
    return functions & set().union(*map(_called_for_result, bodies))


@kept_with_body
def _called_for_result(body: Body) -> set[Key]:
    used = set()
    for step in body.graph.steps:
        statement = step.node.value if type(step.node) is typed.Evaluate else None
        used |= {call.function.key for call in body.effects_of(step).calls if call is not statement}
    return used


LINT = ResultNeverSet()
