"""The server's life cycle and main loop."""

import gc
import logging
import signal
from collections.abc import Callable, Generator
from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING, Any, BinaryIO

from pygls import exceptions
from pygls.io_ import StdoutWriter
from pygls.server import JsonRPCServer

from lotus_lang.settings import Settings
from lotus_ls import __version__
from lotus_ls.lsp import Json, processes
from lotus_ls.lsp.client import Client
from lotus_ls.lsp.connection import Connection, plain_converter
from lotus_ls.lsp.routes import ROUTES, WAITING

if TYPE_CHECKING:
    from lotus_ls.lsp.session import Session

log = logging.getLogger("lotus-ls")
_EDITS = ("textDocument/didChange", "textDocument/didClose")
# More new objects than this are a file that was just opened, which is not worth searching for garbage.
_MANY_OBJECTS = 100_000
# Garbage is collected in a pause this long, or without one when there are this many new objects.
_IDLE_SECONDS = 0.05
_OVERDUE_OBJECTS = 10_000


class Server(JsonRPCServer):
    protocol: Connection

    def __init__(self, flags: Settings, language_id: str | None, editor_process: int | None) -> None:
        super().__init__(Connection, plain_converter)
        self._choices = flags, language_id
        self._session: Session | None = None
        self._is_shut_down = False
        # The handlers that never wait.
        self._prompt: dict[Any, Callable[[Json], Any]] = {}
        # pygls logs a traceback for every refused request. Real failures are logged here.
        logging.getLogger("pygls").setLevel(logging.CRITICAL)
        if editor_process:
            processes.watch(editor_process, self.protocol.hang_up)

    def serve(self, reader: int, writer: BinaryIO) -> int:
        connection = self.protocol
        connection.set_writer(StdoutWriter(writer))
        connection.listen(reader)
        signal.signal(signal.SIGTERM, lambda *_: connection.hang_up())
        try:
            while (message := self._next()).get("method") != "exit":
                try:
                    self._handle(message)
                except BrokenPipeError:
                    break
                except Exception:
                    log.exception("Could not handle %s", message.get("method"))
        finally:
            if self._session:
                self._session.runs.stop_all()
            self.shutdown()  # type: ignore[no-untyped-call]
            with suppress(OSError):
                writer.close()
        return 0 if self._is_shut_down else 1

    def _next(self) -> Json:
        """Diagnostics go out as soon as no edit is waiting: after a burst, and ahead of other requests."""
        connection = self.protocol
        connection.receive()
        if self._session and not self._is_shut_down:
            self._session.publish_diagnostics(self._is_edit_waiting)
        if not connection.waiting and gc.get_count()[0] < _OVERDUE_OBJECTS:
            connection.wait(_IDLE_SECONDS)
        if not connection.waiting:
            _collect_garbage()
            connection.wait()
        return connection.waiting.popleft()

    def _is_edit_waiting(self) -> bool:
        self.protocol.receive()
        return any(each.get("method") in _EDITS for each in self.protocol.waiting)

    def _handle(self, message: Json) -> None:
        method, is_request = message.get("method"), "id" in message and "method" in message
        if refusal := self._refusal(message):
            if is_request:
                self.protocol.refuse(message, refusal)
        elif method == "initialize":
            self._initialize(message)
        elif is_request and method in self._prompt:
            self.protocol.answer(message, self._prompt[method])
        else:
            if method == "$/cancelRequest" and self._session:
                self.protocol.dispatch(message)
                self._session.runs.stop(message["params"]["id"])
                return
            self._is_shut_down |= method == "shutdown"
            self.protocol.dispatch(message)

    def _refusal(self, message: Json) -> exceptions.JsonRpcException | None:
        is_start = message.get("method") == "initialize"
        if self._session is None and not is_start:
            return exceptions.JsonRpcServerNotInitialized()
        if self._is_shut_down or (self._session and is_start):
            return exceptions.JsonRpcInvalidRequest()
        if not self.protocol.waiting:
            return None
        cancelled = (each for each in self.protocol.waiting if each.get("method") == "$/cancelRequest")
        if (
            "id" in message
            and "method" in message
            and {"id": message["id"]} in (each.get("params") for each in cancelled)
        ):
            return exceptions.JsonRpcRequestCancelled()
        return None

    def _initialize(self, request: Json) -> None:
        params = request.get("params") or {}
        client = Client(params)
        answer = {
            "capabilities": client.server_capabilities(),
            "serverInfo": {"name": "lotus-ls", "version": __version__},
        }
        register = self.protocol.fm.feature
        register("initialize")(lambda _: answer)
        register("shutdown")(lambda _: None)
        self.protocol.dispatch(request)

        # The engine loads only now, while the editor is reading the answer.
        from lotus_ls.lsp.session import Session

        self._session = session = Session(self.protocol, client, *self._choices)
        for method, route in ROUTES.items():
            handle = _guarded(session, method, route)
            if method in WAITING:
                register(method)(_resumable(session, method, handle))
            else:
                self._prompt[method] = register(method)(handle)
        if isinstance(params.get("processId"), int):
            processes.watch(params["processId"], self.protocol.hang_up)
        session.start(params)

    def report_server_error(self, error: Exception, source: Any) -> None:
        if not isinstance(error, exceptions.JsonRpcException):
            log.error("%s: %s", type(error).__name__, error)


def _guarded(session: "Session", method: str, route: str) -> Callable[[Json], Any]:
    module, _, name = route.partition(".")
    handler = getattr(import_module(f"lotus_ls.lsp.handlers.{module}"), name)

    def handle(params: Json) -> Any:
        try:
            return handler(session, params)
        except Exception as error:
            raise _reported(session, method, error) from None

    return handle


def _resumable(session: "Session", method: str, handle: Callable[[Json], Any]) -> Callable[[Json], Any]:
    """A handler that waits for a thread gives a generator, which pygls resumes."""

    def resume(params: Json) -> Generator[Any, Any, Any]:
        result = handle(params)
        try:
            return (yield from result) if isinstance(result, Generator) else result
        except Exception as error:
            raise _reported(session, method, error) from None

    return resume


def _reported(session: "Session", method: str, error: Exception) -> Exception:
    """A failure is logged, and the editor gets one line about it and no traceback."""
    if isinstance(error, (exceptions.JsonRpcException, BrokenPipeError)):
        return error
    log.exception("%s failed", method)
    return exceptions.JsonRpcInternalError(session.describe_failure(error))


def _collect_garbage() -> None:
    """Between messages, and only among new objects: searching a long file's analysis would hold up a key."""
    if gc.get_count()[0] < _MANY_OBJECTS:
        gc.collect()
    gc.freeze()
