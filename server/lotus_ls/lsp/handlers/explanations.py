"""The ways to a diagnostic's explanation: a code action, its command, and the page at an address."""

from collections.abc import Sequence
from typing import TypedDict

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidParams

from lotus_lang.codes import CODES
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_ls.features.explaining import by_code_near
from lotus_ls.lsp.capabilities import EXPLAIN
from lotus_ls.lsp.registry import Handlers
from lotus_ls.lsp.session import DocumentView, EditorSession
from lotus_ls.lsp.topics import Topic, topic_at

handlers = Handlers()


class Explained(TypedDict):
    uri: str
    markdown: str


def explain_actions(
    view: DocumentView, shown: Sequence[Diagnostic], start: int, end: int
) -> list[types.CodeAction | types.Command]:
    offered: list[types.CodeAction | types.Command] = []
    for code, found in by_code_near(view.analysis.text, shown, start, end).items():
        title = view.say(message("explaining.action", code=code))
        command = types.Command(title, command=EXPLAIN, arguments=[view.document.uri, code])
        action = types.CodeAction(
            title, types.CodeActionKind.QuickFix, [view.convert(found)], command=command
        )
        offered.append(action if view.editor.takes_action_literals else command)
    return offered


def explain(session: EditorSession, view: DocumentView, code: str, shows: bool) -> Explained:
    if code not in CODES:
        raise JsonRpcInvalidParams(view.say(message("explain.unknown", code=code)))
    topic = Topic(code, view.analysis.language, view.locale)
    if shows:
        session.explainer.show(topic)
    return Explained(uri=topic.uri, markdown=topic.markdown())


@handlers.feature(types.WORKSPACE_TEXT_DOCUMENT_CONTENT)
def content(
    session: EditorSession, params: types.TextDocumentContentParams
) -> types.TextDocumentContentResult:
    topic = topic_at(params.uri)
    if topic is None:
        raise JsonRpcInvalidParams(render(message("explaining.no-page", uri=params.uri), session.locale()))
    return types.TextDocumentContentResult(topic.markdown())
