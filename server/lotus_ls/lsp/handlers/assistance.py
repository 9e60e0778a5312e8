"""Hover, completion and signature help."""

from lsprotocol import types
from lsprotocol.types import CompletionItemKind as Kind

from lotus_ls.features import completion as completing
from lotus_ls.features import hover as hovering
from lotus_ls.features import names
from lotus_ls.features import signature_help as signatures
from lotus_ls.features.completion_items import Completion
from lotus_ls.features.concrete import comment_on
from lotus_ls.lsp.markup import documentation, markup
from lotus_ls.lsp.registry import Handlers
from lotus_ls.lsp.session import DocumentView, EditorSession

handlers = Handlers()
_KINDS = {
    **dict.fromkeys(("variable", "parameter", "result"), Kind.Variable),
    **dict.fromkeys(("function", "builtin"), Kind.Function),
    **dict.fromkeys(("keyword", "type", "literal"), Kind.Keyword),
    **{"constant": Kind.Constant, "field": Kind.Field, "struct": Kind.Struct, "snippet": Kind.Snippet},
}
# These are for an editor that knows only the kinds of the protocol's first version.
_FIRST_KINDS = _KINDS | {"constant": Kind.Variable, "struct": Kind.Class}


@handlers.document_feature(types.TEXT_DOCUMENT_HOVER)
def hover(view: DocumentView, params: types.HoverParams) -> types.Hover | None:
    found = hovering.hover(view.analysis, view.offset(params.position))
    if found is None:
        return None
    is_markdown = view.editor.hovers_in_markdown
    contents = markup(found.paragraphs, view.locale, is_markdown, found.code, view.analysis.language.id)
    return types.Hover(contents, view.document.range(found.start, found.end))


@handlers.document_feature(types.TEXT_DOCUMENT_COMPLETION)
def completion(view: DocumentView, params: types.CompletionParams) -> types.CompletionList:
    offset = view.offset(params.position)
    found = completing.completions(view.analysis, offset)
    replaced = view.document.range(found.start, offset)
    items = [
        _item(view, offer, rank, replaced)
        for rank, offer in enumerate(found.items)
        if offer.kind != "snippet" or view.editor.takes_snippets
    ]
    return types.CompletionList(is_incomplete=found.is_incomplete, items=items)


def _item(view: DocumentView, offer: Completion, rank: int, replaced: types.Range) -> types.CompletionItem:
    editor = view.editor
    snippet = offer.snippet if editor.takes_snippets else None
    item = types.CompletionItem(
        label=offer.label,
        kind=(_KINDS if editor.knows_later_completion_kinds else _FIRST_KINDS)[offer.kind],
        detail=offer.detail or None,
        sort_text=f"{rank:03}",
        filter_text=offer.word if offer.word != offer.label else None,
        text_edit=types.TextEdit(replaced, snippet or offer.text),
        insert_text_format=types.InsertTextFormat.Snippet if snippet else None,
    )
    if offer.documentation:
        item.documentation = documentation(offer.documentation, view.locale, editor.completes_in_markdown)
    elif offer.symbol and offer.symbol.is_global:
        item.data = [view.document.uri, str(offer.symbol.key)]
    return item


@handlers.feature(types.COMPLETION_ITEM_RESOLVE)
def resolve_completion(session: EditorSession, params: types.CompletionItem) -> types.CompletionItem:
    """Adds the comment above a global, which takes a search to find."""
    uri, key = params.data or ("", "")
    view = session.view(uri)
    symbol = view and names.global_with_key_text(view.analysis, key)
    declared = names.declaration(view.analysis, symbol) if view and symbol else None
    if view and declared and (comment := comment_on(view.analysis, declared.start)):
        params.documentation = documentation(comment, view.locale, view.editor.completes_in_markdown)
    return params


@handlers.document_feature(types.TEXT_DOCUMENT_SIGNATURE_HELP)
def signature_help(view: DocumentView, params: types.SignatureHelpParams) -> types.SignatureHelp | None:
    found = signatures.signature_help(view.analysis, view.offset(params.position))
    if found is None:
        return None
    label, spans = found.signature
    # Editors disagree on what such an offset counts, which matters only outside ASCII.
    by_offset = view.editor.takes_label_offsets and label.isascii()
    parameters = [
        types.ParameterInformation((start, end) if by_offset else label[start:end]) for start, end in spans
    ]
    signature = types.SignatureInformation(label, parameters=parameters)
    if found.documentation:
        is_markdown = view.editor.signatures_in_markdown
        signature.documentation = documentation(found.documentation, view.locale, is_markdown)
    return types.SignatureHelp([signature], active_signature=0, active_parameter=found.active)
