"""Reads and writes the protocol's messages, with their framing."""

import json
import re
import threading
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, BinaryIO, TypeVar

from lotus_lang.diagnostics.model import message
from lotus_lang.runtime.debugger.refusal import Refusal

Json = dict[str, Any]
Kind = TypeVar("Kind")

_LARGEST_MESSAGE = 2**28
_LONGEST_HEADER = 1024


def optional(arguments: Json, name: str, kind: type[Kind]) -> Kind | None:
    value = arguments.get(name)
    if value is None or type(value) is kind:
        return value
    raise Refusal(message("debugger.bad-argument", name=name))


def required(arguments: Json, name: str, kind: type[Kind]) -> Kind:
    value = optional(arguments, name, kind)
    if value is None:
        raise Refusal(message("debugger.bad-argument", name=name))
    return value


def listed(arguments: Json, name: str) -> list[Json]:
    return [required({name: entry}, name, dict) for entry in optional(arguments, name, list) or ()]


def page(arguments: Json, first: str, count: str, whole: range) -> range:
    """Gives the part of `whole` that was asked for. A count that is missing or 0 asks for all the rest."""
    rest = whole[max(0, optional(arguments, first, int) or 0) :]
    return rest[: max(0, optional(arguments, count, int) or 0) or None]


class Wire:
    def __init__(self, incoming: BinaryIO, outgoing: BinaryIO) -> None:
        self._incoming, self._outgoing = incoming, outgoing
        self._lock = threading.Lock()
        self._sent = 0

    def __iter__(self) -> Iterator[Json | None]:
        """Gives each message until the stream ends, and None for whatever is not one."""
        length = None
        while line := self._incoming.readline(_LONGEST_HEADER):
            if found := re.search(rb"(?i)content-length: *([0-9]+)\s*$", line):
                length = int(found.group(1))
            elif not line.strip():
                yield self._body(length) if length is not None and length <= _LARGEST_MESSAGE else None
                length = None

    def _body(self, length: int) -> Json | None:
        try:
            body = json.loads(self._incoming.read(length))
        except (ValueError, RecursionError):
            return None
        return body if isinstance(body, dict) else None

    def send(self, kind: str, **fields: object) -> int:
        """Sends a message, and gives its number."""
        # A client that has gone also closes our input, which ends the session.
        with self._lock:
            self._sent += 1
            data = json.dumps({"seq": self._sent, "type": kind, **fields}, separators=(",", ":")).encode()
            with suppress(OSError):
                self._outgoing.write(b"Content-Length: %d\r\n\r\n%b" % (len(data), data))
                self._outgoing.flush()
            return self._sent

    def event(self, name: str, **body: object) -> None:
        self.send("event", event=name, body=body)

    def respond(self, request: Json, success: bool = True, **fields: object) -> None:
        seq, command = request.get("seq", 0), request.get("command", "")
        self.send("response", request_seq=seq, command=command, success=success, **fields)
