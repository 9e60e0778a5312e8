"""Moving about in a file."""

from lsprotocol.types import DocumentHighlightKind

from lotus_ls.features import navigation
from lotus_ls.features.folding import folds
from lotus_ls.features.selection import selections
from lotus_ls.lsp import Json
from lotus_ls.lsp.session import View, on_document


@on_document
def definition(view: View, params: Json) -> Json | None:
    found = navigation.definition(view.analysis, view.offset(params))
    return view.location(*found.span) if found else None


@on_document
def type_definition(view: View, params: Json) -> Json | None:
    found = navigation.type_definition(view.analysis, view.offset(params))
    return view.location(*found.span) if found else None


@on_document
def references(view: View, params: Json) -> list[Json]:
    with_declarations = (params.get("context") or {}).get("includeDeclaration", True)
    found = navigation.references(view.analysis, view.offset(params), with_declarations)
    return [view.location(*each.span) for each in found]


@on_document
def highlights(view: View, params: Json) -> list[Json]:
    read, write = DocumentHighlightKind.Read.value, DocumentHighlightKind.Write.value
    return [
        {
            "range": view.document.range(*each.span),
            "kind": write if each.role in ("declaration", "write") else read,
        }
        for each in navigation.references(view.analysis, view.offset(params))
    ]


@on_document
def folding_ranges(view: View, params: Json) -> list[Json]:
    return [
        {"startLine": first, "endLine": last, **({"kind": "comment"} if is_comment else {})}
        for first, last, is_comment in folds(view.analysis, view.document.fold_cache)[
            : view.client.has("textDocument.foldingRange.rangeLimit")
        ]
    ]


@on_document
def selection_ranges(view: View, params: Json) -> list[Json]:
    def nested(position: Json) -> Json:
        found: Json = {}
        for span in reversed(selections(view.analysis, view.document.offset(position))):
            found = {"range": view.document.range(*span), **({"parent": found} if found else {})}
        return found

    return [nested(each) for each in params["positions"]]
