"""The messages that have arrived, in a queue that the server can look ahead in."""

from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from queue import Empty, SimpleQueue

from lsprotocol import types
from pygls.protocol import JsonRPCNotification, JsonRPCProtocol, JsonRPCRequestMessage, JsonRPCResponseMessage

# Their parameters are still JSON: they are converted only if the message comes to be handled.
Incoming = JsonRPCRequestMessage | JsonRPCNotification | JsonRPCResponseMessage
_EDITS = (types.TEXT_DOCUMENT_DID_CHANGE, types.TEXT_DOCUMENT_DID_CLOSE)


class Inbox:
    """Any thread or signal handler may deliver and hang up. The rest is for the thread that serves."""

    def __init__(self) -> None:
        self._bursts: SimpleQueue[list[Incoming]] = SimpleQueue()
        self._waiting: deque[Incoming] = deque()

    def deliver(self, burst: Iterable[object]) -> None:
        """Takes decoded JSON. The server sees all of a burst at once."""
        if messages := [message for data in burst if (message := _envelope(data))]:
            self._bursts.put(messages)

    def hang_up(self) -> None:
        """The server ends after what has arrived so far."""
        self.deliver([{"method": types.EXIT}])

    def wait(self, seconds: float | None = None) -> bool:
        """Tells whether a message came in time."""
        with suppress(Empty):
            self._waiting += self._bursts.get(timeout=seconds)
        return bool(self._waiting)

    def take(self) -> Incoming | None:
        waiting = self._arrived()
        return waiting.popleft() if waiting else None

    def has_edit(self) -> bool:
        return any(
            isinstance(message, JsonRPCNotification) and message.method in _EDITS
            for message in self._arrived()
        )

    def has_cancelled(self, request: JsonRPCRequestMessage) -> bool:
        cancellation = JsonRPCNotification(
            types.CANCEL_REQUEST, request.jsonrpc, types.CancelParams(request.id)
        )
        return cancellation in self._waiting

    def _arrived(self) -> deque[Incoming]:
        while not self._bursts.empty():
            self._waiting += self._bursts.get()
        return self._waiting


def _envelope(data: object) -> Incoming | None:
    """None for JSON that is no message."""
    if not isinstance(data, dict):
        return None
    version, method, params = JsonRPCProtocol.VERSION, data.get("method"), data.get("params") or {}
    if method is None:
        result = None if data.get("error") else data.get("result")
        return JsonRPCResponseMessage(data["id"], version, result) if "id" in data else None
    if "id" in data and method != types.EXIT:
        return JsonRPCRequestMessage(data["id"], str(method), version, params)
    if method != types.CANCEL_REQUEST:
        return JsonRPCNotification(str(method), version, params)
    # pygls reads these parameters itself, so they are converted at once.
    is_whole = isinstance(params, dict) and isinstance(params.get("id"), int | str)
    return JsonRPCNotification(method, version, types.CancelParams(params["id"])) if is_whole else None
