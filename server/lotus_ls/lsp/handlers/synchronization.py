"""Opening, editing and closing. Analysis waits until something needs it."""

import gc

from lotus_ls.lsp import Json
from lotus_ls.lsp.document import Document
from lotus_ls.lsp.session import Session


def opened(session: Session, params: Json) -> None:
    document = Document(params["textDocument"], session.client.unit, session.language_id)
    session.documents[document.uri] = document
    session.touch(document.uri)


def changed(session: Session, params: Json) -> None:
    if document := session.documents.get(params["textDocument"]["uri"]):
        document.version = params["textDocument"].get("version")
        session.touch(document.uri)
        for change in params["contentChanges"]:
            document.change(change)


def closed(session: Session, params: Json) -> None:
    uri = params["textDocument"]["uri"]
    if session.documents.pop(uri, None):
        session.touch(uri)
        # The next collection looks at old objects too.
        gc.unfreeze()


def diagnostics(session: Session, params: Json) -> Json:
    return {"kind": "full", "items": session.diagnostics(params["textDocument"]["uri"])}
