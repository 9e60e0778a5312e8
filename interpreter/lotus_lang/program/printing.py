"""Writes the typed program as text, for people who work on this project."""

from collections.abc import Iterator

from lotus_lang.program import typed
from lotus_lang.program.symbols import Key
from lotus_lang.program.types import UNKNOWN, Type


def key_text(key: Key) -> str:
    return f"{key.name}#{key.serial}" if key.serial else key.name


def type_text(held: Type) -> str:
    if held.kind == "array":
        return f"{type_text(held.element)}[]"
    return "|".join(map(type_text, held.members)) or held.name or held.kind


def expression_text(node: typed.Expression) -> str:
    parts = [expression_text(operand) for operand in typed.operands(node)]
    match node:
        case typed.Constant():
            return "<error>" if node.type is UNKNOWN else repr(node.value)
        case typed.Load():
            return key_text(node.symbol.key)
        case typed.Current():
            return "<target>"
        case typed.Element():
            return "{}[{}]".format(*parts)
        case typed.Member():
            return f"{parts[0]}.{node.symbol.name}"
        case typed.Build():
            return f"[{', '.join(parts)}]"
        case typed.Call():
            marked = (f"&{part}" if at in node.written_back else part for at, part in enumerate(parts))
            return f"call {node.function.name}({', '.join(marked)})"
        case typed.Apply():
            return f"{node.operation.opcode}:{type_text(node.type)}({', '.join(parts)})"


def lines(node: typed.Statement | typed.Function) -> Iterator[str]:
    match node:
        case typed.Assign():
            target = f"{expression_text(node.target)}: {type_text(node.target.type)}"
            yield f"{target} = {expression_text(node.value)}"
        case typed.Evaluate():
            yield expression_text(node.value)
        case typed.Return():
            yield f"return {expression_text(node.value)}" if node.value else "return"
        case typed.Jump():
            yield "break" if node.breaks else "continue"
        case typed.Sequence():
            yield from _under("in turn", node.statements)
        case typed.If():
            for position, (condition, body) in enumerate(node.branches):
                yield from _under(f"{'else if' if position else 'if'} {expression_text(condition)}", body)
            yield from _under("else", node.otherwise) if node.otherwise else ()
        case typed.Loop():
            yield from _under("first", node.first) if node.first else ()
            yield from _under(f"while {expression_text(node.condition)}", node.body)
            yield from _under("after each pass", (node.step,)) if node.step else ()
        case typed.Function():
            listed = ", ".join(f"{key_text(named.key)}: {type_text(named.type)}" for named in node.parameters)
            yield from _under(f"{node.symbol.key}({listed}): {type_text(node.symbol.type)}", node.body)
            if node.result:
                yield f"  at its end, give {expression_text(node.result)}"


def _under(heading: str, block: typed.Block) -> Iterator[str]:
    yield heading
    yield from (f"  {line}" for statement in block for line in lines(statement))
