"""Requests that answer with edits: quick fixes, rename and formatting."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from lsprotocol.types import LSPErrorCodes
from pygls.exceptions import JsonRpcException

from lotus_lang import limits
from lotus_lang.diagnostics.model import Edit
from lotus_lang.formatting import format_edits
from lotus_ls.features import rename as renaming
from lotus_ls.features.quick_fixes import quick_fixes
from lotus_ls.lsp import Json
from lotus_ls.lsp.session import View, on_document


def _workspace_edit(view: View, edits: Iterable[Edit]) -> Json:
    document = view.document
    converted = [document.edit(each) for each in edits]
    if not view.client.has("workspace.workspaceEdit.documentChanges"):
        return {"changes": {document.uri: converted}}
    identifier = {"uri": document.uri, "version": document.version}
    return {"documentChanges": [{"textDocument": identifier, "edits": converted}]}


@on_document
def code_actions(view: View, params: Json) -> list[Json]:
    only = (params.get("context") or {}).get("only")
    if only and not {"", "quickfix"} & {*only}:
        return []
    found = quick_fixes(view.analysis, view.checked.diagnostics(), *view.document.span(params["range"]))
    convert = view.diagnostic_format().convert
    return [
        {
            "title": view.say(each.title),
            "kind": "quickfix",
            "diagnostics": [convert(each.diagnostic)],
            "isPreferred": each.is_preferred,
            "edit": _workspace_edit(view, each.edits),
        }
        for each in found
    ]


@contextmanager
def _giving_the_reason(view: View) -> Iterator[None]:
    try:
        yield
    except renaming.RenameError as error:
        raise JsonRpcException(view.say(error.reason), LSPErrorCodes.RequestFailed.value) from None


@on_document
def prepare_rename(view: View, params: Json) -> Json:
    with _giving_the_reason(view):
        named = renaming.prepare_rename(view.analysis, view.offset(params))
    return {"range": view.document.range(*named.span), "placeholder": named.symbol.name}


@on_document
def rename(view: View, params: Json) -> Json:
    with _giving_the_reason(view):
        return _workspace_edit(view, renaming.rename(view.analysis, view.offset(params), params["newName"]))


@on_document
def formatting(view: View, params: Json) -> list[Json] | None:
    """Of the document or of a range. A text with syntax errors is left alone."""
    document, options, mark = view.document, params.get("options") or {}, view.document.mark_length
    indent = " " * min(max(1, options.get("tabSize", 4)), 16) if options.get("insertSpaces", True) else "\t"
    span = None
    if "range" in params:
        start, end = document.span(params["range"])
        span = start - mark, end - mark
    if len(document.text.data) > limits.FILE_BYTES:
        return None
    rules = view.analysis.rules
    edits = format_edits(rules.language, rules.dialect, document.text.data[mark:], indent, span)
    return None if edits is None else [document.edit(each.moved(mark)) for each in edits]
