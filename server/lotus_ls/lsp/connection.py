"""JSON-RPC over pygls, with the incoming messages in a queue that the server can look ahead in."""

import io
import json
import os
import threading
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from types import SimpleNamespace
from typing import Any

import cattrs
from lsprotocol.types import CANCEL_REQUEST, ResponseError, ResponseErrorMessage
from pygls import io_
from pygls.exceptions import JsonRpcException
from pygls.protocol import JsonRPCNotification, JsonRPCProtocol, JsonRPCRequestMessage, JsonRPCResponseMessage

from lotus_ls.lsp import Json
from lotus_ls.lsp.prepared import Encoded

# Stands in the queue for the end of the input, or of the editor.
HANG_UP: Json = {"method": "exit"}


def plain_converter() -> cattrs.Converter:
    """Unwraps pygls's envelopes and leaves their contents, which are JSON already, alone."""
    converter = cattrs.Converter()
    envelopes = {
        JsonRPCNotification: ("jsonrpc", "method", "params"),
        JsonRPCRequestMessage: ("jsonrpc", "id", "method", "params"),
        JsonRPCResponseMessage: ("jsonrpc", "id", "result"),
        ResponseErrorMessage: ("jsonrpc", "id", "error"),
        ResponseError: ("code", "message"),
    }
    for kind, fields in envelopes.items():

        def unwrap(envelope: object, fields: tuple[str, ...] = fields) -> Json:
            pairs = ((name, getattr(envelope, name)) for name in fields)
            return {name: value for name, value in pairs if value is not None or name == "result"}

        converter.register_unstructure_hook(kind, unwrap)
    return converter


class Connection(JsonRPCProtocol):
    """A thread reads messages into `waiting`; the main thread takes them from there to `dispatch`."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.waiting: deque[Json] = deque()
        self._batches: SimpleQueue[list[Json]] = SimpleQueue()
        self._batch: list[Json] = []

    def listen(self, descriptor: int) -> None:
        def read() -> None:
            try:
                with suppress(OSError):
                    reader = io.BufferedReader(_Input(descriptor, self), 1 << 20)
                    io_.run(threading.Event(), reader, self)
            finally:
                self.hand_over()
                self.hang_up()

        threading.Thread(target=read, daemon=True).start()

    def hang_up(self) -> None:
        """Safe in any thread, and in a signal handler."""
        self._batches.put([HANG_UP])

    def hand_over(self) -> None:
        if self._batch:
            batch, self._batch = self._batch, []
            self._batches.put(batch)

    # pygls passes this to `json.loads` as its object hook. Without one, messages stay plain and load sooner.
    structure_message = None  # type: ignore[assignment]

    def handle_message(self, message: Any) -> None:
        if isinstance(message, dict):
            self._batch.append(message)

    def receive(self) -> None:
        """Moves what has arrived to `waiting`."""
        while not self._batches.empty():
            self.waiting += self._batches.get()

    def wait(self, seconds: float | None = None) -> None:
        with suppress(Empty):
            self.waiting += self._batches.get(timeout=seconds)

    def answer(self, request: Json, handle: Callable[[Json], Any]) -> None:
        """At once. pygls's futures, which only a handler that waits needs, cost more than a hover does."""
        try:
            result = handle(request.get("params") or {})
        except JsonRpcException as error:
            self.refuse(request, error)
        else:
            self._send_encoded(request["id"], result if isinstance(result, Encoded) else json.dumps(result))

    def _send_encoded(self, request_id: int | str, result: str) -> None:
        body = f'{{"jsonrpc":"{self.VERSION}","id":{json.dumps(request_id)},"result":{result}}}'.encode()
        assert self.writer
        self.writer.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))

    def dispatch(self, message: Json) -> None:
        method, params = message.get("method"), message.get("params") or {}
        envelope: Any
        if method is None:
            error = message.get("error")
            envelope = JsonRPCResponseMessage(
                message["id"], self.VERSION, None if error else message.get("result")
            )
        elif "id" in message:
            envelope = JsonRPCRequestMessage(message["id"], method, self.VERSION, params)
        else:
            params = SimpleNamespace(**params) if method == CANCEL_REQUEST else params
            envelope = JsonRPCNotification(method, self.VERSION, params)
        super().handle_message(envelope)

    def refuse(self, request: Json, error: JsonRpcException) -> None:
        self._send_response(request["id"], error=error.to_response_error())


class _Input(io.RawIOBase):
    """Hands messages over only when no more are at hand, so that a burst arrives as one."""

    def __init__(self, descriptor: int, connection: Connection) -> None:
        self._descriptor = descriptor
        self._connection = connection

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._connection.hand_over()
        data = os.read(self._descriptor, min(len(buffer), 1 << 16))
        buffer[: len(data)] = data
        return len(data)
