"""Finds a function that, once it calls itself, must do so again and again.

factorial(int n) int { factorial = n * factorial(n - 1); }
"""

from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import islice

from lotus_lang import limits
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.changes import keys_in
from lotus_lang.flow.graph import Guard, Step, StepKind
from lotus_lang.flow.loops import DOWNWARD, UPWARD
from lotus_lang.linting.doubts import Suspicion, provided
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile, CheckedItem
from lotus_lang.lints._functions import kept_with_body
from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, OPPOSITE, Opcode
from lotus_lang.program.symbols import Key


class _Test:
    """A test on the way to a recursive call, with what the call does to the variables that it looks at."""

    def __init__(self, guard: Guard, moved: dict[Key, typed.Expression]) -> None:
        """`moved` has the argument for each parameter that is not passed on as it is."""
        self._guard = guard
        self.keys = keys_in(guard.condition)
        self._moved = {key: moved[key] for key in self.keys if key in moved}

    @property
    def persists(self) -> bool:
        """Tells whether it must come out the same inside the call."""
        if not self._moved:
            return True
        match self._course():
            case Opcode.ADD, comparison, _:
                return comparison in DOWNWARD
            case Opcode.SUBTRACT, comparison, _:
                return comparison in UPWARD
        return False

    @property
    def waits_for_zero_going_up(self) -> bool:
        match self._course():
            case Opcode.ADD, Opcode.UNEQUAL, limit:
                return forms.is_number(limit, 0, 1)
        return False

    def _course(self) -> tuple[Opcode | None, Opcode, typed.Expression] | None:
        """Gives how its one moved parameter moves, how that was found to compare, and with what."""
        comparison = forms.comparison_in(self._guard.condition)
        opcode = forms.opcode_of(comparison)
        if not (comparison and opcode) or len(self._moved) > 1:
            return None
        ((parameter, argument),), (left, right) = self._moved.items(), comparison.operands
        if _form(right) == parameter:
            opcode, left, right = MIRRORED[opcode], right, left
        if _form(left) != parameter or parameter in keys_in(right):
            return None
        return _move(argument, parameter), opcode if self._guard.holds else OPPOSITE[opcode], right


class EndlessRecursion(LogicLint):
    CODE = "endless-recursion"
    CONCERNS = (typed.Function,)

    def applies_to(self, rules: Rules) -> bool:
        return rules.ENTRY_POINT is not None

    def check(self, code: Passage) -> Iterator[Suspicion]:
        if not (function := code.function):
            return
        own, name = function.symbol.key, function.symbol.name
        recursive = [(step, call) for step, call in code.calls if call.function.key == own]
        if recursive and _must_call(code.body, own):
            text, hint = message("endless-recursion.message", name=name), message("endless-recursion.hint")
            yield self.diagnostic(code.at(recursive[0][1]), text, hint)
            return
        for step, call in recursive:
            if (hopes := _hopes(code, function, step, call)) is None:
                continue
            text = message("endless-recursion.no-nearer", name=name, call=code.quote(call))
            hint = message("endless-recursion.no-nearer-hint")
            if not hopes:
                yield self.diagnostic(code.at(call), text, hint)
            elif all(hope.waits_for_zero_going_up for hope in hopes):
                found = self.diagnostic(code.at(call), text, hint, is_guess=True)
                yield provided(_has_no_negative, found)

    def suspects(self, item: CheckedItem) -> bool:
        """The languages with a return statement declare a function before its use, so have no cycles."""
        if item.rules.HAS_RETURN_STATEMENT or item.is_struct:
            return False
        return any(site.function for site in item.facts.calls) and bool(_always_called(item.bodies[0]))

    def check_file(self, file: CheckedFile, suspects: list[int]) -> Iterator[Finding]:
        """Finds the functions that always call each other, and reports each ring of them at its first."""
        bodies = ((index, file.items[index].bodies[0]) for index in suspects if index not in file.unsound)
        homes = {body.function.symbol.key: index for index, body in bodies if body.function}
        calls = {key: _always_called(file.items[index].bodies[0]) for key, index in homes.items()}
        for ring in islice(_rings(calls), limits.DIAGNOSTICS + 1):
            first = min(ring, key=homes.__getitem__)
            call = next(call for called, call in calls[first].items() if called in ring)
            text = message("endless-recursion.mutual", name=first.name, other=call.function.name)
            found = self.diagnostic(call, text, message("endless-recursion.hint"))
            yield Finding(file.starts[homes[first]], found)


