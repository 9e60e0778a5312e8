"""Keeps all that a replay needs beyond the program. That grows with input and edits, never with time."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.runtime.debugger.clock import NEVER, Clock
from lotus_lang.runtime.debugger.values import GONE, UNSET, Address
from lotus_lang.values.console import Console


class _UserEdit(NamedTuple):
    """The user put this value at this address."""

    address: Address
    content: Any


class _RetypingConsole(Console):
    def before_last_word(self) -> str:
        """Gives what was read of the line in hand before its last word."""
        return re.sub(r"(?<!\S)\S+\s*$", "", self._line[: self._taken])


class Recording:
    def __init__(
        self,
        next_line: Callable[[], str | None],
        write: Callable[[str], object],
        note: Callable[[Diagnostic], object],
    ) -> None:
        self._ask, self._show, self._remark = next_line, write, note
        self._lines: list[str] = []
        self._has_ended = False
        self._edits: dict[int, list[_UserEdit]] = {}
        # How many writes and notes the user has seen, and how many this run has made.
        self._shown = self._made = 0
        self._read = 0
        # The time of an edit that no run has reached yet. What follows it has not been shown.
        self._fork: int | None = None

    def console(self) -> Console:
        """Gives a new console, for a run from the start."""
        self._made = self._read = 0
        self._console = _RetypingConsole(self._next_line, self._write, self._note)
        return self._console

    def forget_bad_input(self) -> None:
        """Forgets the end of input, or else the word last read and the rest of its line."""
        if self._has_ended:
            self._has_ended = False
        else:
            accepted = self._console.before_last_word()
            self._lines[self._read - 1 :] = [accepted] if accepted.strip() else []

    def _next_line(self) -> str | None:
        if self._read == len(self._lines):
            line = None if self._has_ended else self._ask()
            if line is None:
                self._has_ended = True
                return None
            self._lines.append(line)
        self._read += 1
        return self._lines[self._read - 1]

    def _is_new(self) -> bool:
        """Says whether the next thing that this run has to say has not been said before."""
        self._made += 1
        if self._made <= self._shown:
            return False
        self._shown = self._made
        return True

    def _write(self, text: str) -> None:
        if self._is_new():
            self._show(text)

    def _note(self, remark: Diagnostic) -> None:
        if self._is_new():
            self._remark(remark)

    def edit(self, time: int, address: Address, content: Any) -> None:
        """The future is now another one: its edits are void, and its output will be new."""
        self._edits = {at: edits for at, edits in self._edits.items() if at <= time}
        self._edits.setdefault(time, []).append(_UserEdit(address, content))
        self._fork = time

    def next_edit(self, after: int) -> int:
        return min((time for time in self._edits if time > after), default=NEVER)

    def redo_edits(self, clock: Clock) -> bool:
        edits = self._edits.get(clock.time, ())
        if self._fork == clock.time:
            self._fork, self._shown = None, self._made
        for address, content in edits:
            # An edit at an error may be of an element that only the failed statement added.
            if address.read(clock) not in (UNSET, GONE):
                address.write(clock, content)
        return bool(edits)
