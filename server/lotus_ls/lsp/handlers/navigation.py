"""Moving about in a file."""

from lsprotocol import types

from lotus_ls.features import navigation
from lotus_ls.features.folding import folds
from lotus_ls.features.selection import selections
from lotus_ls.lsp.registry import Handlers
from lotus_ls.lsp.session import DocumentView

handlers = Handlers()


@handlers.document_feature(types.TEXT_DOCUMENT_DEFINITION)
@handlers.document_feature(types.TEXT_DOCUMENT_DECLARATION)
def definition(
    view: DocumentView, params: types.DefinitionParams | types.DeclarationParams
) -> types.Location | None:
    found = navigation.definition(view.analysis, view.offset(params.position))
    return view.document.location(*found.span) if found else None


@handlers.document_feature(types.TEXT_DOCUMENT_TYPE_DEFINITION)
def type_definition(view: DocumentView, params: types.TypeDefinitionParams) -> types.Location | None:
    found = navigation.type_definition(view.analysis, view.offset(params.position))
    return view.document.location(*found.span) if found else None


@handlers.document_feature(types.TEXT_DOCUMENT_REFERENCES)
def references(view: DocumentView, params: types.ReferenceParams) -> list[types.Location]:
    found = navigation.references(
        view.analysis, view.offset(params.position), params.context.include_declaration
    )
    return [view.document.location(*mention.span) for mention in found]


@handlers.document_feature(types.TEXT_DOCUMENT_DOCUMENT_HIGHLIGHT)
def highlights(view: DocumentView, params: types.DocumentHighlightParams) -> list[types.DocumentHighlight]:
    read, write = types.DocumentHighlightKind.Read, types.DocumentHighlightKind.Write
    return [
        types.DocumentHighlight(
            view.document.range(*mention.span), write if mention.role in ("declaration", "write") else read
        )
        for mention in navigation.references(view.analysis, view.offset(params.position))
    ]


@handlers.document_feature(types.TEXT_DOCUMENT_FOLDING_RANGE)
def folding_ranges(view: DocumentView, params: types.FoldingRangeParams) -> list[types.FoldingRange]:
    return [
        types.FoldingRange(
            fold.first, fold.last, kind=types.FoldingRangeKind.Comment if fold.is_comment else None
        )
        for fold in folds(view.analysis, view.document.fold_cache)[: view.editor.most_folds]
    ]


@handlers.document_feature(types.TEXT_DOCUMENT_SELECTION_RANGE)
def selection_ranges(view: DocumentView, params: types.SelectionRangeParams) -> list[types.SelectionRange]:
    def nested(position: types.Position) -> types.SelectionRange:
        outermost, *inner = reversed(selections(view.analysis, view.offset(position)))
        found = types.SelectionRange(view.document.range(*outermost))
        for span in inner:
            found = types.SelectionRange(view.document.range(*span), parent=found)
        return found

    return [nested(position) for position in params.positions]
