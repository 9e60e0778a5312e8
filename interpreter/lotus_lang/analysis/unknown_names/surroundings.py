"""What can be named from a use, and what the code around it expects."""

from collections.abc import Iterator
from itertools import chain, islice

from lotus_lang.analysis.state import FileState
from lotus_lang.analysis.unknown_names.uses import Unknown, Use
from lotus_lang.checking.facts import Facts, Wanted
from lotus_lang.checking.rules import Rules
from lotus_lang.program.symbols import Kind, Occurrence, Symbol, function_key, struct_key
from lotus_lang.program.types import BOOL, INT, UNKNOWN, Type
from lotus_lang.syntax import nodes

# In a huge file only this many of the nearest globals are compared, to keep up with typing.
_NEAREST = 200
_PRINTED = ("value", "value…", "text…")
_WANTED: dict[Kind, Wanted] = {"function": "function", "struct": "type", "field": "field"}


def wanted_as(symbol: Symbol) -> Wanted:
    return _WANTED.get(symbol.kind, "variable")


def declarations(facts: Facts, name: str, wanted: Wanted) -> list[Occurrence]:
    return [
        named
        for named in facts.occurrences
        if named.role == "declaration" and named.symbol.name == name and wanted_as(named.symbol) == wanted
    ]


def visible(file: FileState, unknown: Unknown) -> dict[str, Symbol]:
    """Gives what every use could have named instead, with the nearest first."""
    first = unknown.first
    if unknown.wanted == "field":
        key = struct_key(first.unresolved.owner)
        return {field.name: field for field in (file.environment.get(key) or file.ahead[key]).members}
    being_declared = {node.name.text for node in first.path if isinstance(node, nodes.Declarator)}
    found: dict[str, Symbol] = {}
    for symbol in chain(_locals(unknown), _above(file, first), _hoisted(file, first.index)):
        if wanted_as(symbol) == unknown.wanted and symbol.name not in being_declared:
            found.setdefault(symbol.name, symbol)
    return found


def _locals(unknown: Unknown) -> Iterator[Symbol]:
    first, last = unknown.first, unknown.uses[-1]
    for start, end, symbol in reversed(first.facts.visible) if first.index == last.index else ():
        if start <= first.node.start and last.node.end <= end:
            yield symbol


def _above(file: FileState, use: Use) -> Iterator[Symbol]:
    if use.facts.defines:
        for _, end, symbol, role in use.facts.occurrences:
            if role == "declaration" and symbol.is_global and end <= use.node.start:
                yield symbol
    nearest_first = (facts.defines for facts in reversed(file.facts[: use.index]))
    for defines in islice(filter(None, nearest_first), _NEAREST):
        yield from defines.values()


def _hoisted(file: FileState, index: int) -> Iterator[Symbol]:
    """Yields what can be used ahead of its declaration, from around this item and the top."""
    reach = _NEAREST // 4
    for item in file.items[max(0, index - reach) : index + reach] + file.items[:reach]:
        yield from filter(None, map(file.ahead.get, file.linker.keys(item)))


def printers(rules: Rules) -> list[str]:
    """Names the built-ins that print text."""
    builtins = rules.BUILTINS.items()
    return [name for name, builtin in builtins if builtin.as_statement and builtin.parameters[0] in _PRINTED]


def unused_parameters(use: Use) -> list[str]:
    parameters = use.function.parameters if use.function else ()
    used = {named.symbol.name for named in use.facts.occurrences if named.role != "declaration"}
    return [name for node in parameters if (name := node.declarators[0].name.text) and name not in used]


def is_unused(file: FileState, use: Use, symbol: Symbol) -> bool:
    """Tells whether nothing reads or calls what a use can see, which is a sign that it was meant."""
    if symbol.kind == "parameter":
        return symbol.name in unused_parameters(use)
    return is_unread(file, use.index, symbol)


def is_unread(file: FileState, index: int, symbol: Symbol) -> bool:
    """Takes a global, or a local of the item `index`."""
    if symbol.is_global:
        tallies = file.results.tallies
        return symbol.key in tallies.unread_globals or symbol.key in tallies.uncalled
    return any(declared.symbol.key == symbol.key for declared in file.facts[index].unread)


def expected_type(file: FileState, use: Use) -> Type:
    """Gives the type of what a use is combined with, or is assigned, passed or returned to."""
    operand = use.operand
    match use.parent:
        case nodes.Binary(operator=operator) if operator.name in ("and", "or"):
            return BOOL
        case nodes.Binary(left=left, right=right):
            return _type_of(file, use, right if left is operand else left)
        case nodes.Assignment(target=target, value=value) if value is operand:
            return _type_of(file, use, target)
        case nodes.Declarator(name=name, value=value) if value is operand:
            return _type_of(file, use, name)
        case nodes.Declarator() | nodes.CountedLoop():
            return INT
        case nodes.Index(position=position) if position is operand:
            return INT
        case nodes.ListLiteral() if isinstance(declarator := use.path[-2], nodes.Declarator):
            return _element(_type_of(file, use, declarator.name))
        case nodes.Call() as call:
            return _parameter_type(file, call, operand)
        case nodes.Return() if use.function and use.function.result:
            return file.rules.TYPES.get(use.function.result.text, UNKNOWN)
        case nodes.If() | nodes.Loop():
            return BOOL
    return UNKNOWN


def _parameter_type(file: FileState, call: nodes.Call, argument: nodes.Expression) -> Type:
    function = file.environment.get(function_key(call.function.text))
    if function is None or len(function.members) != len(call.arguments):
        return UNKNOWN
    pairs = zip(call.arguments, function.members, strict=True)
    return next((parameter.type for given, parameter in pairs if given is argument), UNKNOWN)


def _type_of(file: FileState, use: Use, node: nodes.Expression) -> Type:
    match node:
        case nodes.Literal(kind=kind, value=value):
            return file.rules.literal(kind, value)[0]
        case nodes.Name(start=start):
            return next(
                (named.symbol.type for named in use.facts.occurrences if named.start == start), UNKNOWN
            )
        case nodes.Group(inner=inner) | nodes.Field(field=inner) | nodes.Call(function=inner):
            return _type_of(file, use, inner)
        case nodes.Index(array=array):
            return _element(_type_of(file, use, array))
    return UNKNOWN


def _element(held: Type) -> Type:
    return held.element if held.kind == "array" else UNKNOWN
