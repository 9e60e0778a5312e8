"""Finds a variable that is read before any `set` of it can have run, which stops the program.

set area <- width * height;
set height <- 3;
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.effects import Effects
from lotus_lang.flow.graph import Graph, Step, StepKind
from lotus_lang.linting.doubts import Suspicion, provided, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key


class ReadBeforeSet(LogicLint):
    CODE = "read-before-set"

    def applies_to(self, rules: Rules) -> bool:
        return rules.STARTS_UNSET

    def check(self, code: Passage) -> Iterator[Suspicion]:
        parameters = {parameter.key for parameter in code.function.parameters} if code.function else set()
        for key, reads in list(code.reads.items()):
            writes = code.writes[key]
            if not reads or key in parameters or (writes and writes[0].number < reads[0].number):
                continue
            earlier = _unset_before(code, reads[0], key) if writes or code.starts_program else None
            if earlier is None:
                continue
            found = self._unset(code, reads[0], key)
            if code.starts_program:
                yield unless_calls_write(code, earlier, [key], found)
            elif code.function:
                yield provided(partial(_is_set_only_in, code, key), found)
        for step, call in code.calls if code.starts_program else ():
            yield partial(self._unset_in_call, code, step, call)

    def _unset(self, code: Passage, read: Step, key: Key) -> Diagnostic:
        assert read.node
        target = read.node.target if type(read.node) is typed.Assign else None
        loads = (node for node in typed.walk(read.node) if type(node) is typed.Load and node is not target)
        load = min((node for node in loads if node.symbol.key == key), key=lambda node: node.start)
        later = [
            write.node for write in code.writes[key] if type(write.node) is typed.Assign and write is not read
        ]
        label = (
            code.label(later[0].target, message("read-before-set.set-here", name=key.name)) if later else ()
        )
        text, hint = (
            message("read-before-set.message", name=key.name),
            message("read-before-set.hint", name=key.name),
        )
        return self.diagnostic(code.at(load), text, hint, label)

    def _unset_in_call(
        self, code: Passage, step: Step, call: typed.Call, file: CheckedFile
    ) -> Diagnostic | None:
        called = file.body_of(call.function.key)
        for key in _read_at_once(called) if called else ():
            earlier = _unset_before(code, step, key)
            if earlier is None or any(
                file.flow.summaries.may_write_unseen(effects, key) for effects in earlier
            ):
                continue
            # The procedure gets the diagnostic if nothing else sets the variable.
            if not (called and key in called.effects.assigns and _setters(file, key) == [called]):
                text = message("read-before-set.in-call", name=key.name, function=call.function.name)
                return self.diagnostic(code.at(call), text, message("read-before-set.hint", name=key.name))
        return None


def _unset_before(code: Passage, step: Step, key: Key) -> list[Effects] | None:
    """Gives the effects of the steps that may run before one, unless one of them sets a variable."""
    graph, earlier = code.graph, []
    for other in graph.search(graph.before(step), graph.before, stops_at=lambda other: other is step):
        effects = code.effects_of(other)
        if key in effects.assigns and other is not step and _can_come_first(graph, other, step):
            return None
        if effects.calls and other is not step:
            earlier.append(effects)
    return earlier


def _can_come_first(graph: Graph, first: Step, second: Step) -> bool:
    """A later step comes first, by way of a loop, only if some pass can go by without the other."""
    if first.number < second.number:
        return True
    return first in graph.search([graph.start], graph.after, stops_at=lambda step: step is second)


def _read_at_once(body: Body) -> Iterator[Key]:
    """Yields the variables that a procedure reads, without setting them, before its first choice or call."""
    assert body.function
    own = {parameter.key for parameter in body.function.parameters}
    for step in body.graph.steps:
        effects = body.effects_of(step)
        yield from sorted(effects.reads - own)
        if step.kind is StepKind.TEST or effects.calls:
            return
        own |= effects.assigns


def _setters(file: CheckedFile, key: Key) -> list[Body]:
    def sets(body: Body) -> bool:
        parameters = body.function.parameters if body.function else ()
        return key in body.effects.assigns or any(parameter.key == key for parameter in parameters)

    return list(filter(sets, file.flow.bodies))


def _is_set_only_in(code: Passage, key: Key, file: CheckedFile) -> bool:
    """Then the first call must fail, unless a branch keeps it from the read."""
    is_first_to_run = code.reads[key][0].guard is None and not code.calls
    return is_first_to_run and not file.unsound and _setters(file, key) == [code.body]


LINT = ReadBeforeSet()
