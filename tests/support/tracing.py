"""Runs a program for a limited number of steps, and records all that happens."""

import ast
from contextlib import suppress
from functools import partial
from random import Random
from typing import NamedTuple

from lotus_lang.program import typed
from lotus_lang.runtime.compiler import Compiler
from lotus_lang.runtime.execution import execute
from lotus_lang.runtime.failure import Failure
from lotus_lang.values.console import Console

MOST_STEPS = 400
MOST_BITS = 1000
TYPED = (*range(-2, 7), *range(-2, 7), 2**31 - 1, -(2**31))


class Event(NamedTuple):
    # A statement's `start`, an expression's `value`, a function's `call` or `return`, a `print`, the `end`.
    kind: str
    node: typed.Node | None
    # An array or a struct is recorded as `[its length]`.
    value: object
    # How many calls are under way.
    depth: int

    def comparable(self):
        """Two nodes may be equal, and NaN is not equal to itself."""
        return self.kind, id(self.node), repr(self.value)


class Stay(NamedTuple):
    """One run of a statement or a function, with that of all that it calls."""

    events: list[Event]
    has_ended: bool

    def values_of(self, node):
        """Gives those that an expression had in this very call."""
        depth = self.events[0].depth
        return [event.value for event in self.events if event.node is node and event.depth == depth]


class Run(NamedTuple):
    seed: int
    events: list[Event]
    failure: Failure | None
    has_overflowed: bool

    @property
    def was_cut_short(self):
        return not self.failure and self.events[-1].kind != "end"

    def has(self, kind, node):
        return any(event.node is node and event.kind == kind for event in self.events)

    def values_of(self, node):
        return [event.value for event in self.events if event.node is node and event.kind == "value"]

    def stays_in(self, node):
        inside = {id(part) for part in typed.walk(node)} - {id(node)}
        is_function = isinstance(node, typed.Function)
        for first, start in enumerate(self.events):
            if start.node is not node or start.kind == "return":
                continue
            for last in range(first + 1, len(self.events)):
                event = self.events[last]
                has_left = event.kind != "print" and not is_function and id(event.node) not in inside
                if event.depth < start.depth or (event.depth == start.depth and has_left):
                    yield Stay(self.events[first:last], has_ended=True)
                    break
            else:
                yield Stay(self.events[first:], has_ended=False)

    def outside(self, node):
        """Gives all that happens but in a statement or a function, in a form that two runs can compare."""
        inside = {id(event) for stay in self.stays_in(node) for event in stay.events}
        return [event.comparable() for event in self.events if id(event) not in inside]


class _Enough(Exception):
    pass


class Tracer(Compiler):
    """Compiles a program once, without shortcuts, for any number of runs."""

    OPTIMISES = False

    def __init__(self, analysis):
        super().__init__(analysis)
        self.reporters = {function.symbol.key for function in self.functions}
        self._assignment = None
        self._program = self.compile()

    def run(self, seed, skipped=None, altered=None):
        """The seed makes the input. The statement `skipped` is left out; `altered` stores another value."""
        self._events, self._depth, self._steps = [], 0, 0
        self._skipped, self._altered = skipped, altered and altered.value
        typist, notes, failure = Random(seed), [], None
        console = Console(
            lambda: str(typist.choice(TYPED)), partial(self._record, "print", None), notes.append
        )
        with suppress(_Enough):
            if not (failure := execute(self._program, console)):
                self._record("end", None)
        return Run(seed, self._events, failure, any("overflow" in note.code for note in notes))

    # What the compiled code calls.

    def _record(self, kind, node, value=None):
        self._events.append(Event(kind, node, [len(value)] if type(value) is list else value, self._depth))

    def _count_step(self):
        self._steps += 1
        if self._steps > MOST_STEPS:
            raise _Enough

    def _start(self, node):
        self._count_step()
        self._record("start", node)
        return node is not self._skipped

    def _value(self, node, value):
        if type(value) is int and value.bit_length() > MOST_BITS:
            raise _Enough
        self._record("value", node, value)
        return _other_than(value) if node is self._altered else value

    def _enter(self, function):
        self._depth += 1
        self._record("call", function)

    def _exit(self, function, result):
        self._record("return", function, result)
        self._depth -= 1
        return result

    # How it is compiled.

    def _hook(self, method, node, *arguments):
        return ast.Call(self.helper(partial(method, node)), [*arguments], [])

    def copies_back(self, call):
        return bool(call.written_back)

    def repetition(self, node):
        return self.while_loop(node)

    def action(self, node):
        self._assignment = node if isinstance(node, typed.Assign) else None
        made = super().action(node) or [ast.Pass()]
        return [self.placed(ast.If(self._hook(self._start, node), made, []), node)]

    def condition(self, node, of):
        self._assignment = None
        step = ast.Call(self.helper(self._count_step), [], [])
        return ast.BoolOp(ast.Or(), [step, self._hook(self._value, node, super().expression(node))])

    def expression(self, node):
        made, assignment = super().expression(node), self._assignment
        is_target, is_stored = (node is assignment.target, node is assignment.value) if assignment else (0, 0)
        # The code of an operation may count on an operand being a constant.
        if is_target or (isinstance(node, typed.Constant) and not is_stored):
            return made
        return self._hook(self._value, node, made)

    def part(self, node, pins):
        """A failure is explained by the second way to a place, which must be plain."""
        if isinstance(node, typed.Load):
            return self.expression(node), super().expression(node)
        return super().part(node, pins)

    def enclosed(self, body):
        return [ast.Expr(self._hook(self._enter, self.function)), *body] if self.function else body

    def leave(self, value):
        return super().leave(self._hook(self._exit, self.function, value or ast.Constant(None)))


def _other_than(value):
    if isinstance(value, (bool, str)):
        return not value if isinstance(value, bool) else value + "?"
    return value + 1 if isinstance(value, (int, float)) else value
