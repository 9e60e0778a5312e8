"""Caps a program's memory. Unlike in `run`, the process goes on, so that the user can look and step back."""

from lotus_lang.diagnostics.model import message
from lotus_lang.runtime.watchdog import used_megabytes
from lotus_lang.values.faults import Fault


class MemoryCap:
    def __init__(self, megabytes: int) -> None:
        self._megabytes = megabytes
        # Some systems report only the peak, which never falls: what was reported once does not count again.
        self._allowed = max(float(megabytes), used_megabytes())
        self._is_exceeded = False

    def measure(self) -> bool:
        self._is_exceeded = used_megabytes() > self._allowed
        return self._is_exceeded

    def check(self) -> None:
        if self._is_exceeded and self.measure():
            self._allowed, self._is_exceeded = used_megabytes() + 1, False
            raise Fault("limit-exceeded", message("limit.memory", limit=self._megabytes))
