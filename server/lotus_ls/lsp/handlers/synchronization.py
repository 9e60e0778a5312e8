"""Opening, editing and closing. Analysis waits until something needs it."""

import gc

from lsprotocol import types

from lotus_ls.lsp.document import Document
from lotus_ls.lsp.registry import Handlers
from lotus_ls.lsp.session import EditorSession

handlers = Handlers()


@handlers.feature(types.TEXT_DOCUMENT_DID_OPEN)
def opened(session: EditorSession, params: types.DidOpenTextDocumentParams) -> None:
    document = Document(params.text_document, session.editor.unit, session.language_id)
    session.documents[document.uri] = document
    session.touch(document.uri)


@handlers.feature(types.TEXT_DOCUMENT_DID_CHANGE)
def changed(session: EditorSession, params: types.DidChangeTextDocumentParams) -> None:
    if document := session.documents.get(params.text_document.uri):
        document.version = params.text_document.version
        session.touch(document.uri)
        for change in params.content_changes:
            document.change(change)


@handlers.feature(types.TEXT_DOCUMENT_DID_CLOSE)
def closed(session: EditorSession, params: types.DidCloseTextDocumentParams) -> None:
    uri = params.text_document.uri
    if session.documents.pop(uri, None):
        session.touch(uri)
        # The next collection looks at old objects too.
        gc.unfreeze()


@handlers.feature(types.TEXT_DOCUMENT_DIAGNOSTIC)
def diagnostics(
    session: EditorSession, params: types.DocumentDiagnosticParams
) -> types.RelatedFullDocumentDiagnosticReport:
    return types.RelatedFullDocumentDiagnosticReport(session.diagnostics(params.text_document.uri))
