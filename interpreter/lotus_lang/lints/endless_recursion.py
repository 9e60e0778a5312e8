"""Finds a function that, once it calls itself, must do so again and again.

factorial(int n) int { factorial = n * factorial(n - 1); }
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.graph import Step, StepKind
from lotus_lang.flow.loops import DOWNWARD, UPWARD
from lotus_lang.linting.doubts import Suspicion
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, OPPOSITE, Opcode
from lotus_lang.program.symbols import Key


class EndlessRecursion(LogicLint):
    CODE = "endless-recursion"

    def applies_to(self, rules: Rules) -> bool:
        return rules.ENTRY_POINT is not None

    def check(self, code: Passage) -> Iterator[Suspicion]:
        function = code.function
        if not (function and code.calls) or code.starts_program:
            return
        own, name = function.symbol.key, function.symbol.name
        recursive = [(step, call) for step, call in code.calls if call.function.key == own]
        if recursive and _must_call(code.body, own):
            text, hint = message("endless-recursion.message", name=name), message("endless-recursion.hint")
            yield self.diagnostic(code.at(recursive[0][1]), text, hint)
            return
        for step, call in recursive:
            if _comes_back(code, function, step, call):
                text = message("endless-recursion.no-nearer", name=name, call=code.quote(call))
                yield self.diagnostic(code.at(call), text, message("endless-recursion.no-nearer-hint"))
        # Where a function is declared before its use, two cannot call each other.
        if not code.rules.HAS_RETURN_STATEMENT:
            for key, call in {
                call.function.key: call for step, call in reversed(code.calls) if not step.guard
            }.items():
                if key != own:
                    yield partial(self._mutual, code, function, call)

    def _mutual(
        self, code: Passage, function: typed.Function, call: typed.Call, file: CheckedFile
    ) -> Diagnostic | None:
        own, pending, seen = function.symbol.key, [call.function.key], set()
        while pending and own not in seen:
            key = pending.pop()
            body = None if key in seen else file.body_of(key)
            seen.add(key)
            if body:
                pending += [
                    called
                    for called in {site.function.key for site in body.effects.calls}
                    if _must_call(body, called)
                ]
        if own not in seen or not _must_call(code.body, call.function.key):
            return None
        text = message("endless-recursion.mutual", name=function.symbol.name, other=call.function.name)
        return self.diagnostic(code.at(call), text, message("endless-recursion.hint"))


def _calls(body: Body, step: Step, function: Key) -> bool:
    """Tells whether a step cannot run without calling a function."""
    nodes = forms.always_evaluated(step.node) if step.node and body.effects_of(step).calls else ()
    return any(type(node) is typed.Call and node.function.key == function for node in nodes)


def _must_call(body: Body, function: Key) -> bool:
    graph = body.graph
    return graph.end in graph.reachable and not graph.can_finish_without(
        lambda step: _calls(body, step, function)
    )


def _comes_back(code: Passage, function: typed.Function, step: Step, call: typed.Call) -> bool:
    """Tells whether the tests that led to a call must come out the same inside it."""
    if not step.node or not any(node is call for node in forms.always_evaluated(step.node)):
        return False
    arguments = {
        parameter.key: argument
        for parameter, argument in zip(function.parameters, call.arguments, strict=True)
    }
    graph, later = code.graph, step
    while later is not graph.start:
        if len(graph.before(later)) != 1:
            return False
        (earlier,) = graph.before(later)
        effects = code.effects_of(earlier)
        if effects.calls or effects.changes or not effects.assigns.isdisjoint(arguments):
            return False
        if earlier.kind is StepKind.TEST and not _persists(earlier, earlier.next == later.number, arguments):
            return False
        later = earlier
    return len(code.effects_of(step).calls) == 1


def _persists(test: Step, holds: bool, arguments: dict[Key, typed.Expression]) -> bool:
    condition = test.node
    assert isinstance(condition, typed.Expression)
    keys = keys_in(condition)
    if not keys or forms.form(condition) is None or any(key not in arguments for key in keys):
        return False
    moved = [key for key in keys if forms.form(forms.unconverted(arguments[key])) != key]
    comparison = forms.comparison_in(condition)
    if not moved or not comparison or len(moved) > 1:
        return not moved
    opcode, (left, right) = forms.opcode_of(comparison), map(forms.unconverted, comparison.operands)
    assert opcode
    if forms.form(right) == moved[0]:
        opcode, left, right = MIRRORED[opcode], right, left
    if forms.form(left) != moved[0] or moved[0] in keys_in(right):
        return False
    opcode = opcode if holds else OPPOSITE[opcode]
    return opcode in _kept_by(arguments[moved[0]], moved[0])


def _kept_by(argument: typed.Expression, parameter: Key) -> tuple[Opcode, ...]:
    """Gives the comparisons that stay true of a parameter when it is given this argument."""
    match forms.operands_if(argument, Opcode.ADD, Opcode.SUBTRACT):
        case typed.Load(symbol=symbol), typed.Constant(value=int() | float() as amount) if (
            symbol.key == parameter and amount > 0
        ):
            return DOWNWARD if forms.opcode_of(argument) is Opcode.ADD else UPWARD
    return ()


LINT = EndlessRecursion()
