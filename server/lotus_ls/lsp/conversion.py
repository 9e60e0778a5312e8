"""Between JSON and lsprotocol's classes.

lsprotocol refuses a whole message for one field that is missing, null or out of range, and editors do send
such messages. Here a field that cannot be read counts as absent, and only one that a handler needs is missed.
"""

from collections.abc import Callable, Mapping
from enum import Enum
from functools import cache

import attrs
import cattrs
from lsprotocol import converters, types
from lsprotocol.validators import UINTEGER_MAX_VALUE

_ContentChange = types.TextDocumentContentChangePartial | types.TextDocumentContentChangeWholeDocument
_EVERYTHING = {"start": {"line": 0, "character": 0}, "end": {"line": UINTEGER_MAX_VALUE, "character": 0}}
# The JSON that stands in for fields which the protocol requires, but which the server can do without.
_STAND_INS: dict[type, dict[str, object]] = {
    types.CallHierarchyItem: {"name": "", "range": _EVERYTHING, "selection_range": _EVERYTHING},
    types.CodeActionContext: {"diagnostics": []},
    types.CodeActionParams: {"context": {}},
    types.DidChangeConfigurationParams: {"settings": None},
    types.DocumentFormattingParams: {"options": {}},
    types.DocumentRangeFormattingParams: {"options": {}, "range": _EVERYTHING},
    types.ExecuteCommandParams: {"command": ""},
    types.FileEvent: {"type": types.FileChangeType.Changed},
    types.FormattingOptions: {"tab_size": 4, "insert_spaces": True},
    types.InitializeParams: {"capabilities": {}},
    types.InlineValueContext: {"frame_id": 0},
    types.ReferenceContext: {"include_declaration": True},
    types.ReferenceParams: {"context": {}},
    types.SemanticTokensRangeParams: {"range": _EVERYTHING},
    types.TextDocumentItem: {"language_id": "", "version": None},
    types.VersionedTextDocumentIdentifier: {"version": None},
    types.WorkspaceFolder: {"name": ""},
    types.WorkspaceSymbolParams: {"query": ""},
}


@attrs.define
class _ReturnedItem(types.CompletionItem):
    """A completion item that came to be resolved. It goes back with whatever the editor added to it."""

    received: Mapping[str, object] = attrs.field(factory=dict)


@cache
def converter() -> cattrs.Converter:
    # The validators only check ranges. A position outside the text is clamped where it is used.
    attrs.validators.set_disabled(True)
    made = converters.get_converter(cattrs.Converter(detailed_validation=False))
    made.register_structure_hook_factory(attrs.has, _object_reader)
    for scalar in (int, str, Enum):
        made.register_structure_hook(scalar, _read_scalar)
    made.register_structure_hook(_ContentChange, _read_content_change)
    made.register_structure_hook(types.ClientDiagnosticsTagOptions, _read_tag_support)
    made.register_structure_hook(types.CompletionItem, _read_returned_item)
    made.register_unstructure_hook(_ReturnedItem, _write_returned_item)
    made.register_unstructure_hook(types.SignatureInformation, _write_signature)
    return made


def _object_reader(kind: type) -> Callable[[object, type], object]:
    fields = [(field, _json_name(field.name)) for field in attrs.fields(kind)]
    stand_ins = _STAND_INS.get(kind, {})

    def read(data: object, _: type) -> object:
        members, values = _members(data), {}
        for field, name in fields:
            is_required = field.default is attrs.NOTHING
            if members.get(name) is not None:
                try:
                    values[field.name] = converter().structure(members[name], field.type)
                except Exception:
                    if is_required and field.name not in stand_ins:
                        raise
            if is_required and field.name not in values:
                if field.name not in stand_ins:
                    raise KeyError(name)
                stand_in = stand_ins[field.name]
                values[field.name] = None if stand_in is None else converter().structure(stand_in, field.type)
        return kind(**values)

    return read


def _json_name(field: str) -> str:
    first, *rest = field.split("_")
    return first + "".join(word.title() for word in rest)


def _members(data: object) -> Mapping[str, object]:
    if isinstance(data, dict):
        return data
    # Lua writes an empty object as `[]`, and some editors declare a capability with a bare `true`.
    if data is True or data == []:
        return {}
    raise TypeError(f"expected an object, not {type(data).__name__}")


def _read_scalar(value: object, kind: type) -> object:
    if issubclass(kind, Enum):
        # The protocol asks that a value from a later version be kept.
        return next((member for member in kind if member.value == value), value)
    if kind is bool:
        return bool(value)
    if kind is int and isinstance(value, float) and value.is_integer():
        return int(value)
    if not isinstance(value, kind):
        raise TypeError(f"expected {kind.__name__}, not {type(value).__name__}")
    return value


def _read_content_change(data: object, _: object) -> _ContentChange:
    if _members(data).get("range"):
        return converter().structure(data, types.TextDocumentContentChangePartial)
    return converter().structure(data, types.TextDocumentContentChangeWholeDocument)


def _read_tag_support(data: object, _: type) -> types.ClientDiagnosticsTagOptions | None:
    """Any sign of support counts, as editors are bound to ignore the tags that they do not know."""
    return types.ClientDiagnosticsTagOptions(list(types.DiagnosticTag)) if data else None


def _read_returned_item(data: object, _: type) -> _ReturnedItem:
    members = _members(data)
    return _ReturnedItem(str(members.get("label")), data=members.get("data"), received=members)


def _write_returned_item(item: _ReturnedItem) -> Mapping[str, object]:
    added = {"documentation": converter().unstructure(item.documentation)} if item.documentation else {}
    return {**item.received, **added}


def _write_signature(signature: types.SignatureInformation) -> Mapping[str, object]:
    """lsprotocol would add a null `activeParameter`, which tells an editor that no parameter is active."""
    members = (
        (_json_name(field.name), getattr(signature, field.name)) for field in attrs.fields(type(signature))
    )
    return {name: converter().unstructure(value) for name, value in members if value is not None}
