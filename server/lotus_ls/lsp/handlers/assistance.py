"""Hover, completion and signature help."""

from lsprotocol.types import CompletionItemKind as Kind
from lsprotocol.types import InsertTextFormat

from lotus_ls.features import completion as completing
from lotus_ls.features import hover as hovering
from lotus_ls.features import names
from lotus_ls.features import signature_help as signatures
from lotus_ls.features.concrete import comment_on
from lotus_ls.lsp import Json
from lotus_ls.lsp.markup import documentation, markup
from lotus_ls.lsp.session import Session, View, on_document

_KINDS = {
    **dict.fromkeys(("variable", "parameter", "result"), Kind.Variable),
    **dict.fromkeys(("function", "builtin"), Kind.Function),
    **dict.fromkeys(("keyword", "type", "literal"), Kind.Keyword),
    **{"constant": Kind.Constant, "field": Kind.Field, "struct": Kind.Struct, "snippet": Kind.Snippet},
}
# For an editor that knows only the kinds of the protocol's first version.
_FIRST_KINDS = _KINDS | {"constant": Kind.Variable, "struct": Kind.Class}
_ITEM = "completion.completionItem"


@on_document
def hover(view: View, params: Json) -> Json | None:
    found = hovering.hover(view.analysis, view.offset(params))
    if found is None:
        return None
    is_markdown = view.client.hovers_in_markdown
    contents = markup(found.paragraphs, view.locale, is_markdown, found.code, view.analysis.language.id)
    return {"contents": contents, "range": view.document.range(found.start, found.end)}


@on_document
def completion(view: View, params: Json) -> Json:
    client, offset = view.client, view.offset(params)
    found = completing.completions(view.analysis, offset)
    takes_snippets = client.has(f"textDocument.{_ITEM}.snippetSupport")
    is_markdown = client.reads_markdown(f"{_ITEM}.documentationFormat")
    kinds = _KINDS if client.has("textDocument.completion.completionItemKind.valueSet") else _FIRST_KINDS
    replaced = view.document.range(found.start, offset)
    items = []
    for rank, each in enumerate(found.items):
        if each.kind == "snippet" and not takes_snippets:
            continue
        item: Json = {"label": each.label, "kind": kinds[each.kind].value, "sortText": f"{rank:03}"}
        item["textEdit"] = {"range": replaced, "newText": each.text}
        if each.snippet and takes_snippets:
            item["textEdit"]["newText"] = each.snippet
            item["insertTextFormat"] = InsertTextFormat.Snippet.value
        if each.word != each.label:
            item["filterText"] = each.word
        if each.detail:
            item["detail"] = each.detail
        if each.documentation:
            item["documentation"] = documentation(each.documentation, view.locale, is_markdown)
        elif each.symbol and each.symbol.is_global:
            item["data"] = [view.document.uri, each.symbol.key]
        items.append(item)
    return {"isIncomplete": found.is_incomplete, "items": items}


def resolve_completion(session: Session, item: Json) -> Json:
    """Adds the comment above a global, which takes a search to find."""
    uri, key = item.get("data") or ("", "")
    view = session.view(uri)
    symbol = view and names.global_named(view.analysis, key)
    declared = names.declaration(view.analysis, symbol) if view and symbol else None
    if view and declared and (comment := comment_on(view.analysis, declared.start)):
        is_markdown = view.client.reads_markdown(f"{_ITEM}.documentationFormat")
        item["documentation"] = documentation(comment, view.locale, is_markdown)
    return item


@on_document
def signature_help(view: View, params: Json) -> Json | None:
    found = signatures.signature_help(view.analysis, view.offset(params))
    if found is None:
        return None
    label, spans = found.signature
    information = "signatureHelp.signatureInformation"
    # Editors disagree on what such an offset counts, which matters only outside ASCII.
    has_offsets = view.client.has(f"textDocument.{information}.parameterInformation.labelOffsetSupport")
    by_offset = has_offsets and label.isascii()
    parameters = [{"label": [start, end] if by_offset else label[start:end]} for start, end in spans]
    signature: Json = {"label": label, "parameters": parameters}
    if found.documentation:
        is_markdown = view.client.reads_markdown(f"{information}.documentationFormat")
        signature["documentation"] = documentation(found.documentation, view.locale, is_markdown)
    return {"signatures": [signature], "activeSignature": 0, "activeParameter": found.active}
