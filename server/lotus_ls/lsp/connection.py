"""JSON-RPC with the editor. pygls writes the messages, matches answers to requests and calls handlers."""

import json
from collections.abc import Callable

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.protocol import JsonRPCProtocol, JsonRPCRequestMessage

from lotus_ls.lsp.prepared import JsonText, encoded


class Outlet:
    """The writer that pygls wants, around a function that sends one message's body."""

    def __init__(self, send: Callable[[bytes], None]) -> None:
        self._send = send

    def write(self, data: bytes) -> None:
        self._send(data)

    def close(self) -> None:
        """The transport belongs to whoever started the server."""


class Connection(JsonRPCProtocol):
    """pygls's `LanguageServerProtocol` is not used: it would keep a second copy of every document."""

    def get_message_type(self, method: str) -> type | None:
        message_type, *_ = types.METHOD_TO_TYPES.get(method, (None,))
        return message_type

    def refuse(self, request: JsonRPCRequestMessage, error: JsonRpcException) -> None:
        """Answers a request that no handler is to see."""
        self._write(encoded(types.ResponseErrorMessage(request.id, error.to_response_error())))

    def answer(self, request: JsonRPCRequestMessage, result: JsonText) -> None:
        """Sends a result that pygls would encode a second time."""
        self._write(f'{{"jsonrpc":"{self.VERSION}","id":{json.dumps(request.id)},"result":{result}}}')

    def _write(self, body: str) -> None:
        assert self.writer
        self.writer.write(body.encode())
