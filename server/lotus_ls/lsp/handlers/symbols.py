"""Document and workspace symbols, and the call hierarchy."""

import os
from collections.abc import Iterator
from itertools import islice

from lsprotocol import types
from lsprotocol.types import SymbolKind
from pygls.uris import from_fs_path

from lotus_lang.program.symbols import Key, Symbol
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
from lotus_ls.lsp.answers import AnswerForm
from lotus_ls.lsp.capabilities import EditorCapabilities
from lotus_ls.lsp.positions import Positions
from lotus_ls.lsp.prepared import ItemSymbols, JsonText, Movable, array, movable
from lotus_ls.lsp.registry import Handlers
from lotus_ls.lsp.session import DocumentView, EditorSession

handlers = Handlers()
MOST_SYMBOLS = 1000
_KINDS = {"function": SymbolKind.Function, "constant": SymbolKind.Constant, "field": SymbolKind.Field}
_NO_SYMBOLS = ItemSymbols(frozenset(), frozenset(), 0, Movable("", ()))


def _kind(editor: EditorCapabilities, symbol: Symbol) -> SymbolKind:
    if symbol.kind != "struct":
        return _KINDS.get(symbol.kind, SymbolKind.Variable)
    # The protocol's first version had no kind for a struct.
    return SymbolKind.Struct if editor.knows_later_symbol_kinds else SymbolKind.Class


def _detail(view: DocumentView, symbol: Symbol) -> str | None:
    rules = view.analysis.rules
    if symbol.kind == "struct":
        return None
    return declared_as(rules, symbol) if symbol.kind == "function" else rules.type_name(symbol.type)


def _nested(
    view: DocumentView, entry: OutlineEntry, children: list[types.DocumentSymbol] | None = None
) -> types.DocumentSymbol:
    name = view.document.range(*entry.name)
    return types.DocumentSymbol(
        name=entry.symbol.name,
        kind=_kind(view.editor, entry.symbol),
        detail=_detail(view, entry.symbol),
        range=name if entry.whole == entry.name else view.document.range(*entry.whole),
        selection_range=name,
        children=children,
    )


def _flat(
    editor: EditorCapabilities, uri: str, positions: Positions, entry: OutlineEntry, container: str
) -> types.SymbolInformation:
    return types.SymbolInformation(
        name=entry.symbol.name,
        kind=_kind(editor, entry.symbol),
        location=types.Location(uri, positions.range(*entry.whole)),
        container_name=container or None,
    )


@handlers.document_feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL, AnswerForm.TEXT)
def document_symbols(view: DocumentView, params: types.DocumentSymbolParams) -> JsonText:
    """Editors ask after every edit, so each item's part of the answer is kept."""
    analysis, document = view.analysis, view.document
    known, document.symbol_cache = document.symbol_cache, {}
    declared: set[Key] = set()
    stretches = []
    for index, facts in enumerate(analysis.facts):
        kept = known.get(facts)
        if kept is _NO_SYMBOLS or (
            kept is None and all(occurrence.role != "declaration" for occurrence in facts.occurrences)
        ):
            document.symbol_cache[facts] = _NO_SYMBOLS
            continue
        keys = kept.keys if kept else declared_globals(facts)
        line, column = document.text.position(analysis.starts[index], document.unit)
        repeated = keys & declared
        if kept is None or kept.column != column or kept.repeated != repeated:
            entries = list(item_outline(analysis, index, set(repeated)))
            kept = ItemSymbols(keys, repeated, column, movable(_symbols(view, entries), line))
        document.symbol_cache[facts] = kept
        declared |= keys
        stretches.append(kept.elements.at(line))
    return array(stretches)


def _symbols(
    view: DocumentView, entries: list[OutlineEntry]
) -> list[types.DocumentSymbol] | list[types.SymbolInformation]:
    if view.editor.nests_symbols:
        return [_nested(view, entry, [_nested(view, child) for child in entry.children]) for entry in entries]
    document = view.document
    return [
        _flat(view.editor, document.uri, document, entry, container)
        for entry, container in flattened(entries)
    ]


@handlers.feature(types.WORKSPACE_SYMBOL)
def workspace_symbols(
    session: EditorSession, params: types.WorkspaceSymbolParams
) -> list[types.SymbolInformation]:
    found = (
        _flat(session.editor, uri, positions, entry, container)
        for uri, positions, entries in _outlines(session)
        for entry, container in flattened(entries)
        if entry.symbol.is_global and matches(params.query, entry.symbol.name)
    )
    return list(islice(found, MOST_SYMBOLS))


def _outlines(session: EditorSession) -> Iterator[tuple[str, Positions, list[OutlineEntry]]]:
    for uri in session.documents:
        if view := session.view(uri):
            yield uri, view.document, outline(view.analysis)
    are_open = {os.path.normcase(document.path) for document in session.documents.values() if document.path}
    for path, (text, entries) in session.workspace.outlines():
        if os.path.normcase(path) not in are_open:
            yield from_fs_path(path), Positions(text, session.editor.unit), entries


def _call_item(view: DocumentView, function: OutlineEntry | None) -> types.CallHierarchyItem:
    """The code outside every function goes by the file's name."""
    document = view.document
    if function is None:
        whole, start = document.range(0, len(document.text.data)), document.range(0, 0)
        return types.CallHierarchyItem(document.name, SymbolKind.File, document.uri, whole, start)
    symbol = _nested(view, function)
    return types.CallHierarchyItem(
        symbol.name, symbol.kind, document.uri, symbol.range, symbol.selection_range, detail=symbol.detail
    )


def _function(view: DocumentView, item: types.CallHierarchyItem) -> Symbol | None:
    return None if item.kind == SymbolKind.File else names.function_named(view.analysis, item.name)


def _places(view: DocumentView, calls: call_hierarchy.Calls) -> list[types.Range]:
    return [view.document.range(*span) for span in calls.places]


@handlers.document_feature(types.TEXT_DOCUMENT_PREPARE_CALL_HIERARCHY)
def prepare_call_hierarchy(
    view: DocumentView, params: types.CallHierarchyPrepareParams
) -> list[types.CallHierarchyItem] | None:
    function = call_hierarchy.function_at(view.analysis, view.offset(params.position))
    return [_call_item(view, function)] if function else None


@handlers.feature(types.CALL_HIERARCHY_INCOMING_CALLS)
def incoming_calls(
    session: EditorSession, params: types.CallHierarchyIncomingCallsParams
) -> list[types.CallHierarchyIncomingCall] | None:
    view = session.view(params.item.uri)
    if view is None:
        return None
    function = _function(view, params.item)
    return [
        types.CallHierarchyIncomingCall(_call_item(view, calls.function), _places(view, calls))
        for calls in (call_hierarchy.incoming(view.analysis, function) if function else ())
    ]


@handlers.feature(types.CALL_HIERARCHY_OUTGOING_CALLS)
def outgoing_calls(
    session: EditorSession, params: types.CallHierarchyOutgoingCallsParams
) -> list[types.CallHierarchyOutgoingCall] | None:
    view = session.view(params.item.uri)
    if view is None:
        return None
    function = _function(view, params.item)
    if function is None and params.item.kind != SymbolKind.File:
        return []
    return [
        types.CallHierarchyOutgoingCall(_call_item(view, calls.function), _places(view, calls))
        for calls in call_hierarchy.outgoing(view.analysis, function)
    ]
