"""How calls of YAIL's built-ins are checked."""

from functools import partial

from lotus_lang.checking.console_builtins import PRINTS, PRINTS_LINE, READS, noting_read, write
from lotus_lang.checking.rules import Builtin, BuiltinContext
from lotus_lang.diagnostics.model import message
from lotus_lang.languages.yail import values
from lotus_lang.program import arithmetic, typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import FLOAT, INT, UNKNOWN, Type, array_of
from lotus_lang.syntax import nodes

_POWER = Operation(Opcode.POWER, "f(a, b)", FLOAT, f=values.power)
_ROOT = Operation(Opcode.OTHER, "f(a)", FLOAT, f=values.square_root)


def _fits(context: BuiltinContext, call: nodes.Call, value: typed.Expression, wanted: str) -> bool:
    """Reports a value that does not fit. `wanted` names both a kind of value and that message."""
    held = value.type
    is_vector = held.kind == "array"
    fits = {
        "scalar": not held.is_container,
        "container": held.is_container,
        "vector": is_vector,
        "scalar-vector": is_vector and not held.element.is_container,
        "int-vector": held == array_of(INT),
    }[wanted]
    if not fits and held is not UNKNOWN:
        text = message(f"yail.needs-{wanted}", name=call.function.text, type=context.rules.type_name(held))
        context.error("type-mismatch", call, text)
    return fits and held is not UNKNOWN


def _floats(context: BuiltinContext, call: nodes.Call) -> list[typed.Expression]:
    return [context.convert(context.expression(argument), FLOAT) for argument in call.arguments]


def _on_argument(
    context: BuiltinContext, call: nodes.Call, wanted: str, operation: Operation
) -> typed.Expression:
    value = context.expression(call.arguments[0])
    return (
        context.apply(call, operation, value) if _fits(context, call, value, wanted) else typed.invalid(call)
    )


def _all_values(context: BuiltinContext, call: nodes.Call) -> typed.Expression:
    return _on_argument(context, call, "container", arithmetic.show_with(values.show_all))


def _write(context: BuiltinContext, call: nodes.Call) -> typed.Statement:
    def piece(node: nodes.Expression) -> typed.Expression:
        if isinstance(node, nodes.Call) and context.builtin(node) is BUILTINS["write_all"]:
            return (
                _all_values(context, node)
                if context.accepts(node, BUILTINS["write_all"])
                else typed.invalid(node)
            )
        return context.as_text(context.expression(node))

    return write(call, [piece(argument) for argument in call.arguments], end="\n")


def _write_all(context: BuiltinContext, call: nodes.Call) -> typed.Statement:
    return write(call, [_all_values(context, call)], end="\n")


def _write_string(context: BuiltinContext, call: nodes.Call) -> typed.Statement:
    text = _on_argument(context, call, "int-vector", arithmetic.show_with(values.show_string))
    return write(call, [text], end="\n")


def _size(context: BuiltinContext, call: nodes.Call) -> typed.Expression:
    return _on_argument(context, call, "vector", arithmetic.LENGTH)


def _resize(context: BuiltinContext, call: nodes.Call) -> typed.Expression:
    vector = context.target(call.arguments[0], also_read=True)
    length = context.convert(context.expression(call.arguments[1]), INT)
    if not _fits(context, call, vector, "vector"):
        return typed.invalid(call)
    context.may_resize(vector)
    operation = Operation(Opcode.RESIZE, "f(a, b, c)", INT, f=values.resize, is_pure=False)
    return context.apply(call, operation, vector, length, context.default(call, vector.type.element))


def _generate(
    context: BuiltinContext, call: nodes.Call, target: typed.Expression, _: str
) -> typed.Expression:
    first, step = _floats(context, call)
    if not _fits(context, call, target, "scalar-vector"):
        return typed.invalid(call)
    operation = Operation(
        Opcode.OTHER, "f(a, b, c)", target.type, f=partial(values.generate, target.type.element)
    )
    return context.apply(call, operation, target, first, step)


def _read(context: BuiltinContext, call: nodes.Call, target: typed.Expression, name: str) -> typed.Expression:
    if not _fits(context, call, target, "scalar"):
        return typed.invalid(call)
    return context.apply(call, noting_read(target.type, partial(values.reader, target.type, name)))


def _read_string(
    context: BuiltinContext, call: nodes.Call, target: typed.Expression, _: str
) -> typed.Expression:
    if not _fits(context, call, target, "int-vector"):
        return typed.invalid(call)
    return context.apply(
        call,
        Operation(Opcode.READ, "f(console, a)", target.type, f=values.read_string, is_pure=False),
        target,
    )


def _read_all(
    context: BuiltinContext, call: nodes.Call, target: typed.Expression, name: str
) -> typed.Expression:
    if not _fits(context, call, target, "container"):
        return typed.invalid(call)
    read = partial(values.read_all, _structs_in(context, target.type), target.type, "".join(name.split()))
    operation = noting_read(target.type, lambda tell: partial(read, tell))
    return context.apply(call, operation._replace(template="f(console, a)"), target)


def _structs_in(context: BuiltinContext, held: Type) -> dict[str, Symbol]:
    found: dict[str, Symbol] = {}
    pending = [held]
    while pending:
        inner = pending.pop()
        pending += inner.members
        if inner.name and inner.name not in found and (struct := context.find_struct(inner.name)):
            found[inner.name] = struct
            pending += [field.type for field in struct.members]
    return found


BUILTINS = {
    "write": Builtin(("value…",), as_statement=_write, repeats=True, elsewhere=PRINTS + PRINTS_LINE),
    "write_all": Builtin(("vector_or_struct",), as_statement=_write_all, takes_container=True),
    "write_string": Builtin(("int codes[]",), as_statement=_write_string, takes_container=True),
    "read": Builtin((), as_filler=_read, elsewhere=READS),
    "read_all": Builtin((), as_filler=_read_all),
    "read_string": Builtin((), as_filler=_read_string),
    "gen": Builtin(("float first", "float step"), as_filler=_generate),
    "size": Builtin(
        ("vector",), as_value=_size, takes_container=True, result=INT, elsewhere=("len", "length", "sizeof")
    ),
    "resize": Builtin(("vector", "int length"), as_value=_resize, takes_container=True, result=INT),
    "pow": Builtin(
        ("float base", "float exponent"),
        as_value=lambda context, call: context.apply(call, _POWER, *_floats(context, call)),
        result=FLOAT,
    ),
    "square_root": Builtin(
        ("float value",),
        as_value=lambda context, call: context.apply(call, _ROOT, *_floats(context, call)),
        result=FLOAT,
        elsewhere=("sqrt",),
    ),
}
