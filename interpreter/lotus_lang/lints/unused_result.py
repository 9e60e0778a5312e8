"""Finds a call whose only work is its result, where that result is thrown away.

square_root(area);
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.flow.effects import shared_arguments
from lotus_lang.flow.summaries import Summaries
from lotus_lang.linting.doubts import Suspicion, provided
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._functions import computes_result
from lotus_lang.program import typed
from lotus_lang.program.types import VOID


class UnusedResult(LogicLint):
    CODE = "unused-result"

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_RETURN_STATEMENT or rules.HAS_RESULT_VARIABLE

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for step in code.graph.steps:
            if type(step.node) is not typed.Evaluate or step.node.value.type is VOID:
                continue
            value, effects = step.node.value, code.effects_of(step)
            if step in code.graph.reachable and not effects.resizes:
                text = message("unused-result.message", call=code.quote(value))
                found = self.diagnostic(code.at(value), text, message("unused-result.hint"))
                yield provided(partial(_only_computes, value, effects.calls), found)


def _only_computes(value: typed.Expression, calls: list[typed.Call], file: CheckedFile) -> bool:
    """`calls` are all those in the statement, with the ones among its arguments."""
    if type(value) is typed.Call:
        body = file.body_of(value.function.key)
        if body is None or not computes_result(body):
            return False
    return not any(_leaves_trace(call, file.flow.summaries) for call in calls)


def _leaves_trace(call: typed.Call, summaries: Summaries) -> bool:
    if summaries.uses_console(call.function) or summaries.writes_globals(call.function):
        return True
    # A change to a parameter goes nowhere if its argument is no variable.
    changed = summaries.changed_parameters(call.function)
    return any(position in changed for position, _ in shared_arguments(call))


LINT = UnusedResult()
