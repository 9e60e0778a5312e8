"""Finds a loop whose counter is a global that a function in it uses for a purpose of its own.

def stars: @b set i <- 0; loop i < 4 ^ i <- i + 1: @b dspl "*"; @e @e
def start_point: @b set i <- 0; loop i < 3 ^ i <- i + 1: @b !stars; @e @e
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Label, message
from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.flow.reaching import writes_reaching
from lotus_lang.linting.doubts import Suspicion
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key, Symbol


class SharedCounter(LogicLint):
    CODE = "shared-counter"

    def applies_to(self, rules: Rules) -> bool:
        return rules.ENTRY_POINT is not None

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            counter = loop.counter
            if counter and counter.is_regular and counter.variable.symbol.is_global and loop.changes.calling:
                yield partial(self._taken, code, loop, counter.variable.symbol)

    def _taken(self, code: Passage, loop: LoopFacts, counter: Symbol, file: CheckedFile) -> Diagnostic | None:
        for call in (call for effects in loop.changes.calling for call in effects.calls):
            if _takes_over(file, call, counter, set()):
                text = message("shared-counter.message", name=counter.name, function=call.function.name)
                label = Label(*code.header(loop), message("shared-counter.counted-here", name=counter.name))
                return self.diagnostic(code.at(call), text, message("shared-counter.hint"), (label,))
        return None


def _takes_over(file: CheckedFile, call: typed.Call, counter: Symbol, seen: set[Key]) -> bool:
    """Tells whether a call gives the counter a value that has nothing to do with the one it had."""
    body = file.body_of(call.function.key)
    if body is None or body.function is None or call.function.key in seen:
        return False
    seen.add(call.function.key)
    if _restores(body, counter):
        return False
    for parameter, argument in zip(body.function.parameters, call.arguments, strict=True):
        if parameter.key == counter.key:
            return forms.variable_in(argument) != parameter or counter.key in body.effects.assigns
    if counter.key in body.effects.assigns:
        return _is_own(file, body, counter)
    return any(_takes_over(file, inner, counter, seen) for inner in body.effects.calls)


def _is_own(file: CheckedFile, body: Body, counter: Symbol) -> bool:
    """A function that looks at the caller's count, or only sets it to end the loop, shares it on purpose."""
    reads = [step for step in body.graph.steps if counter.key in body.effects_of(step).reads]
    summaries = file.flow.summaries
    return bool(reads) and all(
        body.graph.start not in writes_reaching(body, summaries, read, counter) for read in reads
    )


def _restores(body: Body, counter: Symbol) -> bool:
    """Tells whether its last write of the counter copies another variable, which may have kept it."""
    writes = [step.node for step in body.graph.steps if counter.key in body.effects_of(step).assigns]
    return (
        len(writes) > 1
        and type(writes[-1]) is typed.Assign
        and forms.variable_in(writes[-1].value) is not None
    )


LINT = SharedCounter()
