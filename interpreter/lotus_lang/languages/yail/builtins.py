"""How calls of YAIL's built-ins are checked."""

from functools import partial

from lotus_lang.checking.console_builtins import PRINTS, PRINTS_LINE, READS, write
from lotus_lang.checking.expressions import ExpressionChecker
from lotus_lang.checking.rules import Builtin
from lotus_lang.diagnostics.model import message
from lotus_lang.languages.yail import values
from lotus_lang.program import typed
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import FLOAT, INT, STRING, UNKNOWN, Type, array_of
from lotus_lang.syntax import nodes

_POWER = Operation("f(a, b)", FLOAT, f=values.power)
_ROOT = Operation("f(a)", FLOAT, f=values.square_root)


def _fits(checker: ExpressionChecker, call: nodes.Call, value: typed.Expression, wanted: str) -> bool:
    """`wanted` names both a kind of value and the message for anything else."""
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
        text = message(f"yail.needs-{wanted}", name=call.function.text, type=checker.rules.type_name(held))
        checker.report("type-mismatch", call, text)
    return fits and held is not UNKNOWN


def _floats(checker: ExpressionChecker, call: nodes.Call) -> list[typed.Expression]:
    return [checker.convert(checker.expression(each), FLOAT) for each in call.arguments]


def _on_argument(
    checker: ExpressionChecker, call: nodes.Call, wanted: str, operation: Operation
) -> typed.Expression:
    value = checker.expression(call.arguments[0])
    return (
        checker.apply(call, operation, value)
        if _fits(checker, call, value, wanted)
        else checker.invalid(call)
    )


def _all_values(checker: ExpressionChecker, call: nodes.Call) -> typed.Expression:
    return _on_argument(checker, call, "container", Operation("f(a)", STRING, f=values.show_all))


def _write(checker: ExpressionChecker, call: nodes.Call) -> typed.Statement:
    def piece(node: nodes.Expression) -> typed.Expression:
        if isinstance(node, nodes.Call) and checker.builtin(node) is BUILTINS["write_all"]:
            return (
                _all_values(checker, node)
                if checker.accepts(node, BUILTINS["write_all"])
                else checker.invalid(node)
            )
        return checker.as_text(checker.expression(node))

    return write(call, [piece(each) for each in call.arguments], end="\n")


def _write_all(checker: ExpressionChecker, call: nodes.Call) -> typed.Statement:
    return write(call, [_all_values(checker, call)], end="\n")


def _write_string(checker: ExpressionChecker, call: nodes.Call) -> typed.Statement:
    text = _on_argument(checker, call, "int-vector", Operation("f(a)", STRING, f=values.show_string))
    return write(call, [text], end="\n")


def _size(checker: ExpressionChecker, call: nodes.Call) -> typed.Expression:
    return _on_argument(checker, call, "vector", Operation("len(a)", INT))


def _resize(checker: ExpressionChecker, call: nodes.Call) -> typed.Expression:
    vector = checker.target(call.arguments[0], also_read=True)
    length = checker.convert(checker.expression(call.arguments[1]), INT)
    if not _fits(checker, call, vector, "vector"):
        return checker.invalid(call)
    checker.may_resize(vector)
    operation = Operation("f(a, b, c)", INT, f=values.resize, is_pure=False)
    return checker.apply(call, operation, vector, length, checker.default(call, vector.type.element))


def _generate(
    checker: ExpressionChecker, call: nodes.Call, target: typed.Expression, _: str
) -> typed.Expression:
    first, step = _floats(checker, call)
    if not _fits(checker, call, target, "scalar-vector"):
        return checker.invalid(call)
    operation = Operation("f(a, b, c)", target.type, f=partial(values.generate, target.type.element))
    return checker.apply(call, operation, target, first, step)


def _read(checker: ExpressionChecker, call: nodes.Call, target: typed.Expression, _: str) -> typed.Expression:
    if not _fits(checker, call, target, "scalar"):
        return checker.invalid(call)
    return checker.apply(
        call, Operation("f(console)", target.type, f=partial(values.read, target.type), is_pure=False)
    )


def _read_string(
    checker: ExpressionChecker, call: nodes.Call, target: typed.Expression, _: str
) -> typed.Expression:
    if not _fits(checker, call, target, "int-vector"):
        return checker.invalid(call)
    return checker.apply(
        call, Operation("f(console, a)", target.type, f=values.read_string, is_pure=False), target
    )


def _read_all(
    checker: ExpressionChecker, call: nodes.Call, target: typed.Expression, name: str
) -> typed.Expression:
    if not _fits(checker, call, target, "container"):
        return checker.invalid(call)
    read = partial(values.read_all, _structs_in(checker, target.type), target.type, "".join(name.split()))
    return checker.apply(call, Operation("f(console, a)", target.type, f=read, is_pure=False), target)


def _structs_in(checker: ExpressionChecker, held: Type) -> dict[str, Symbol]:
    found: dict[str, Symbol] = {}
    pending = [held]
    while pending:
        each = pending.pop()
        pending += each.members
        if each.name and each.name not in found and (struct := checker.find_struct(each.name)):
            found[each.name] = struct
            pending += [field.type for field in struct.members]
    return found


BUILTINS = {
    "write": Builtin(("value…",), as_statement=_write, elsewhere=PRINTS + PRINTS_LINE),
    "write_all": Builtin(("vector_or_struct",), as_statement=_write_all),
    "write_string": Builtin(("int codes[]",), as_statement=_write_string),
    "read": Builtin((), as_filler=_read, elsewhere=READS),
    "read_all": Builtin((), as_filler=_read_all),
    "read_string": Builtin((), as_filler=_read_string),
    "gen": Builtin(("float first", "float step"), as_filler=_generate),
    "size": Builtin(("vector",), as_value=_size, result=INT, elsewhere=("len", "length", "sizeof")),
    "resize": Builtin(("vector", "int length"), as_value=_resize, result=INT),
    "pow": Builtin(
        ("float base", "float exponent"),
        as_value=lambda checker, call: checker.apply(call, _POWER, *_floats(checker, call)),
        result=FLOAT,
    ),
    "square_root": Builtin(
        ("float value",),
        as_value=lambda checker, call: checker.apply(call, _ROOT, *_floats(checker, call)),
        result=FLOAT,
        elsewhere=("sqrt",),
    ),
}
