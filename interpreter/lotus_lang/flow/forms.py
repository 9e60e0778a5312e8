"""Recognises what an expression or an assignment says, whatever conversions its language adds."""

from collections.abc import Callable, Hashable, Iterator
from typing import Any, NamedTuple

from lotus_lang.program import typed
from lotus_lang.program.opcodes import MIRRORED, SHORT_CIRCUITS, Opcode
from lotus_lang.program.operations import VARYING, known_result
from lotus_lang.program.symbols import Symbol

# These leave a value as good as the same.
_HARMLESS = frozenset((Opcode.SAME, Opcode.COPY, Opcode.INT_TO_FLOAT, Opcode.NONZERO, Opcode.BOOL_TO_NUMBER))


class Increment(NamedTuple):
    sign: int
    amount: typed.Expression


def opcode_of(node: typed.Node | None) -> Opcode | None:
    if type(node) is not typed.Apply:
        return None
    return node.operation.always_chooses or node.operation.opcode


def operands_if(node: typed.Node | None, *opcodes: Opcode) -> tuple[typed.Expression, ...]:
    """Gives the operands of one of some operations, and none for anything else."""
    return node.operands if type(node) is typed.Apply and opcode_of(node) in opcodes else ()


def unconverted(node: typed.Expression) -> typed.Expression:
    while type(node) is typed.Apply and opcode_of(node) in _HARMLESS:
        node = node.operands[0]
    return node


def as_written(node: typed.Expression) -> typed.Expression:
    """Gives an expression as it is written, even if it was worked out before the run."""
    node = unconverted(node)
    if type(node) is typed.Constant and type(node.origin) is typed.Apply:
        return as_written(node.origin)
    return node


def without_negation(condition: typed.Expression) -> tuple[typed.Expression, bool]:
    """Gives what is under any `not`s, and whether they turn it round."""
    condition, is_negated = unconverted(condition), False
    while inner := operands_if(condition, Opcode.NOT):
        condition, is_negated = unconverted(inner[0]), not is_negated
    return condition, is_negated


def comparison_in(node: typed.Expression) -> typed.Apply | None:
    """Gives the comparison that an expression is, if it is one."""
    node = unconverted(node)
    return node if type(node) is typed.Apply and opcode_of(node) in MIRRORED else None


def variable_in(node: typed.Expression) -> Symbol | None:
    """Gives the variable that an expression is, if it is a whole one."""
    node = unconverted(node)
    return node.symbol if type(node) is typed.Load else None


def variables_in(*code: typed.Node) -> list[Symbol]:
    """Gives the variables that some code names, once each and in the order of the source."""
    loads = sorted((node for node in typed.walk(*code) if type(node) is typed.Load), key=lambda at: at.start)
    return list({load.symbol.key: load.symbol for load in loads}.values())


def is_literal(node: typed.Expression) -> bool:
    """Tells whether it is made of written values alone. A named constant is a setting that may change."""
    if type(node) is not typed.Constant:
        return False
    return all(map(is_literal, node.origin.operands)) if type(node.origin) is typed.Apply else not node.origin


def is_number(node: typed.Expression, *numbers: float) -> bool:
    return type(node) is typed.Constant and type(node.value) in (int, float) and node.value in numbers


def is_place(node: typed.Expression) -> bool:
    """Tells whether it is a variable, an element or a field."""
    return isinstance(node, (typed.Load, typed.Element, typed.Member))


def is_input(value: typed.Expression) -> bool:
    return opcode_of(value) is Opcode.READ


def parts(whole: typed.Expression, joined_by: Opcode) -> list[typed.Expression]:
    """Splits an expression at each use of one operator, such as `and`."""
    sides = operands_if(unconverted(whole), joined_by)
    return [part for side in sides for part in parts(side, joined_by)] if sides else [whole]


def always_evaluated(node: typed.Node) -> Iterator[typed.Node]:
    """Yields the nodes of a step but those that an `and` or an `or` may skip."""
    yield node
    inside = typed.children(node)
    for child in inside[:1] if opcode_of(node) in SHORT_CIRCUITS else inside:
        yield from always_evaluated(child)


def form(node: typed.Expression) -> Hashable | None:
    """Gives what is equal for expressions that are written alike, or None if evaluating one may do more."""
    head: Hashable
    match node:
        case typed.Load():
            return node.symbol.key
        case typed.Constant():
            return node.type, repr(node.value)
        case typed.Apply() if node.operation.is_pure:
            head = node.operation
        case typed.Element():
            head = "element"
        case typed.Member():
            head = node.symbol.key
        case _:
            return None
    inside = [form(operand) for operand in typed.operands(node)]
    return None if None in inside else (head, *inside)


def are_alike(first: typed.Expression, second: typed.Expression) -> bool:
    if type(first) is not type(second):
        return False
    shape = form(first)
    return shape is not None and shape == form(second)


def is_target(node: typed.Expression, assignment: typed.Assign) -> bool:
    """Tells whether a part of an assignment's value is what its target held."""
    node = unconverted(node)
    return type(node) is typed.Current or are_alike(node, assignment.target)


def increment(node: typed.Node | None) -> Increment | None:
    """Recognises `x = x + a`, `x = a + x` and `x = x - a`."""
    if type(node) is not typed.Assign:
        return None
    match opcode_of(node.value), operands_if(node.value, Opcode.ADD, Opcode.SUBTRACT):
        case opcode, (left, right) if is_target(left, node):
            return Increment(+1 if opcode is Opcode.ADD else -1, right)
        case Opcode.ADD, (left, right) if is_target(right, node):
            return Increment(+1, left)
    return None


def factors(value: typed.Expression) -> list[typed.Expression]:
    """Gives the parts of a value, any of which makes it zero by being zero. A dividend is one."""
    value = unconverted(value)
    if inside := operands_if(value, Opcode.MULTIPLY):
        return [factor for operand in inside for factor in factors(operand)]
    inside = operands_if(value, Opcode.DIVIDE, Opcode.QUOTIENT, Opcode.TRUNCATE)
    return factors(inside[0]) if inside else [value]


def is_scaling(node: typed.Node | None) -> bool:
    """Recognises `x = x * a`, with any number of factors in any order."""
    if type(node) is not typed.Assign:
        return False
    found = factors(node.value)
    return len(found) > 1 and any(is_target(factor, node) for factor in found)


def is_self_assignment(node: typed.Node | None) -> bool:
    return type(node) is typed.Assign and are_alike(node.target, unconverted(node.value))


def evaluated(node: typed.Expression, value_of: Callable[[typed.Load | typed.Current], Any]) -> Any:
    """Works out an expression from the values of its variables, or gives `VARYING`."""
    if type(node) is typed.Constant:
        return node.value
    if isinstance(node, (typed.Load, typed.Current)):
        return value_of(node)
    if type(node) is not typed.Apply or node.type.is_container:
        return VARYING
    values = []
    for operand in node.operands:
        values.append(evaluated(operand, value_of))
        if values[-1] is VARYING:
            return VARYING
    return known_result(node.operation, values)
