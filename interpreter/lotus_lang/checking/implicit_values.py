"""Makes the values that no expression spells out: defaults, and copies of arrays and structs."""

from lotus_lang.checking.resolver import Resolver
from lotus_lang.checking.rules import Rules
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Operation
from lotus_lang.program.types import Type
from lotus_lang.source.spans import Located
from lotus_lang.values.containers import deep_copy


def default_value(rules: Rules, resolver: Resolver, at: Located, held: Type) -> typed.Expression:
    if held.kind == "struct" and (struct := resolver.find_struct(held.name)):
        return typed.Call(at.start, at.end, held, struct, ())
    return typed.Constant(at.start, at.end, held, rules.DEFAULTS.get(held))


def owned(rules: Rules, value: typed.Expression) -> typed.Expression:
    """Gives a value that shares nothing with any variable, in a language whose containers are values."""
    held = value.type
    if not (rules.COPIES_ARRAYS and held.is_container and typed.variable_of(value)):
        return value
    is_flat = held.kind == "array" and not held.element.is_container
    copy = Operation(Opcode.COPY, "a.copy()" if is_flat else "f(a)", held, f=deep_copy)
    return typed.Apply(value.start, value.end, held, copy, (value,))
