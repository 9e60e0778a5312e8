"""The server's life cycle, and the way from a message to its handler. It does no input or output itself."""

import logging
from collections.abc import Callable, Generator, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING

from lsprotocol import types
from pygls import exceptions
from pygls.protocol import JsonRPCNotification, JsonRPCRequestMessage
from pygls.server import JsonRPCServer

from lotus_lang.settings import Settings
from lotus_ls import __version__
from lotus_ls.lsp.answers import AnswerForm, Deferred
from lotus_ls.lsp.capabilities import EditorCapabilities, server_capabilities
from lotus_ls.lsp.connection import Connection, Outlet
from lotus_ls.lsp.conversion import converter
from lotus_ls.lsp.inbox import Inbox, Incoming
from lotus_ls.lsp.prepared import encoded

if TYPE_CHECKING:
    from lotus_ls.lsp.registry import Handler
    from lotus_ls.lsp.session import EditorSession

log = logging.getLogger("lotus-ls")


class LanguageServer(JsonRPCServer):
    """`send` takes the body of each outgoing message, and `watch_editor` the id of the editor's process."""

    protocol: Connection

    def __init__(
        self,
        inbox: Inbox,
        send: Callable[[bytes], None],
        watch_editor: Callable[[int], None],
        flags: Settings,
        language_id: str | None,
    ) -> None:
        super().__init__(Connection, converter)
        self.protocol.set_writer(Outlet(send), include_headers=False)
        self._inbox = inbox
        self._watch_editor = watch_editor
        self._flags = flags
        self._language_id = language_id
        self._session: EditorSession | None = None
        self._is_shut_down = False
        self._text_handlers: dict[str, Callable[[object], object]] = {}
        # They are kept by the id of the request that waits for each.
        self._deferred: dict[object, Deferred] = {}
        # pygls logs a traceback for every refused request. Real failures are logged here.
        logging.getLogger("pygls").setLevel(logging.CRITICAL)

    def handle_waiting(self) -> int | None:
        """Empties the inbox. Returns the exit status once the editor has said to exit, or has gone."""
        while True:
            # Diagnostics go out as soon as no edit is waiting: after a burst, and ahead of other requests.
            if self._session and not self._is_shut_down:
                self._session.publish_diagnostics(self._inbox.has_edit)
            message = self._inbox.take()
            if message is None:
                return None
            if isinstance(message, JsonRPCNotification) and message.method == types.EXIT:
                return 0 if self._is_shut_down else 1
            try:
                self._handle(message)
            except Exception:
                log.exception("Could not handle a message")

    def close(self) -> None:
        if self._session:
            self._session.runs.stop_all()
        self._remove_files()
        self.thread_pool.shutdown()

    def report_server_error(self, error: Exception, source: object) -> None:
        if not isinstance(error, exceptions.JsonRpcException):
            log.error("%s: %s", type(error).__name__, error)

    def _remove_files(self) -> None:
        if self._session:
            self._session.explainer.remove_files()

    def _handle(self, message: Incoming) -> None:
        if isinstance(message, JsonRPCRequestMessage):
            self._handle_request(message)
        elif self._session and not self._is_shut_down:
            self.protocol.handle_message(message)
            if isinstance(message, JsonRPCNotification):
                self._follow_up(message)

    def _follow_up(self, notification: JsonRPCNotification) -> None:
        self._is_shut_down = notification.method == types.SHUTDOWN
        params = notification.params
        # pygls has answered a cancelled request, but cannot stop its thread.
        if isinstance(params, types.CancelParams) and (deferred := self._deferred.pop(params.id, None)):
            deferred.stop()

    def _handle_request(self, request: JsonRPCRequestMessage) -> None:
        try:
            self._admit(request)
            if request.method == types.INITIALIZE:
                self._initialize(request)
            elif handle := self._text_handlers.get(request.method):
                self.protocol.answer(request, encoded(handle(request.params)))
            else:
                self._is_shut_down = request.method == types.SHUTDOWN
                self.protocol.handle_message(request)
        except exceptions.JsonRpcException as refusal:
            self.protocol.refuse(request, refusal)

    def _admit(self, request: JsonRPCRequestMessage) -> None:
        is_start = request.method == types.INITIALIZE
        if self._session is None and not is_start:
            raise exceptions.JsonRpcServerNotInitialized()
        if self._is_shut_down or (self._session and is_start):
            raise exceptions.JsonRpcInvalidRequest()
        if self._inbox.has_cancelled(request):
            raise exceptions.JsonRpcRequestCancelled()

    def _initialize(self, request: JsonRPCRequestMessage) -> None:
        params = converter().structure(request.params, types.InitializeParams)
        editor = EditorCapabilities(params.capabilities)
        result = types.InitializeResult(
            server_capabilities(editor), types.ServerInfo("lotus-ls", __version__)
        )
        self.feature(types.INITIALIZE)(lambda _: result)
        # Some editors kill the server as soon as they have this answer.
        self.feature(types.SHUTDOWN)(lambda _: self._remove_files())
        self.protocol.handle_message(request)

        # The engine loads only now, while the editor is reading the answer.
        from lotus_ls.lsp.handlers import HANDLERS
        from lotus_ls.lsp.session import EditorSession

        self._session = EditorSession(self.protocol, editor, params.locale, self._flags, self._language_id)
        for handler in HANDLERS:
            self._register(self._session, handler)
        if params.process_id is not None:
            self._watch_editor(params.process_id)
        self._session.start(params)

    def _register(self, session: "EditorSession", handler: "Handler") -> None:
        def handle(server: JsonRPCServer, params: object) -> object:
            with _reporting_failures(session, handler.method):
                return handler.call(session, params)

        def finish(request_id: object, deferred: Deferred) -> object:
            try:
                with _reporting_failures(session, handler.method):
                    return deferred.work()
            finally:
                self._deferred.pop(request_id, None)

        def handle_or_defer(server: JsonRPCServer, params: object) -> Generator[object, object, object]:
            result, request_id = handle(server, params), server.protocol.msg_id
            if not isinstance(result, Deferred):
                return result
            self._deferred[request_id] = result
            # pygls calls the function with these arguments in a thread, and resumes this with its result.
            return (yield server.thread()(finish), (request_id, result), {})

        match handler.form:
            case AnswerForm.VALUE:
                self.feature(handler.method)(handle)
            case AnswerForm.MAYBE_DEFERRED:
                self.feature(handler.method)(handle_or_defer)
            case AnswerForm.TEXT:
                self._text_handlers[handler.method] = partial(handle, self)


@contextmanager
def _reporting_failures(session: "EditorSession", method: str) -> Iterator[None]:
    """A failure is logged, and the editor gets one line about it and no traceback."""
    try:
        yield
    except exceptions.JsonRpcException:
        raise
    except Exception as error:
        log.exception("%s failed", method)
        raise exceptions.JsonRpcInternalError(session.describe_failure(error)) from None
