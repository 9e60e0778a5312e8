"""Connects a program's input and output to the launch, the debug console or a terminal."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.source.text import encode
from lotus_lang.values.lines import LineReader, lines_of
from lotus_ls.dap.client import DebugClient
from lotus_ls.dap.launch import Launch
from lotus_ls.dap.output import Output
from lotus_ls.dap.wire import Json, Wire

if TYPE_CHECKING:
    from lotus_ls.dap.terminal import Terminal

Task = Callable[[], None]
_TERMINAL_SECONDS = 30
# Typed alone in the debug console, either of these ends the input.
_ENDING_WORDS = ("^D", "^Z")
_END_OF_INPUT = b""


class Channels:
    """`post` has a task done by the session's thread. `hang_up` is for when the terminal is closed."""

    def __init__(self, wire: Wire, client: DebugClient, post: Callable[[Task], None], hang_up: Task) -> None:
        self._wire, self._client, self._post, self._hang_up = wire, client, post, hang_up
        self.output = Output(wire)
        self.terminal: Terminal | None = None
        # The number of the request for a terminal, until that has connected.
        self._asked: int | None = None
        self._typed: deque[bytes] = deque()
        self._is_given = self._has_explained = False

    @property
    def is_ready(self) -> bool:
        return self._asked is None

    @property
    def reads_console(self) -> bool:
        return not self._is_given and self.terminal is None

    def reopen_input(self) -> bool:
        """Takes back an end of input that was typed in the console. Says whether more can be typed."""
        if self.reads_console and _END_OF_INPUT in self._typed:
            self._typed.clear()
        return not self._is_given and _END_OF_INPUT not in self._typed

    def open(self, launch: Launch, wait: Task) -> Callable[[], str | None]:
        """Gives the reader of input lines, which calls `wait` for as long as there is none."""
        uses_terminal = launch.wants_terminal and self._client.has_terminal
        # A restart keeps the terminal, unless its input has been ended.
        if not uses_terminal or _END_OF_INPUT in self._typed:
            self.close()
        if uses_terminal and self.terminal is None:
            self._open_terminal(launch)
        self._typed.clear()
        self._is_given = launch.stdin is not None
        code_page = launch.source.language.code_page

        def read() -> bytes:
            if not self._typed and self.reads_console and not self._has_explained:
                self._has_explained = True
                self.note(message("debugger.waiting"))
            while not self._typed:
                self.output.flush()
                wait()
            # The end of input stays in place.
            return _END_OF_INPUT if self._typed[0] == _END_OF_INPUT else self._typed.popleft()

        return (
            LineReader(read, code_page).next_line
            if launch.stdin is None
            else lines_of(launch.stdin, code_page)
        )

    def type_line(self, line: str) -> None:
        self._typed.append(
            _END_OF_INPUT if line.strip() in _ENDING_WORDS else encode(line.removesuffix("\n") + "\n")
        )

    def note(self, *pieces: str | Message) -> None:
        words = (self._client.say(piece) if isinstance(piece, Message) else piece for piece in pieces)
        self.output.write("".join(words) + "\n", "console")

    def _open_terminal(self, launch: Launch) -> None:
        from lotus_ls.dap.terminal import Terminal  # Late: most sessions need none.

        def later(task: Task) -> None:
            """Has the session's thread do the task, unless this terminal has been closed by then."""
            self._post(lambda: task() if self.terminal is terminal else None)

        try:
            self.terminal = terminal = Terminal(
                lambda: later(self._connected),
                lambda data: later(lambda: self._typed.append(data)),
                lambda: later(self._hang_up),
            )
        except OSError:
            self.note(message("debugger.no-terminal"))
            return
        arguments = terminal.request(launch.described["name"], launch.folder, self._client.locale)
        self._asked = self._wire.send("request", command="runInTerminal", arguments=arguments)
        timer = threading.Timer(_TERMINAL_SECONDS, later, [self._give_up])
        timer.daemon = True
        timer.start()

    def _connected(self) -> None:
        assert self.terminal is not None
        self.output.flush()
        self._asked, self.output.terminal = None, self.terminal.write

    def answered(self, response: Json) -> None:
        if response.get("request_seq") == self._asked and not response.get("success"):
            self._give_up()

    def _give_up(self) -> None:
        if not self.is_ready:
            self.close()
            self.note(message("debugger.no-terminal"))

    def close(self) -> None:
        self.output.flush()
        terminal = self.terminal
        self.terminal = self.output.terminal = self._asked = None
        if terminal:
            terminal.close()
