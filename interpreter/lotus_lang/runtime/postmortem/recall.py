"""Works out an expression's value from the variables that a program left, and runs none of the program."""

from typing import Any

from lotus_lang.program import typed
from lotus_lang.program.opcodes import SHORT_CIRCUITS, Opcode
from lotus_lang.program.operations import VARYING, known_result
from lotus_lang.runtime.expressions import python_name
from lotus_lang.runtime.postmortem.calls import Variables


def recalled(node: typed.Expression, variables: Variables, target: typed.Expression | None = None) -> Any:
    """Gives `VARYING` for what has no value or needs a call or input. `Current` stands for `target`."""
    match node:
        case typed.Constant():
            return node.value
        case typed.Load():
            return variables.get(python_name(node.symbol), VARYING)
        case typed.Current() if target:
            return recalled(target, variables)
        case typed.Member():
            return _part(recalled(node.container, variables, target), node.position)
        case typed.Element():
            return _part(*(recalled(operand, variables, target) for operand in typed.operands(node)))
        case typed.Apply():
            return _applied(node, [recalled(operand, variables, target) for operand in node.operands])
    return VARYING


def _part(container: Any, position: Any) -> Any:
    is_there = container is not VARYING and position is not VARYING and 0 <= position < len(container)
    return container[position] if is_there else VARYING


def _applied(node: typed.Apply, operands: list[Any]) -> Any:
    opcode = node.operation.opcode
    if opcode in SHORT_CIRCUITS and any(operand is (opcode is Opcode.OR) for operand in operands):
        return opcode is Opcode.OR
    return VARYING if node.type.is_container else known_result(node.operation, operands)
