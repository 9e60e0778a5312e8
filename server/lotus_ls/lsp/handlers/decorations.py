"""What the editor draws on the text: semantic colours, inlay hints and a debugger's values."""

from functools import cache
from typing import NamedTuple

from lsprotocol.types import InlayHintKind

from lotus_ls.features import inlay_hints as hinting
from lotus_ls.features import inline_values as values
from lotus_ls.features.names import items_in
from lotus_ls.features.semantic_tokens import SemanticToken, item_tokens
from lotus_ls.lsp import Json
from lotus_ls.lsp.client import TOKEN_MODIFIERS, TOKEN_TYPES
from lotus_ls.lsp.document import Document
from lotus_ls.lsp.session import View, on_document


class _Encoded(NamedTuple):
    """An item's tokens, less the place of the first: nothing in them depends on where the item is."""

    first: int
    last: int
    numbers: list[int]


@on_document
def semantic_tokens(view: View, params: Json) -> Json:
    """Of the document or of a range."""
    analysis, document = view.analysis, view.document
    if "range" in params:
        start, end = document.span(params["range"])
        pieces = []
        for index in items_in(analysis, start, end):
            base = analysis.starts[index]
            tokens = [
                each
                for each in item_tokens(analysis, index)
                if start < base + each.end and base + each.start < end
            ]
            pieces.append((base, _encoded(document, base, tokens)))
    else:
        known = document.token_cache
        document.token_cache = {
            facts: known.get(facts)
            or _encoded(document, analysis.starts[index], item_tokens(analysis, index))
            for index, facts in enumerate(analysis.facts)
        }
        pieces = list(zip(analysis.starts, document.token_cache.values(), strict=True))
    data: list[int] = []
    previous = 0, 0
    for base, (first, last, numbers) in pieces:
        if numbers:
            data += _step(previous, document.text.position(base + first, document.unit))
            data += numbers
            previous = document.text.position(base + last, document.unit)
    return {"data": data}


def _encoded(document: Document, base: int, tokens: list[SemanticToken]) -> _Encoded:
    numbers: list[int] = []
    previous = None
    for start, end, kind, modifiers in tokens:
        place = document.text.position(base + start, document.unit)
        length = document.text.position(base + end, document.unit)[1] - place[1]
        numbers += (*(_step(previous, place) if previous else ()), length, *_legend(kind, modifiers))
        previous = place
    return _Encoded(tokens[0].start, tokens[-1].start, numbers) if tokens else _Encoded(0, 0, [])


def _step(previous: tuple[int, int], place: tuple[int, int]) -> tuple[int, int]:
    return place[0] - previous[0], place[1] - (previous[1] if place[0] == previous[0] else 0)


@cache
def _legend(kind: str, modifiers: tuple[str, ...]) -> tuple[int, int]:
    return TOKEN_TYPES.index(kind), sum(1 << TOKEN_MODIFIERS.index(each) for each in modifiers)


@on_document
def inlay_hints(view: View, params: Json) -> list[Json]:
    view.document.has_hints = True
    looks = {
        "conversion": {"kind": InlayHintKind.Type.value, "paddingLeft": True},
        "parameter": {"kind": InlayHintKind.Parameter.value, "paddingRight": True},
    }
    return [
        {
            "position": view.document.position(offset),
            "label": label,
            **looks[kind],
            **({"tooltip": view.say(tooltip)} if tooltip else {}),
        }
        for offset, label, kind, tooltip in hinting.inlay_hints(
            view.analysis, *view.document.span(params["range"])
        )
    ]


@on_document
def inline_values(view: View, params: Json) -> list[Json]:
    document = view.document
    stopped = document.offset(params["context"]["stoppedLocation"]["start"])
    return [
        {"range": document.range(*each.span), "variableName": each.symbol.name, "caseSensitiveLookup": True}
        for each in values.inline_values(view.analysis, *document.span(params["range"]), stopped)
    ]
