"""Everything that the server holds for one editor."""

import logging
from collections.abc import Callable, Sequence
from typing import NamedTuple

from lsprotocol import types

from lotus_lang.analysis.document import Analysis
from lotus_lang.diagnostics.catalogue import render, worded
from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.lints import all_lints
from lotus_lang.loading import with_settings
from lotus_lang.settings import Resolved, Settings, from_table, supported_locale
from lotus_ls.locales import locale_or_system
from lotus_ls.lsp.capabilities import EditorCapabilities
from lotus_ls.lsp.connection import Connection
from lotus_ls.lsp.diagnostics import convert_diagnostic
from lotus_ls.lsp.document import Document
from lotus_ls.lsp.runs import Runs
from lotus_ls.lsp.showing import Explainer
from lotus_ls.lsp.workspace import Workspace

SECTION = "lotus"


class DocumentView(NamedTuple):
    """A document as a request sees it: analysed, and with its settings resolved."""

    editor: EditorCapabilities
    document: Document
    analysis: Analysis
    settings: Resolved
    locale: str

    def offset(self, position: types.Position) -> int:
        return self.document.offset(position)

    def say(self, text: Message) -> str:
        return render(text, self.locale)

    def diagnostics(self) -> list[Diagnostic]:
        return with_settings(self.analysis, self.settings)

    def convert(self, found: Diagnostic) -> types.Diagnostic:
        return convert_diagnostic(found, self.document, self.editor, self.locale)


class EditorSession:
    def __init__(
        self,
        connection: Connection,
        editor: EditorCapabilities,
        editor_locale: str | None,
        flags: Settings,
        language_id: str | None,
    ) -> None:
        self.editor = editor
        self.language_id = language_id
        self.documents: dict[str, Document] = {}
        self.workspace = Workspace()
        self.runs = Runs()
        self.explainer = Explainer(connection, editor)
        self._connection = connection
        self._flags = flags
        self._editor_settings = Settings()
        self._default_locale = locale_or_system(supported_locale(editor_locale))
        # These URIs are a set that keeps its order.
        self._unpublished: dict[str, None] = {}

    def start(self, params: types.InitializeParams) -> None:
        folders = [folder.uri for folder in params.workspace_folders or ()]
        self.workspace.folders = folders or ([params.root_uri] if params.root_uri else [])
        options = params.initialization_options
        if isinstance(options, dict):
            self.configure(options.get(SECTION, options))
        # They load while the editor reads the answer, not when its first file is waiting.
        all_lints()

    def locale(self, chosen: str | None = None) -> str:
        return chosen or self._flags.locale or self._editor_settings.locale or self._default_locale

    def view(self, uri: str) -> DocumentView | None:
        document = self.documents.get(uri)
        analysed = document.analysed(self._flags, self._editor_settings) if document else None
        if document is None or analysed is None:
            return None
        analysis, settings = analysed
        locale = worded(self.locale(settings.locale), analysis.language.wording)
        return DocumentView(self.editor, document, analysis, settings, locale)

    def ask_for_settings(self) -> None:
        def take(sections: Sequence[object] | None) -> None:
            self.configure(sections[0] if sections else None)

        if self.editor.tells_settings:
            params = types.ConfigurationParams([types.ConfigurationItem(section=SECTION)])
            self._connection.send_request(types.WORKSPACE_CONFIGURATION, params, callback=take)

    def configure(self, table: object) -> None:
        if not isinstance(table, dict) or (settings := from_table(table)) == self._editor_settings:
            return
        is_translated = settings.locale != self._editor_settings.locale
        self._editor_settings = settings
        for problem in settings.problems:
            warning = types.ShowMessageParams(types.MessageType.Warning, render(problem, self.locale()))
            self._connection.notify(types.WINDOW_SHOW_MESSAGE, warning)
        self.refresh(is_translated)

    def refresh(self, is_translated: bool = True) -> None:
        """Follows a change of settings, which may change any document's diagnostics and hints."""
        if not self.documents:
            return
        for document in self.documents.values():
            document.invalidate()
            self.touch(document.uri)
        if self.editor.refreshes_hints and any(document.has_hints for document in self.documents.values()):
            self._connection.send_request(types.WORKSPACE_INLAY_HINT_REFRESH)
        if self.editor.refreshes_lenses and is_translated:
            self._connection.send_request(types.WORKSPACE_CODE_LENS_REFRESH)
        if self.editor.refreshes_diagnostics and self.editor.pulls_diagnostics:
            self._connection.send_request(types.WORKSPACE_DIAGNOSTIC_REFRESH)

    def touch(self, uri: str) -> None:
        """Notes that a document's diagnostics are out of date."""
        if not self.editor.pulls_diagnostics:
            self._unpublished[uri] = None

    def diagnostics(self, uri: str) -> list[types.Diagnostic]:
        view = self.view(uri)
        return [view.convert(found) for found in view.diagnostics()] if view else []

    def publish_diagnostics(self, is_edit_waiting: Callable[[], bool]) -> None:
        while self._unpublished and not is_edit_waiting():
            uri = next(iter(self._unpublished))
            try:
                found = self.diagnostics(uri)
            except Exception as error:
                logging.getLogger("lotus-ls").exception("Could not analyse %s", uri)
                failure = types.LogMessageParams(types.MessageType.Error, self.describe_failure(error))
                self._connection.notify(types.WINDOW_LOG_MESSAGE, failure)
                found = []
            # An edit may have come in during the analysis.
            if not is_edit_waiting():
                del self._unpublished[uri]
                document = self.documents.get(uri)
                params = types.PublishDiagnosticsParams(uri, found, document.version if document else None)
                self._connection.notify(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, params)

    def describe_failure(self, error: Exception) -> str:
        return render(message("cli.internal", reason=f"{type(error).__name__}: {error}"), self.locale())
