"""Gathers what a program prints into few messages, and slows a program that floods."""

import threading
import time
from collections.abc import Callable
from typing import Literal

from lotus_ls.dap.wire import Wire

INTERVAL = 0.05
# No more than about this many characters are sent in an interval.
_BATCH = 32_768
_LONGEST_MESSAGE = 2 * _BATCH

# These are the protocol's names for the program's output, for its errors, and for the adapter's notes.
Category = Literal["stdout", "stderr", "console"]


class Output:
    """`flush` may be called from any thread."""

    def __init__(self, wire: Wire) -> None:
        self._wire = wire
        self._lock = threading.RLock()
        self._pieces: list[str] = []
        self._category: Category = "stdout"
        self._size = 0
        self._counted_from = 0.0
        self._is_line_open = False
        # Where the program's own output goes instead of the debug console.
        self.terminal: Callable[[str], None] | None = None

    def write(self, text: str, category: Category = "stdout") -> None:
        with self._lock:
            if category != self._category:
                self.flush()
                self._category = category
            self._pieces.append(text)
            self._size += len(text)
        if self._size >= _BATCH:
            self.flush()
            time.sleep(max(0.0, self._counted_from + INTERVAL - time.monotonic()))
            self._size, self._counted_from = 0, time.monotonic()

    def flush(self) -> None:
        with self._lock:
            text, self._pieces = "".join(self._pieces), []
            if not text:
                return
            if self._category != "stdout" and self._is_line_open:
                text = "\n" + text
            if self.terminal and self._category != "console":
                self.terminal(text)
            if not self.terminal or self._category != "stdout":
                for start in range(0, len(text), _LONGEST_MESSAGE):
                    self._wire.event(
                        "output", category=self._category, output=text[start : start + _LONGEST_MESSAGE]
                    )
            if not self.terminal or self._category != "console":
                self._is_line_open = not text.endswith("\n")
