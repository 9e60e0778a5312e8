"""The symbols of definitions, from their text alone, so that they can be known ahead."""

from lotus_lang.checking.rules import Rules
from lotus_lang.program.symbols import Kind, Symbol, field_key, function_key, struct_key, variable_key
from lotus_lang.program.types import UNKNOWN, VOID, Type, array_of
from lotus_lang.syntax import nodes


def written_type(rules: Rules, name: nodes.Name | None) -> Type:
    if name is None:
        return Type("dynamic")
    return rules.TYPES.get(name.text) or (Type("struct", name.text) if name.text else UNKNOWN)


def declared_symbols(rules: Rules, node: nodes.Declaration, kind: Kind, struct: str = "") -> list[Symbol]:
    base = written_type(rules, node.type)
    base = UNKNOWN if base is VOID else base

    def symbol(declarator: nodes.Declarator) -> Symbol:
        name, held = declarator.name.text, array_of(base) if declarator.is_array else base
        key = field_key(struct, name) if kind == "field" else variable_key(name)
        return Symbol(key, name, kind, held, kind != "parameter")

    return [symbol(declarator) for declarator in node.declarators]


def function_symbol(rules: Rules, node: nodes.Function) -> Symbol:
    name = node.name.text
    parameters = [
        symbol for listed in node.parameters for symbol in declared_symbols(rules, listed, "parameter")
    ]
    result = written_type(rules, node.result) if node.result else VOID
    return Symbol(function_key(name), name, "function", result, True, tuple(parameters))


def struct_symbol(rules: Rules, node: nodes.Struct) -> Symbol:
    name = node.name.text
    fields = [symbol for listed in node.fields for symbol in declared_symbols(rules, listed, "field", name)]
    return Symbol(struct_key(name), name, "struct", Type("struct", name), True, tuple(fields))
