"""Finds a function that never assigns its result, though a caller uses it.

larger(int a, int b) int { local { int m; } if (a > b) { m = a; } else { m = b; } }
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.linting.doubts import Suspicion, provided
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key


class ResultNeverSet(LogicLint):
    CODE = "result-never-set"

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_RESULT_VARIABLE

    def check(self, code: Passage) -> Iterator[Suspicion]:
        function = code.function
        if not (function and function.result_variable) or code.starts_program:
            return
        if not code.writes[function.result_variable.key]:
            name = function.symbol.name
            default = code.rules.language.literals[1] if function.symbol.type.kind == "bool" else 0
            text = message("result-never-set.message", name=name, value=default)
            found = self.diagnostic(code.function_name, text, message("result-never-set.hint", name=name))
            yield provided(partial(_is_used, function.symbol.key), found)


def _is_used(function: Key, file: CheckedFile) -> bool:
    """Every function has a result here, so one that is called only as a statement needs to set none."""
    for body in file.flow.bodies:
        calls = [call for call in body.effects.calls if call.function.key == function]
        statements = (
            [step.node.value for step in body.graph.steps if type(step.node) is typed.Evaluate]
            if calls
            else []
        )
        if any(all(call is not statement for statement in statements) for call in calls):
            return True
    return False


LINT = ResultNeverSet()
