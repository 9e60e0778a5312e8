"""This is the adapter's end of the editor's terminal, where `relay` runs.

They talk over a socket in a private folder, or a named pipe on Windows, and each first proves that
it knows a one-time key. An empty message ends the input, or in the other direction the session.
"""

import os
import secrets
import shutil
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import AuthenticationError
from multiprocessing.connection import Listener
from typing import Protocol

from lotus_lang.source.text import encode
from lotus_ls import children
from lotus_ls.dap.wire import Json

KEY_VARIABLE = "LOTUS_LS_TERMINAL_KEY"
THE_END = b""


class Link(Protocol):
    """Carries whole messages. The class that does it is not the same on Windows."""

    def send_bytes(self, data: bytes, /) -> None: ...

    def recv_bytes(self) -> bytes: ...


class Terminal:
    """The three callbacks are called from another thread."""

    def __init__(
        self, connected: Callable[[], None], typed: Callable[[bytes], None], closed: Callable[[], None]
    ) -> None:
        self._key = secrets.token_hex(16)
        self._connection: Link | None = None
        self._is_closed = False
        self._folder = None if sys.platform == "win32" else tempfile.mkdtemp(prefix="lotus-ls-")
        try:
            address = self._folder and os.path.join(self._folder, "terminal")
            self._listener = Listener(address, authkey=self._key.encode())
        except OSError:
            self._remove_folder()
            raise
        self._address = str(self._listener.address)
        threading.Thread(target=self._listen, args=(connected, typed, closed), daemon=True).start()

    def request(self, title: str, folder: str, locale: str) -> Json:
        """Gives the arguments of `runInTerminal`."""
        return {
            "kind": "integrated",
            "title": title,
            "cwd": folder,
            "args": [*children.PYTHON, "-m", f"{__package__}.relay", self._address, locale],
            "env": {"PYTHONPATH": children.package_path(), KEY_VARIABLE: self._key},
        }

    def _listen(
        self, connected: Callable[[], None], typed: Callable[[bytes], None], closed: Callable[[], None]
    ) -> None:
        while self._connection is None:
            if self._is_closed:
                return
            with suppress(AuthenticationError, EOFError, OSError):
                self._connection = self._listener.accept()
        self._stop_listening()
        if self._is_closed:
            self._send(THE_END)
            return
        connected()
        with suppress(EOFError, OSError):
            while True:
                typed(self._connection.recv_bytes())
        closed()

    def write(self, text: str) -> None:
        self._send(encode(text))

    def _send(self, data: bytes) -> None:
        if self._connection:
            with suppress(OSError):
                self._connection.send_bytes(data)

    def close(self) -> None:
        self.abandon()
        self._send(THE_END)

    def abandon(self) -> None:
        """Leaves nothing on the disk. The relay ends when this process does."""
        self._is_closed = True
        self._stop_listening()

    def _stop_listening(self) -> None:
        with suppress(OSError):
            self._listener.close()
        self._remove_folder()

    def _remove_folder(self) -> None:
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)
