"""Requests that answer with edits: quick fixes, rename and formatting."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from lotus_lang import limits
from lotus_lang.diagnostics.model import Edit
from lotus_lang.formatting import format_edits
from lotus_ls.features import rename as renaming
from lotus_ls.features.quick_fixes import quick_fixes
from lotus_ls.lsp.handlers.explanations import explain_actions
from lotus_ls.lsp.registry import Handlers
from lotus_ls.lsp.session import DocumentView

handlers = Handlers()
_WIDEST_INDENT = 16


def _workspace_edit(view: DocumentView, edits: Iterable[Edit]) -> types.WorkspaceEdit:
    document = view.document
    converted = [document.edit(edit) for edit in edits]
    if not view.editor.takes_versioned_edits:
        return types.WorkspaceEdit(changes={document.uri: converted})
    identifier = types.OptionalVersionedTextDocumentIdentifier(document.uri, document.version)
    return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(identifier, converted)])


@handlers.document_feature(types.TEXT_DOCUMENT_CODE_ACTION)
def code_actions(
    view: DocumentView, params: types.CodeActionParams
) -> list[types.CodeAction | types.Command]:
    only = params.context.only
    if only and types.CodeActionKind.QuickFix not in only and types.CodeActionKind.Empty not in only:
        return []
    shown, (start, end) = view.diagnostics(), view.document.span(params.range)
    fixes = [
        types.CodeAction(
            title=view.say(fix.title),
            kind=types.CodeActionKind.QuickFix,
            diagnostics=[view.convert(fix.diagnostic)],
            is_preferred=fix.is_preferred,
            edit=_workspace_edit(view, fix.edits),
        )
        for fix in quick_fixes(view.analysis, shown, start, end)
    ]
    return [*fixes, *explain_actions(view, shown, start, end)]


@contextmanager
def _giving_the_reason(view: DocumentView) -> Iterator[None]:
    try:
        yield
    except renaming.RenameError as error:
        raise JsonRpcException(view.say(error.reason), types.LSPErrorCodes.RequestFailed.value) from None


@handlers.document_feature(types.TEXT_DOCUMENT_PREPARE_RENAME)
def prepare_rename(view: DocumentView, params: types.PrepareRenameParams) -> types.PrepareRenamePlaceholder:
    with _giving_the_reason(view):
        named = renaming.prepare_rename(view.analysis, view.offset(params.position))
    return types.PrepareRenamePlaceholder(view.document.range(*named.span), named.symbol.name)


@handlers.document_feature(types.TEXT_DOCUMENT_RENAME)
def rename(view: DocumentView, params: types.RenameParams) -> types.WorkspaceEdit:
    with _giving_the_reason(view):
        edits = renaming.rename(view.analysis, view.offset(params.position), params.new_name)
    return _workspace_edit(view, edits)


@handlers.document_feature(types.TEXT_DOCUMENT_FORMATTING)
def format_document(
    view: DocumentView, params: types.DocumentFormattingParams
) -> list[types.TextEdit] | None:
    return _formatted(view, params.options, None)


@handlers.document_feature(types.TEXT_DOCUMENT_RANGE_FORMATTING)
def format_range(
    view: DocumentView, params: types.DocumentRangeFormattingParams
) -> list[types.TextEdit] | None:
    start, end = view.document.span(params.range)
    mark = view.document.mark_length
    return _formatted(view, params.options, (start - mark, end - mark))


def _formatted(
    view: DocumentView, options: types.FormattingOptions, span: tuple[int, int] | None
) -> list[types.TextEdit] | None:
    """The span counts from after any byte-order mark. A text with syntax errors is left alone."""
    document, rules, mark = view.document, view.analysis.rules, view.document.mark_length
    if len(document.text.data) > limits.FILE_BYTES:
        return None
    indent = " " * min(max(1, options.tab_size), _WIDEST_INDENT) if options.insert_spaces else "\t"
    edits = format_edits(rules.language, rules.dialect, document.text.data[mark:], indent, span)
    return None if edits is None else [document.edit(edit.moved(mark)) for edit in edits]
