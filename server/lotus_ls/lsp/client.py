"""What the editor said that it can do, and what the server offers in return."""

from typing import Any

from lotus_lang.settings import supported_locale
from lotus_lang.source.text import Unit
from lotus_ls.lsp import Json

RUN, DEBUG = "lotus.run", "lotus.debug"
TOKEN_TYPES = ("variable", "parameter", "property", "function", "struct")
TOKEN_MODIFIERS = ("declaration", "modification", "readonly", "static", "defaultLibrary")


class Client:
    def __init__(self, params: Json) -> None:
        self._capabilities = params.get("capabilities")
        self.locale = supported_locale(params.get("locale"))
        offered = self.has("general.positionEncodings") or ()
        units: dict[str, Unit] = {"utf-8": "utf-8", "utf-16": "utf-16", "utf-32": "utf-32"}
        self.unit: Unit = next((units[each] for each in offered if each in units), "utf-16")
        self.hovers_in_markdown = self.reads_markdown("hover.contentFormat")
        self.pulls_diagnostics = self.has("textDocument.diagnostic") is not None

    def has(self, path: str) -> Any:
        """The capability at a dotted path, or None."""
        found = self._capabilities
        for name in path.split("."):
            found = found.get(name) if isinstance(found, dict) else None
        return found

    def reads_markdown(self, path: str) -> bool:
        """Formats are listed in order of preference."""
        return list(self.has(f"textDocument.{path}") or ())[:1] == ["markdown"]

    def server_capabilities(self) -> Json:
        plain = (
            *("hover", "definition", "declaration", "typeDefinition", "references", "documentHighlight"),
            *("documentSymbol", "workspaceSymbol", "callHierarchy", "foldingRange", "selectionRange"),
            *("documentFormatting", "documentRangeFormatting", "inlayHint", "inlineValue"),
        )
        offered: Json = {
            "positionEncoding": self.unit,
            "textDocumentSync": {"openClose": True, "change": 2, "save": True},
            **{f"{name}Provider": True for name in plain},
            "completionProvider": {"triggerCharacters": [".", "$", "!", "@"], "resolveProvider": True},
            "signatureHelpProvider": {"triggerCharacters": ["(", ",", "-"], "retriggerCharacters": [")"]},
            "renameProvider": {"prepareProvider": True}
            if self.has("textDocument.rename.prepareSupport")
            else True,
            "codeActionProvider": {"codeActionKinds": ["quickfix"]},
            "codeLensProvider": {},
            "executeCommandProvider": {"commands": [RUN, DEBUG]},
            "semanticTokensProvider": {
                "legend": {"tokenTypes": TOKEN_TYPES, "tokenModifiers": TOKEN_MODIFIERS},
                "full": True,
                "range": True,
            },
            "workspace": {"workspaceFolders": {"supported": True, "changeNotifications": True}},
        }
        if self.pulls_diagnostics:
            offered["diagnosticProvider"] = {"interFileDependencies": False, "workspaceDiagnostics": False}
        return offered
