"""Document and workspace symbols, and the call hierarchy."""

import os
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from lsprotocol.types import SymbolKind
from pygls.uris import from_fs_path

from lotus_lang.program.symbols import Symbol
from lotus_ls.features import call_hierarchy, names
from lotus_ls.features.outline import (
    OutlineEntry,
    declared_globals,
    flattened,
    item_outline,
    matches,
    outline,
)
from lotus_ls.features.phrasebook import declared_as
from lotus_ls.lsp import Json
from lotus_ls.lsp.client import Client
from lotus_ls.lsp.document import Positions
from lotus_ls.lsp.prepared import Encoded, Movable, array, movable
from lotus_ls.lsp.session import Session, View, on_document

MOST_SYMBOLS = 1000
_KINDS = {"function": SymbolKind.Function, "constant": SymbolKind.Constant, "field": SymbolKind.Field}


class _Kept(NamedTuple):
    """An item's symbols, and all that they depend on besides its facts and its line."""

    keys: frozenset[str]
    # Those of its globals that an earlier item declares too.
    repeated: frozenset[str]
    column: int
    encoded: Movable


_NOTHING = _Kept(frozenset(), frozenset(), 0, Movable("", ()))


def _kind(client: Client, symbol: Symbol) -> int:
    if symbol.kind != "struct":
        return int(_KINDS.get(symbol.kind, SymbolKind.Variable))
    # The protocol's first version had no kind for a struct.
    is_known = client.has("textDocument.documentSymbol.symbolKind.valueSet")
    return int(SymbolKind.Struct if is_known else SymbolKind.Class)


def _described(view: View, entry: OutlineEntry) -> Json:
    symbol, rules = entry.symbol, view.analysis.rules
    name = view.document.range(*entry.name)
    found: Json = {
        "name": symbol.name,
        "kind": _kind(view.client, symbol),
        "range": name if entry.whole == entry.name else view.document.range(*entry.whole),
        "selectionRange": name,
    }
    if symbol.kind != "struct":
        found["detail"] = (
            declared_as(rules, symbol) if symbol.kind == "function" else rules.type_name(symbol.type)
        )
    return found


def _located(client: Client, uri: str, positions: Positions, entry: OutlineEntry, container: str) -> Json:
    return {
        "name": entry.symbol.name,
        "kind": _kind(client, entry.symbol),
        "location": {"uri": uri, "range": positions.range(*entry.whole)},
        **({"containerName": container} if container else {}),
    }


@on_document
def document_symbols(view: View, params: Json) -> Encoded:
    """Editors ask after every edit, so each item's part of the answer is kept."""
    analysis, document = view.analysis, view.document
    known, document.symbol_cache = document.symbol_cache, {}
    declared: set[str] = set()
    runs = []
    for index, facts in enumerate(analysis.facts):
        kept = known.get(facts)
        if kept is _NOTHING or (
            kept is None and all(each.role != "declaration" for each in facts.occurrences)
        ):
            document.symbol_cache[facts] = _NOTHING
            continue
        keys = kept.keys if kept else declared_globals(facts)
        line, column = document.text.position(analysis.starts[index], document.unit)
        repeated = keys & declared
        if kept is None or kept.column != column or kept.repeated != repeated:
            entries = list(item_outline(analysis, index, set(repeated)))
            kept = _Kept(keys, repeated, column, movable(_symbols(view, entries), line))
        document.symbol_cache[facts] = kept
        declared |= keys
        runs.append(kept.encoded.at(line))
    return array(runs)


def _symbols(view: View, entries: list[OutlineEntry]) -> list[Json]:
    document = view.document
    if not view.client.has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"):
        return [_located(view.client, document.uri, document, *each) for each in flattened(entries)]
    return [
        {**_described(view, entry), "children": [_described(view, child) for child in entry.children]}
        for entry in entries
    ]


def workspace_symbols(session: Session, params: Json) -> list[Json]:
    found = (
        _located(session.client, uri, positions, entry, container)
        for uri, positions, entries in _outlines(session)
        for entry, container in flattened(entries)
        if entry.symbol.is_global and matches(params.get("query") or "", entry.symbol.name)
    )
    return list(islice(found, MOST_SYMBOLS))


def _outlines(session: Session) -> Iterator[tuple[str, Positions, list[OutlineEntry]]]:
    for uri in session.documents:
        if view := session.view(uri):
            yield uri, view.document, outline(view.analysis)
    are_open = {os.path.normcase(each.path) for each in session.documents.values() if each.path}
    for path, (text, entries) in session.workspace.outlines():
        if os.path.normcase(path) not in are_open:
            yield from_fs_path(path), Positions(text, session.client.unit), entries


def _caller(view: View, function: OutlineEntry | None) -> Json:
    """The code outside every function goes by the file's name."""
    document = view.document
    if function:
        return {**_described(view, function), "uri": document.uri}
    ranges = {"range": document.range(0, len(document.text.data)), "selectionRange": document.range(0, 0)}
    return {"name": document.name, "kind": SymbolKind.File.value, "uri": document.uri, **ranges}


def _function(view: View, item: Json) -> Symbol | None:
    return None if item["kind"] == SymbolKind.File else names.function_named(view.analysis, item["name"])


def _calls(view: View, direction: str, found: list[call_hierarchy.Calls]) -> list[Json]:
    return [
        {direction: _caller(view, function), "fromRanges": [view.document.range(*each) for each in places]}
        for function, places in found
    ]


@on_document
def prepare_call_hierarchy(view: View, params: Json) -> list[Json] | None:
    function = call_hierarchy.function_at(view.analysis, view.offset(params))
    return [_caller(view, function)] if function else None


@on_document
def incoming_calls(view: View, params: Json) -> list[Json]:
    function = _function(view, params["item"])
    return _calls(view, "from", call_hierarchy.incoming(view.analysis, function)) if function else []


@on_document
def outgoing_calls(view: View, params: Json) -> list[Json]:
    function = _function(view, params["item"])
    if function is None and params["item"]["kind"] != SymbolKind.File:
        return []
    return _calls(view, "to", call_hierarchy.outgoing(view.analysis, function))
