"""Finds a variable that is read before any `set` of it can have run, which stops the program.

set area <- width * height;
set height <- 3;
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Label, message
from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.effects import Effects
from lotus_lang.flow.graph import Step, StepKind
from lotus_lang.linting.doubts import Suspicion, provided, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._functions import kept_with_body
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key

# Each of the program's first calls is weighed against those before it, after every key.
_MOST_CALLS = 50


class ReadBeforeSet(LogicLint):
    CODE = "read-before-set"

    def applies_to(self, rules: Rules) -> bool:
        return rules.STARTS_UNSET

    def check(self, code: Passage) -> Iterator[Suspicion]:
        return self._in_program(code) if code.starts_program else self._in_procedure(code)

    def _in_program(self, code: Passage) -> Iterator[Suspicion]:
        for key, read, load in _first_reads(code):
            earlier = _before_first_run(code, read)
            if not any(key in effects.assigns for effects in earlier):
                yield unless_calls_write(code, earlier, [key], self._unset(code, read, load))
        first_calls = {call.function.key: (step, call) for step, call in reversed(code.calls[:_MOST_CALLS])}
        for step, call in first_calls.values():
            yield partial(self._unset_in_call, code, step, call)

    def _in_procedure(self, code: Passage) -> Iterator[Suspicion]:
        """An earlier call may have set the variable, unless no write can be reached but through the read."""
        for key, read, load in _first_reads(code):
            if code.writes[key] and _reached_without(code, read).isdisjoint(code.writes[key]):
                yield provided(partial(_is_set_only_in, code.body, key), self._unset(code, read, load))

    def _unset(self, code: Passage, read: Step, load: typed.Load) -> Diagnostic:
        name = load.symbol.name
        label: tuple[Label, ...] = ()
        if later := [node for step, node, _ in code.assignments_to[load.symbol.key] if step is not read]:
            label = code.label(later[0].target, message("read-before-set.set-here", name=name))
        text, hint = message("read-before-set.message", name=name), message("read-before-set.hint", name=name)
        return self.diagnostic(code.at(load), text, hint, label)

    def _unset_in_call(
        self, code: Passage, step: Step, call: typed.Call, file: CheckedFile
    ) -> Diagnostic | None:
        called = file.body_of(call.function.key)
        if called is None:
            return None
        for key in _read_at_once(called):
            # The procedure gets the diagnostic if nothing else sets the variable.
            if _is_unset_at(file, code, step, key) and not _is_set_only_in(called, key, file):
                text = message("read-before-set.in-call", name=key.name, function=call.function.name)
                return self.diagnostic(code.at(call), text, message("read-before-set.hint", name=key.name))
        return None


def _first_reads(code: Passage) -> Iterator[tuple[Key, Step, typed.Load]]:
    """Yields each read that comes before every write of its variable in the text."""
    parameters = _parameters(code.body)
    for key, reads in list(code.reads.items()):
        if not reads or key in parameters or _is_set_above(code, reads[0], key):
            continue
        if load := next((load for load in _sure_loads(reads[0]) if load.symbol.key == key), None):
            yield key, reads[0], load


def _is_set_above(code: Passage, step: Step, key: Key) -> bool:
    return any(write.number < step.number for write in code.writes[key][:1])


def _sure_loads(step: Step) -> Iterator[typed.Load]:
    """Yields the variables that a step cannot run without reading."""
    node = step.node.value if type(step.node) is typed.Assign else step.node
    parts = forms.always_evaluated(node) if node else ()
    return (part for part in parts if type(part) is typed.Load)


def _reached_without(code: Passage, step: Step) -> set[Step]:
    graph = code.graph
    return set(graph.search([graph.start], graph.after, stops_at=lambda other: other is step)) - {step}


def _before_first_run(code: Passage, step: Step) -> list[Effects]:
    """Gives the effects of what may run before a step first does. In a loop, that may be written below it."""
    graph, without = code.graph, _reached_without(code, step)
    behind = graph.search(graph.before(step), graph.before, stops_at=lambda other: other not in without)
    return [code.effects_of(other) for other in behind if other in without]


def _is_unset_at(file: CheckedFile, code: Passage, step: Step, key: Key) -> bool:
    if _is_set_above(code, step, key):
        return False
    may_write = file.flow.summaries.may_write
    # Most variables are set by an earlier call, which spares them the search.
    if any(may_write(code.effects_of(other), key) for other, _ in code.calls if other.number < step.number):
        return False
    return not any(may_write(effects, key) for effects in _before_first_run(code, step))


@kept_with_body
def _read_at_once(body: Body) -> list[Key]:
    """Gives the variables that a procedure reads, without setting them, before its first choice or call."""
    own, read = _parameters(body), []
    for step in body.graph.steps:
        effects = body.effects_of(step)
        read += [load.symbol.key for load in _sure_loads(step) if load.symbol.key not in own]
        if step.kind is StepKind.TEST or effects.calls:
            break
        own |= effects.assigns
    return read


def _parameters(body: Body) -> set[Key]:
    return {parameter.key for parameter in body.function.parameters} if body.function else set()


def _is_set_only_in(body: Body, key: Key, file: CheckedFile) -> bool:
    others = (other for other in file.flow.bodies if other is not body)
    return not file.unsound and not any(
        key in other.effects.assigns or key in _parameters(other) for other in others
    )


LINT = ReadBeforeSet()
