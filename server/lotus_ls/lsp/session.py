"""Everything that the server holds for one editor."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.settings import Settings, from_table
from lotus_ls.locales import locale_or_system
from lotus_ls.lsp import Json
from lotus_ls.lsp.client import Client
from lotus_ls.lsp.connection import Connection
from lotus_ls.lsp.diagnostics import DiagnosticFormat
from lotus_ls.lsp.document import Checked, Document
from lotus_ls.lsp.runs import Runs
from lotus_ls.lsp.workspace import Workspace

SECTION = "lotus"
_WARNING = 2


class View(NamedTuple):
    """A document as a request sees it."""

    client: Client
    document: Document
    checked: Checked
    locale: str

    @property
    def analysis(self) -> Analysis:
        return self.checked.analysis

    def offset(self, params: Json) -> int:
        return self.document.offset(params["position"])

    def say(self, text: Message) -> str:
        return render(text, self.locale)

    def location(self, start: int, end: int) -> Json:
        return {"uri": self.document.uri, "range": self.document.range(start, end)}

    def diagnostic_format(self) -> DiagnosticFormat:
        return DiagnosticFormat(self.client, self.document, self.locale)


class Session:
    def __init__(
        self, connection: Connection, client: Client, flags: Settings, language_id: str | None
    ) -> None:
        self.connection = connection
        self.client = client
        self.flags = flags
        self.language_id = language_id
        self.editor_settings = Settings()
        self.documents: dict[str, Document] = {}
        self.workspace = Workspace()
        self.runs = Runs()
        self._default_locale = locale_or_system(client.locale)
        self._unpublished: dict[str, None] = {}

    def start(self, params: Json) -> None:
        folders = [each["uri"] for each in params.get("workspaceFolders") or ()]
        self.workspace.folders = folders or [*filter(None, [params.get("rootUri")])]
        options = params.get("initializationOptions")
        if isinstance(options, dict):
            self.configure(options.get(SECTION, options))

    def locale(self, chosen: str | None = None) -> str:
        return chosen or self.flags.locale or self.editor_settings.locale or self._default_locale

    def view(self, uri: str) -> View | None:
        document = self.documents.get(uri)
        checked = document.checked(self.flags, self.editor_settings) if document else None
        if document is None or checked is None:
            return None
        return View(self.client, document, checked, self.locale(checked.settings.locale))

    def configure(self, table: object) -> None:
        if not isinstance(table, dict) or (settings := from_table(table)) == self.editor_settings:
            return
        is_translated = settings.locale != self.editor_settings.locale
        self.editor_settings = settings
        for problem in settings.problems:
            self.connection.notify(
                "window/showMessage", {"type": _WARNING, "message": render(problem, self.locale())}
            )
        self.refresh(is_translated)

    def refresh(self, is_translated: bool = True) -> None:
        """After a change of settings, which may change any document's diagnostics and hints."""
        for document in self.documents.values():
            document.invalidate()
            self.touch(document.uri)
        kinds = {"inlayHint": "inlayHint"} if any(each.has_hints for each in self.documents.values()) else {}
        if is_translated:
            kinds["codeLens"] = "codeLens"
        if self.client.pulls_diagnostics:
            kinds["diagnostics"] = "diagnostic"
        for capability, method in kinds.items():
            if self.documents and self.client.has(f"workspace.{capability}.refreshSupport"):
                self.connection.send_request(f"workspace/{method}/refresh")

    def touch(self, uri: str) -> None:
        if not self.client.pulls_diagnostics:
            self._unpublished[uri] = None

    def diagnostics(self, uri: str) -> list[Json]:
        view = self.view(uri)
        return list(map(view.diagnostic_format().convert, view.checked.diagnostics())) if view else []

    def publish_diagnostics(self, is_edit_waiting: Callable[[], bool]) -> None:
        while self._unpublished and not is_edit_waiting():
            uri = next(iter(self._unpublished))
            try:
                found = self.diagnostics(uri)
            except Exception as error:
                logging.getLogger("lotus-ls").exception("Could not analyse %s", uri)
                self.connection.notify(
                    "window/logMessage", {"type": 1, "message": self.describe_failure(error)}
                )
                found = []
            # An edit may have come in during the analysis.
            if not is_edit_waiting():
                del self._unpublished[uri]
                document = self.documents.get(uri)
                version = {"version": document.version} if document and document.version is not None else {}
                self.connection.notify(
                    "textDocument/publishDiagnostics", {"uri": uri, **version, "diagnostics": found}
                )

    def describe_failure(self, error: Exception) -> str:
        return render(message("cli.internal", reason=f"{type(error).__name__}: {error}"), self.locale())


def on_document(handler: Callable[[View, Json], Any]) -> Callable[[Session, Json], Any]:
    """For a request about one document. The answer is null if it is not open, or in no known language."""

    @wraps(handler)
    def handle(session: Session, params: Json) -> Any:
        view = session.view((params.get("textDocument") or params["item"])["uri"])
        return handler(view, params) if view else None

    return handle
