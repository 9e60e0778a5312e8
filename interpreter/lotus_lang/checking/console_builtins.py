"""The pieces from which languages make their printing and reading built-ins."""

from collections.abc import Callable, Sequence

from lotus_lang.checking.rules import Builtin, BuiltinContext, Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Operation
from lotus_lang.program.types import STRING, UNKNOWN, VOID, Type
from lotus_lang.syntax import nodes
from lotus_lang.values.console import Console
from lotus_lang.values.faults import Tell, unheard

WRITE = Operation(Opcode.WRITE, "console.write(a)", VOID, is_pure=False)
# What other languages call these, in lower case.
PRINTS = ("print", "printf", "write", "output", "cout", "escreva")
PRINTS_LINE = ("println", "writeln", "puts", "outputln", "imprimir", "dspl", "escreval")
READS = ("input", "scan", "scanf", "scanln", "read", "readln", "entrada", "leia")


def write(
    call: nodes.Call, pieces: Sequence[typed.Expression], between: str = "", end: str = ""
) -> typed.Statement:
    parts: list[typed.Expression] = []
    for piece in pieces:
        if parts and between:
            parts.append(typed.Constant(call.start, call.end, STRING, between))
        parts.append(piece)
    if end:
        parts.append(typed.Constant(call.start, call.end, STRING, end))
    text = typed.Build(call.start, call.end, STRING, tuple(parts))
    return typed.Evaluate(call.start, call.end, typed.Apply(call.start, call.end, VOID, WRITE, (text,)))


def printing(
    parameter: str, elsewhere: tuple[str, ...] = (), between: str = "", end: str = "", repeats: bool = True
) -> Builtin:
    def check(context: BuiltinContext, call: nodes.Call) -> typed.Statement:
        pieces = [context.as_text(context.expression(argument)) for argument in call.arguments]
        return write(call, pieces, between, end)

    return Builtin((parameter,), as_statement=check, repeats=repeats, elsewhere=elsewhere)


def read_operation(held: Type, read: Callable[[Console], object]) -> Operation:
    return Operation(Opcode.READ, "f(console)", held, f=read, is_pure=False)


def noting_read(held: Type, reader: Callable[[Tell], Callable[[Console], object]]) -> Operation:
    """Makes a read that goes on after input that it misreads, and tells of that."""
    return read_operation(held, reader(unheard))._replace(noting=reader)


def reading(reader: Callable[[Rules, Type, str], Operation], elsewhere: tuple[str, ...] = ()) -> Builtin:
    """Makes a built-in that reads into each of its arguments. `reader` is given one's type and text."""

    def check(context: BuiltinContext, call: nodes.Call) -> typed.Statement:
        steps = []
        for argument in call.arguments:
            target = context.target(argument)
            held = target.type
            if held.is_container:
                context.error(
                    "type-mismatch", argument, message("types.unreadable", name=context.text(argument))
                )
            elif held is not UNKNOWN:
                read = reader(context.rules, held, context.text(argument))
                steps.append(typed.Assign(target.start, target.end, target, context.apply(target, read)))
        return typed.Sequence(call.start, call.end, tuple(steps))

    return Builtin(
        ("variable…",), as_statement=check, repeats=True, fewest=1, elsewhere=elsewhere, reads_into=True
    )
