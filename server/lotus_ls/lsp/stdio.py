"""Serves an editor over a pair of pipes. One thread reads, and the main thread does the rest."""

import gc
import io
import os
import signal
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, BinaryIO

from pygls import io_
from pygls.protocol import JsonRPCProtocol

from lotus_lang.settings import Settings
from lotus_ls.lsp import processes
from lotus_ls.lsp.conversion import converter
from lotus_ls.lsp.inbox import Inbox
from lotus_ls.lsp.server import LanguageServer

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

_BUFFER_BYTES = 1 << 20
_READ_BYTES = 1 << 16
# More new objects than this are a file that was just opened, which is not worth searching for garbage.
_MANY_OBJECTS = 100_000
# Garbage is collected in a pause this long, or without one when there are this many new objects.
_IDLE_SECONDS = 0.05
_OVERDUE_OBJECTS = 10_000


def serve(
    reader: int, writer: BinaryIO, flags: Settings, language_id: str | None, editor_process: int | None
) -> int:
    """Returns the exit status."""
    inbox = Inbox()

    def send(body: bytes) -> None:
        try:
            writer.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
            writer.flush()
        except OSError:
            inbox.hang_up()

    def watch(process_id: int) -> None:
        processes.watch(process_id, inbox.hang_up)

    server = LanguageServer(inbox, send, watch, flags, language_id)
    if editor_process:
        watch(editor_process)
    threading.Thread(target=_Listener(server, inbox).listen, args=[reader], daemon=True).start()
    signal.signal(signal.SIGTERM, lambda *_: inbox.hang_up())
    try:
        while (status := server.handle_waiting()) is None:
            if _new_objects() >= _OVERDUE_OBJECTS or not inbox.wait(_IDLE_SECONDS):
                _collect_garbage()
                inbox.wait()
    finally:
        server.close()
        with suppress(OSError):
            writer.close()
    return status


def _new_objects() -> int:
    youngest, *_ = gc.get_count()
    return youngest


def _collect_garbage() -> None:
    """It looks only among new objects, as searching a long file's analysis would hold up a key."""
    if _new_objects() < _MANY_OBJECTS:
        gc.collect()
    gc.freeze()


class _Listener(JsonRPCProtocol):
    """pygls splits the input into messages for it, and it passes them on as they are."""

    def __init__(self, server: LanguageServer, inbox: Inbox) -> None:
        super().__init__(server, converter())
        self._inbox = inbox
        self._burst: list[object] = []

    def listen(self, descriptor: int) -> None:
        try:
            with suppress(OSError):
                # Delivering only when no more input is at hand makes a burst arrive as one.
                reader = io.BufferedReader(_Input(descriptor, before_reading=self._deliver), _BUFFER_BYTES)
                io_.run(threading.Event(), reader, self)
        finally:
            self._deliver()
            self._inbox.hang_up()

    def structure_message(self, data: dict[str, object]) -> dict[str, object]:
        return data

    def handle_message(self, message: object) -> None:
        self._burst.append(message)

    def _deliver(self) -> None:
        burst, self._burst = self._burst, []
        self._inbox.deliver(burst)


class _Input(io.RawIOBase):
    def __init__(self, descriptor: int, before_reading: Callable[[], None]) -> None:
        self._descriptor = descriptor
        self._before_reading = before_reading

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        self._before_reading()
        room = memoryview(buffer)
        data = os.read(self._descriptor, min(len(room), _READ_BYTES))
        room[: len(data)] = data
        return len(data)