def _sure_calls(body: Body, step: Step) -> list[typed.Call]:
    """Gives the calls that a step cannot run without making."""
    nodes = forms.always_evaluated(step.node) if step.node and body.effects_of(step).calls else ()
    return [node for node in nodes if type(node) is typed.Call]


def _must_call(body: Body, function: Key) -> bool:
    def calls_it(step: Step) -> bool:
        return any(call.function.key == function for call in _sure_calls(body, step))

    return body.graph.end in body.graph.reachable and not body.graph.can_finish_without(calls_it)


@kept_with_body
def _always_called(body: Body) -> dict[Key, typed.Call]:
    """Gives the first call of each other function under no test, in a body that cannot return early."""
    graph, own = body.graph, body.function.symbol.key if body.function else None
    steps = [step for step in reversed(graph.steps) if not step.guard and step in graph.reachable]
    calls = (call for step in steps for call in _sure_calls(body, step))
    return {call.function.key: call for call in calls if call.function.key != own}


def _rings(calls: Mapping[Key, Mapping[Key, typed.Call]]) -> Iterator[list[Key]]:
    left = dict(calls)
    while True:
        try:
            TopologicalSorter(left).prepare()
        except CycleError as error:
            ring: list[Key] = error.args[1][1:]
        else:
            return
        yield ring
        for key in ring:
            del left[key]


def _hopes(code: Passage, function: typed.Function, step: Step, call: typed.Call) -> list[_Test] | None:
    """Gives the tests on the way to a call that may come out otherwise inside it. None is for unknown."""
    path = _only_path_to(code, step)
    effects = [code.effects_of(earlier) for earlier in path]
    if not path or any(other.calls or other.changes for other in effects):
        return None
    own = code.effects_of(step)
    if len(own.calls) > 1 or own.resizes or not _sure_calls(code.body, step):
        return None
    assigned = {key for other in effects for key in other.assigns}
    keys = (parameter.key for parameter in function.parameters)
    moved = {key: value for key, value in zip(keys, call.arguments, strict=True) if _form(value) != key}
    taken = zip(path, [*path[1:], step], strict=True)
    guards = [Guard(test, test.next == later.number) for test, later in taken if test.kind is StepKind.TEST]
    tests = [_Test(guard, moved) for guard in guards]
    if any(not test.keys or not assigned.isdisjoint(test.keys) for test in tests):
        return None
    return [test for test in tests if not test.persists]


def _only_path_to(code: Passage, step: Step) -> list[Step]:
    """Gives the steps from the start up to one, or none if there is more than one way there."""
    graph, path = code.graph, []
    while step is not graph.start:
        if len(graph.before(step)) != 1:
            return []
        (step,) = graph.before(step)
        path.append(step)
    return path[::-1]


def _move(argument: typed.Expression, parameter: Key) -> Opcode | None:
    """Tells whether an argument adds a fixed amount to its parameter or takes one away."""
    match forms.operands_if(argument, Opcode.ADD, Opcode.SUBTRACT):
        case left, typed.Constant(value=int() | float() as amount) if _form(left) == parameter and amount > 0:
            return forms.opcode_of(argument)
    return None


def _has_no_negative(file: CheckedFile) -> bool:
    """A count may go up to zero from below."""
    return not any(map(_has_negative, file.flow.bodies))


@kept_with_body
def _has_negative(body: Body) -> bool:
    return any(map(_is_negative, typed.walk(*body.statements)))


def _is_negative(node: typed.Node) -> bool:
    if type(node) is typed.Constant:
        return type(node.value) in (int, float) and node.value < 0
    return forms.opcode_of(node) is Opcode.NEGATE


def _form(node: typed.Expression) -> object:
    return forms.form(forms.unconverted(node))


LINT = EndlessRecursion()
