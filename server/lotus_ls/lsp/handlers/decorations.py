"""What the editor draws on the text: semantic colours, inlay hints and a debugger's values."""

from lsprotocol import types

from lotus_ls.features import inlay_hints as hinting
from lotus_ls.features import inline_values as values
from lotus_ls.features.names import items_in
from lotus_ls.features.semantic_tokens import item_tokens
from lotus_ls.lsp.registry import Handlers
from lotus_ls.lsp.session import DocumentView
from lotus_ls.lsp.tokens import encode_item, joined

handlers = Handlers()


@handlers.document_feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL)
def all_tokens(view: DocumentView, params: types.SemanticTokensParams) -> types.SemanticTokens:
    analysis, document = view.analysis, view.document
    known = document.token_cache
    document.token_cache = {
        facts: known.get(facts) or encode_item(document, analysis.starts[index], item_tokens(analysis, index))
        for index, facts in enumerate(analysis.facts)
    }
    return joined(document, zip(analysis.starts, document.token_cache.values(), strict=True))


@handlers.document_feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_RANGE)
def tokens_in_range(view: DocumentView, params: types.SemanticTokensRangeParams) -> types.SemanticTokens:
    analysis, document = view.analysis, view.document
    start, end = document.span(params.range)
    items = []
    for index in items_in(analysis, start, end):
        base = analysis.starts[index]
        tokens = [
            token
            for token in item_tokens(analysis, index)
            if start < base + token.end and base + token.start < end
        ]
        items.append((base, encode_item(document, base, tokens)))
    return joined(document, items)


@handlers.document_feature(types.TEXT_DOCUMENT_INLAY_HINT)
def inlay_hints(view: DocumentView, params: types.InlayHintParams) -> list[types.InlayHint]:
    view.document.has_hints = True
    return [
        _hint(view, hint) for hint in hinting.inlay_hints(view.analysis, *view.document.span(params.range))
    ]


def _hint(view: DocumentView, hint: hinting.Hint) -> types.InlayHint:
    tooltip = view.say(hint.tooltip) if hint.tooltip else None
    drawn = types.InlayHint(view.document.position(hint.offset), hint.label, tooltip=tooltip)
    if hint.kind == "conversion":
        drawn.kind, drawn.padding_left = types.InlayHintKind.Type, True
    else:
        drawn.kind, drawn.padding_right = types.InlayHintKind.Parameter, True
    return drawn


@handlers.document_feature(types.TEXT_DOCUMENT_INLINE_VALUE)
def inline_values(
    view: DocumentView, params: types.InlineValueParams
) -> list[types.InlineValueVariableLookup]:
    document = view.document
    stopped = document.offset(params.context.stopped_location.start)
    return [
        types.InlineValueVariableLookup(
            document.range(*mention.span), case_sensitive_lookup=True, variable_name=mention.symbol.name
        )
        for mention in values.inline_values(view.analysis, *document.span(params.range), stopped)
    ]
