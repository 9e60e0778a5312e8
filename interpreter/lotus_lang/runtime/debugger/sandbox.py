"""Runs a watch so that the program cannot tell: on copies, with no input or output, and not for long."""

import time
from collections.abc import Callable
from types import CodeType
from typing import Any

from lotus_lang.diagnostics.model import message
from lotus_lang.runtime.compiler import Program
from lotus_lang.runtime.debugger.clock import Clock, Variables
from lotus_lang.runtime.debugger.compiler import GLOBALS, WATCH, surroundings
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.expressions import python_name
from lotus_lang.runtime.failure import PROGRAM_ERRORS
from lotus_lang.runtime.postmortem.calls import calls_in, unwound_by
from lotus_lang.runtime.postmortem.problems import fault_of
from lotus_lang.values.console import Console

MOST_STEPS = 250_000
MOST_SECONDS = 5

Watch = Callable[[Variables, Any], Any]


class _Copies(Variables):
    """Copies a variable when it is first read, so that a large array costs only those who use it."""

    __slots__ = ("_made", "_originals")

    def __init__(self, originals: Variables, made: dict[int, list[Any]]) -> None:
        self._originals = originals
        # Shared, since two names for one array must stay that.
        self._made = made

    def __missing__(self, key: str) -> Any:
        self[key] = copy = self._copy(self._originals[key])
        return copy

    def _copy(self, content: Any) -> Any:
        if type(content) is not list:
            return content
        if id(content) not in self._made:
            is_flat = list not in map(type, content)
            self._made[id(content)] = content.copy() if is_flat else [self._copy(part) for part in content]
        return self._made[id(content)]


def _no_input() -> str:
    raise Refusal(message("debugger.watch-reads"))


class Sandbox:
    def __init__(self, program: Program, site_count: int, check_memory: Callable[[], None]) -> None:
        self._program = program
        self._check_memory = check_memory
        self._clock = Clock(site_count, self._on_step)
        self._deadline = 0.0
        self._namespace = surroundings(self._clock, Console(_no_input, lambda _: None, lambda _: None))
        exec(program.code, self._namespace)

    def define(self, code: CodeType) -> Watch:
        # Compiling a watch may have added helpers.
        self._namespace.update(self._program.namespace)
        exec(code, self._namespace)
        watch: Watch = self._namespace.pop(WATCH)
        return watch

    def run(self, watch: Watch, has_effects: bool, shared: Variables, own: Variables, current: Any) -> Any:
        if has_effects:
            made: dict[int, list[Any]] = {}
            shared, own = _Copies(shared, made), _Copies(own, made)
            self._deadline = time.monotonic() + MOST_SECONDS
            self._clock.enter()
        self._namespace[GLOBALS] = shared
        try:
            return watch(own, current)
        except NameError as error:
            raise Refusal(message("debugger.unset", name=self._name_of(error.name))) from None
        except PROGRAM_ERRORS as error:
            problem = fault_of(self._program, error, calls_in(self._program, unwound_by(error)))
            raise Refusal(problem.message, problem.hint) from None
        finally:
            self._namespace[GLOBALS] = None
            if has_effects:
                self._clock.reset()

    def _name_of(self, unset: str | None) -> str | None:
        """Gives the user's name for a variable."""
        symbols = (use.symbol for facts in self._program.analysis.facts for use in facts.occurrences)
        return next((symbol.name for symbol in symbols if python_name(symbol) == unset), unset)

    def _on_step(self) -> None:
        if self._clock.time > MOST_STEPS or time.monotonic() > self._deadline:
            raise Refusal(message("debugger.watch-endless"))
        self._check_memory()
