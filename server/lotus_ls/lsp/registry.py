"""The decorators that make a function the handler of a method."""

from collections.abc import Callable
from functools import wraps
from typing import NamedTuple, Protocol, TypeVar

from lsprotocol import types

from lotus_ls.lsp.answers import AnswerForm
from lotus_ls.lsp.conversion import converter
from lotus_ls.lsp.session import DocumentView, EditorSession


class _AboutDocument(Protocol):
    @property
    def text_document(self) -> types.TextDocumentIdentifier: ...


Params = TypeVar("Params")
DocumentParams = TypeVar("DocumentParams", bound=_AboutDocument)
Answer = TypeVar("Answer")
OnSession = Callable[[EditorSession, Params], Answer]
OnDocument = Callable[[DocumentView, DocumentParams], Answer]


class Handler(NamedTuple):
    method: str
    # It takes the message's parameters as JSON.
    call: Callable[[EditorSession, object], object]
    form: AnswerForm


class Handlers(list[Handler]):
    """The handlers of one module, which the server registers with pygls when an editor connects."""

    def feature(
        self, method: str, form: AnswerForm = AnswerForm.VALUE
    ) -> Callable[[OnSession[Params, Answer]], OnSession[Params, Answer]]:
        _message_type, _response_type, params_type, _options_type = types.METHOD_TO_TYPES[method]
        assert isinstance(params_type, type)

        def register(handle: OnSession[Params, Answer]) -> OnSession[Params, Answer]:
            @wraps(handle)
            def call(session: EditorSession, params: object) -> Answer:
                return handle(session, converter().structure(params, params_type))

            self.append(Handler(method, call, form))
            return handle

        return register

    def document_feature(
        self, method: str, form: AnswerForm = AnswerForm.VALUE
    ) -> Callable[[OnDocument[DocumentParams, Answer]], OnDocument[DocumentParams, Answer]]:
        """The answer is null if the document is not open, or is in no known language."""

        def register(handle: OnDocument[DocumentParams, Answer]) -> OnDocument[DocumentParams, Answer]:
            @self.feature(method, form)
            @wraps(handle)
            def call(session: EditorSession, params: DocumentParams) -> Answer | None:
                view = session.view(params.text_document.uri)
                return handle(view, params) if view else None

            return handle

        return register
