"""Finds a loop whose counter an inner loop, or a function that it calls, uses for a purpose of its own.

def stars: @b set i <- 0; loop i < 4 ^ i <- i + 1: @b dspl "*"; @e @e
def start_point: @b set i <- 0; loop i < 3 ^ i <- i + 1: @b !stars; @e @e
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.diagnostics.model import Diagnostic, Label, Message, message
from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.graph import Step
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.linting.doubts import Suspicion
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key, Symbol


class SharedCounter(LogicLint):
    CODE = "shared-counter"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for loop in code.loops:
            if not (loop.counter and loop.counter.is_regular):
                continue
            counter = loop.counter.variable.symbol
            if outer := _outer_loop_on(code, loop, counter):
                text, hint = (
                    message("shared-counter.nested", name=counter.name),
                    message("shared-counter.hint"),
                )
                yield self.diagnostic(code.header(loop), text, hint, _counted_by(code, outer, counter))
            if counter.is_global and loop.changes.calling:
                # After a call on the way out of the loop, the counter no longer matters.
                steps = (step for step in loop.steps if step in loop.onward_steps)
                calls = [call for step in steps for call in code.effects_of(step).calls]
                yield partial(self._taken, code, loop, counter, calls)

    def _taken(
        self, code: Passage, loop: LoopFacts, counter: Symbol, calls: list[typed.Call], file: CheckedFile
    ) -> Diagnostic | None:
        seen: set[Key] = set()
        for call in calls:
            if taker := _taker(file, call, counter, seen):
                text, hint = _words(code, call, taker, counter)
                return self.diagnostic(code.at(call), text, hint, _counted_by(code, loop, counter))
        return None


def _counted_by(code: Passage, loop: LoopFacts, counter: Symbol) -> tuple[Label]:
    return (Label(*code.header(loop), message("shared-counter.counted-here", name=counter.name)),)


def _words(code: Passage, call: typed.Call, taker: Symbol, counter: Symbol) -> tuple[Message, Message]:
    if code.function and code.function.symbol.key == taker.key:
        text = message("shared-counter.recursive", name=counter.name, function=taker.name)
        return text, message("shared-counter.recursive-hint")
    key = "shared-counter.message" if call.function.key == taker.key else "shared-counter.indirect"
    return message(key, name=counter.name, function=taker.name), message("shared-counter.hint")


def _outer_loop_on(code: Passage, loop: LoopFacts, counter: Symbol) -> LoopFacts | None:
    """Gives the loop around this one that counts with the same variable, which this one starts anew."""
    outer = code.loop_around(loop.test, but_for=loop)
    while outer and counter.key not in keys_in(outer.node.condition):
        outer = _next_outward(code, outer)
    if outer is None or loop.test not in outer.onward_steps:
        return None
    match [step for step in outer.changes.writes[counter.key] if step.number not in loop.numbers]:
        case [start, move] if _starts_anew(code, loop, start, counter) and forms.increment(move.node):
            return outer if outer.is_on_every_pass(move) else None
    return None


def _starts_anew(code: Passage, loop: LoopFacts, write: Step, counter: Symbol) -> bool:
    """A loop that takes up the count from where it stands, or from a saved place, shares it on purpose."""
    start = loop.entry.source(counter.key)
    if start is None or start is not write.node or code.updates(write, counter.key):
        return False
    return type(start.value) is typed.Constant or loop.is_in_header(start)


def _next_outward(code: Passage, loop: LoopFacts) -> LoopFacts | None:
    return code.loop_around(loop.test.guard.test) if loop.test.guard else None


def _taker(file: CheckedFile, first: typed.Call, counter: Symbol, seen: set[Key]) -> Symbol | None:
    """Finds a function that a call leads to, and that gives the counter a value of its own."""
    pending = [first]
    while pending:
        call = pending.pop()
        body = file.body_of(call.function.key)
        if body is None or _restores(body, counter):
            continue
        if _is_given_other_value(body, call, counter):
            return call.function
        if call.function.key in seen:
            continue
        seen.add(call.function.key)
        if counter.key not in body.effects.assigns:
            pending += body.effects.calls
        elif _has_parameter(body, counter) or _is_own(body, counter):
            return call.function
    return None


def _has_parameter(body: Body, counter: Symbol) -> bool:
    return body.function is not None and any(named.key == counter.key for named in body.function.parameters)


def _is_given_other_value(body: Body, call: typed.Call, counter: Symbol) -> bool:
    """Tells whether a parameter is the counter itself, as where every variable is global."""
    parameters = body.function.parameters if body.function else ()
    return any(
        parameter.key == counter.key and forms.form(forms.unconverted(argument)) != counter.key
        for parameter, argument in zip(parameters, call.arguments, strict=False)
    )


def _is_own(body: Body, counter: Symbol) -> bool:
    """A function that looks at the caller's count, or only sets it to end the loop, shares it on purpose."""
    graph, key = body.graph, counter.key
    unset = graph.search(
        [graph.start], graph.after, stops_at=lambda step: key in body.effects_of(step).assigns
    )
    return key in body.effects.reads and not any(key in body.effects_of(step).reads for step in unset)


def _restores(body: Body, counter: Symbol) -> bool:
    """Tells whether its last write of the counter copies another variable, which may have kept it."""
    if counter.key not in body.effects.assigns:
        return False
    match [step.node for step in body.graph.steps if counter.key in body.effects_of(step).assigns]:
        case [_, *_, typed.Assign(value=value)]:
            return forms.variable_in(value) is not None
    return False


LINT = SharedCounter()
