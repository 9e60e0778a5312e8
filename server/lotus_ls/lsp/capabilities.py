"""What the editor said that it can do, and what the server offers in return."""

from collections.abc import Sequence
from typing import get_args

from lsprotocol import types

from lotus_lang.source.text import Unit

RUN, DEBUG, EXPLAIN = "lotus.run", "lotus.debug", "lotus.explain"
EXPLANATION_SCHEME = "lotus-explain"
TOKEN_TYPES = ("variable", "parameter", "property", "function", "struct")
TOKEN_MODIFIERS = ("declaration", "modification", "readonly", "static", "defaultLibrary")
_UNITS: tuple[Unit, ...] = get_args(Unit)


class EditorCapabilities:
    """The answers to all that the server asks of an editor's capabilities."""

    def __init__(self, declared: types.ClientCapabilities) -> None:
        encodings = (declared.general and declared.general.position_encodings) or ()
        self.unit: Unit = next((unit for name in encodings for unit in _UNITS if unit == name), "utf-16")

        text = declared.text_document or types.TextDocumentClientCapabilities()
        self.hovers_in_markdown = _prefers_markdown(text.hover.content_format if text.hover else None)
        self.prepares_rename = bool(text.rename and text.rename.prepare_support)
        self.most_folds = text.folding_range.range_limit if text.folding_range else None

        self.pulls_diagnostics = text.diagnostic is not None
        channels = [channel for channel in (text.publish_diagnostics, text.diagnostic) if channel]
        self.takes_tags = any(channel.tag_support for channel in channels)
        self.takes_related_information = any(channel.related_information for channel in channels)
        self.takes_code_links = any(channel.code_description_support for channel in channels)
        self.takes_action_literals = bool(text.code_action and text.code_action.code_action_literal_support)

        completion = text.completion or types.CompletionClientCapabilities()
        item, item_kinds = completion.completion_item, completion.completion_item_kind
        self.takes_snippets = bool(item and item.snippet_support)
        self.completes_in_markdown = _prefers_markdown(item.documentation_format if item else None)
        self.knows_later_completion_kinds = bool(item_kinds and item_kinds.value_set)

        signature = text.signature_help.signature_information if text.signature_help else None
        parameter = signature.parameter_information if signature else None
        self.signatures_in_markdown = _prefers_markdown(signature.documentation_format if signature else None)
        self.takes_label_offsets = bool(parameter and parameter.label_offset_support)

        symbols = text.document_symbol or types.DocumentSymbolClientCapabilities()
        self.nests_symbols = bool(symbols.hierarchical_document_symbol_support)
        self.knows_later_symbol_kinds = bool(symbols.symbol_kind and symbols.symbol_kind.value_set)

        workspace = declared.workspace or types.WorkspaceClientCapabilities()
        self.tells_settings = bool(workspace.configuration)
        self.takes_versioned_edits = bool(
            workspace.workspace_edit and workspace.workspace_edit.document_changes
        )
        self.refreshes_hints = bool(workspace.inlay_hint and workspace.inlay_hint.refresh_support)
        self.refreshes_lenses = bool(workspace.code_lens and workspace.code_lens.refresh_support)
        self.refreshes_diagnostics = bool(workspace.diagnostics and workspace.diagnostics.refresh_support)
        self.reads_server_documents = workspace.text_document_content is not None

        window = declared.window or types.WindowClientCapabilities()
        self.shows_documents = bool(window.show_document and window.show_document.support)


def _prefers_markdown(formats: Sequence[types.MarkupKind] | None) -> bool:
    """Formats are listed in order of preference."""
    return next(iter(formats or ()), None) == types.MarkupKind.Markdown


def server_capabilities(editor: EditorCapabilities) -> types.ServerCapabilities:
    pulled = types.DiagnosticOptions(inter_file_dependencies=False, workspace_diagnostics=False)
    legend = types.SemanticTokensLegend(TOKEN_TYPES, TOKEN_MODIFIERS)
    folders = types.WorkspaceFoldersServerCapabilities(supported=True, change_notifications=True)
    held = types.TextDocumentContentOptions([EXPLANATION_SCHEME]) if editor.reads_server_documents else None
    return types.ServerCapabilities(
        position_encoding=editor.unit,
        text_document_sync=types.TextDocumentSyncOptions(
            open_close=True, change=types.TextDocumentSyncKind.Incremental, save=True
        ),
        diagnostic_provider=pulled if editor.pulls_diagnostics else None,
        hover_provider=True,
        completion_provider=types.CompletionOptions(
            trigger_characters=[".", "$", "!", "@"], resolve_provider=True
        ),
        signature_help_provider=types.SignatureHelpOptions(
            trigger_characters=["(", ",", "-"], retrigger_characters=[")"]
        ),
        definition_provider=True,
        declaration_provider=True,
        type_definition_provider=True,
        references_provider=True,
        document_highlight_provider=True,
        document_symbol_provider=True,
        workspace_symbol_provider=True,
        call_hierarchy_provider=True,
        folding_range_provider=True,
        selection_range_provider=True,
        document_formatting_provider=True,
        document_range_formatting_provider=True,
        rename_provider=types.RenameOptions(prepare_provider=True) if editor.prepares_rename else True,
        code_action_provider=types.CodeActionOptions(code_action_kinds=[types.CodeActionKind.QuickFix]),
        semantic_tokens_provider=types.SemanticTokensOptions(legend, full=True, range=True),
        inlay_hint_provider=True,
        inline_value_provider=True,
        code_lens_provider=types.CodeLensOptions(),
        execute_command_provider=types.ExecuteCommandOptions([RUN, DEBUG, EXPLAIN]),
        workspace=types.WorkspaceOptions(workspace_folders=folders, text_document_content=held),
    )
