"""Runs a program without debugging, on the code of `run` and at its speed.

That code has no clock to serve the user's commands from, so a simulated signal interrupts it instead.
Python handles signals only on the main thread, and this must run there.
"""

import _thread
import signal
import sys
from collections.abc import Callable
from typing import Any

from lotus_lang.analysis.document import Analysis
from lotus_lang.runtime.debugger.control import Abandoned, Host
from lotus_lang.runtime.debugger.memory import MemoryCap
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.execution import compile_program, execute
from lotus_lang.runtime.failure import Failure
from lotus_lang.values.console import Console

if sys.platform == "win32":
    _SIGNAL = signal.SIGBREAK
else:
    _SIGNAL = signal.SIGUSR1


class PlainRunner:
    """Only `ring` and `measure_memory` may be called from another thread."""

    def __init__(self, analysis: Analysis, host: Host, megabytes: int) -> None:
        program = compile_program(analysis)
        if isinstance(program, Failure):
            raise Refusal(program.diagnostic.message)
        self._program, self._host = program, host
        self._memory = MemoryCap(megabytes)
        self._is_rung = True
        # The host's own code is never interrupted, since it may hold a lock or half a message.
        self._is_in_program = self._is_abandoned = False

    def run(self) -> Failure | None:
        host = self._host
        console = Console(
            self._shielded(host.next_line), self._shielded(host.write), self._shielded(host.warn)
        )
        # It stays afterwards, doing nothing, for a signal that is already on its way.
        signal.signal(_SIGNAL, lambda *_: self._attend() if self._is_in_program else None)
        try:
            self._is_in_program = True
            failure = execute(self._program, console)
        finally:
            self._is_in_program = False
        if failure:
            host.failed(failure)
        return failure

    def _shielded(self, action: Callable[..., Any]) -> Callable[..., Any]:
        def shielded(*arguments: object) -> Any:
            self._is_in_program = False
            result = action(*arguments)
            self._is_in_program = True
            if self._is_rung:
                self._attend()
            return result

        return shielded

    def _attend(self) -> None:
        self._is_in_program = self._is_rung = False
        while self._serve(waits=False):
            pass
        self._memory.check()
        self._is_in_program = True

    def _serve(self, waits: bool) -> bool:
        has_served = self._host.serve(waits)
        if self._is_abandoned:
            raise Abandoned
        return has_served

    def ring(self) -> None:
        self._is_rung = True
        if self._is_in_program:
            _thread.interrupt_main(_SIGNAL)

    def measure_memory(self) -> None:
        """Rings if the program is too large. It also repeats a ring that came at a bad moment."""
        if self._memory.measure() or self._is_rung:
            self.ring()

    def wait(self) -> None:
        self._serve(waits=True)

    def abandon(self) -> None:
        self._is_abandoned = True
