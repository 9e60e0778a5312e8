"""The typed program: every name resolved, every operation and conversion chosen.

Offsets count from the start of the top-level item.
"""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple, TypeAlias

from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import UNKNOWN, Type
from lotus_lang.source.spans import Located


class Constant(NamedTuple):
    """A value known before running. With the unknown type, it stands for an expression with an error."""

    start: int
    end: int
    type: Type
    value: Any
    # The operation that it was worked out from, or the constant that names it. A literal has neither.
    origin: "Apply | Symbol | None" = None
    # Whether working it out overflowed. The run then does that again, to give the note.
    overflows: bool = False


class Load(NamedTuple):
    start: int
    end: int
    type: Type
    symbol: Symbol


class Element(NamedTuple):
    start: int
    end: int
    type: Type
    container: "Expression"
    position: "Expression"
    # Whether the position is known not to be negative.
    is_natural: bool = False


class Member(NamedTuple):
    start: int
    end: int
    type: Type
    container: "Expression"
    position: int
    symbol: Symbol


class Apply(NamedTuple):
    start: int
    end: int
    type: Type
    operation: Operation
    operands: tuple["Expression", ...]
    # Whether an integer result may pass the operation's bound on either side.
    may_be_too_low: bool = True
    may_be_too_high: bool = True


class Call(NamedTuple):
    """`written_back` lists the arguments that receive their parameter's last value."""

    start: int
    end: int
    type: Type
    function: Symbol
    arguments: tuple["Expression", ...]
    written_back: tuple[int, ...] = ()


class Build(NamedTuple):
    """An array or struct from its values, or a string from its pieces."""

    start: int
    end: int
    type: Type
    parts: tuple["Expression", ...]


class Current(NamedTuple):
    """Stands, inside an assignment's value, for what its target holds now."""

    start: int
    end: int
    type: Type


Expression: TypeAlias = Constant | Load | Element | Member | Apply | Call | Build | Current


class Assign(NamedTuple):
    start: int
    end: int
    target: Expression
    value: Expression
    # A declaration that has no value of its own assigns the `default`.
    kind: Literal["statement", "declaration", "default"] = "statement"


class Evaluate(NamedTuple):
    start: int
    end: int
    value: Expression


class Sequence(NamedTuple):
    """One statement of the source that does several things."""

    start: int
    end: int
    statements: tuple["Statement", ...]


class If(NamedTuple):
    start: int
    end: int
    branches: tuple[tuple[Expression, tuple["Statement", ...]], ...]
    otherwise: tuple["Statement", ...]


class Loop(NamedTuple):
    """Every loop of every language. `step` runs after each pass, also after a `continue`."""

    start: int
    end: int
    first: tuple["Statement", ...]
    condition: Expression
    step: "Statement | None"
    body: tuple["Statement", ...]
    # Whether the source gives a limit and a step, from which the condition was made.
    is_counted: bool = False


class Return(NamedTuple):
    start: int
    end: int
    value: Expression | None


class Jump(NamedTuple):
    start: int
    end: int
    breaks: bool


Statement: TypeAlias = Assign | Evaluate | Sequence | If | Loop | Return | Jump


class Function(NamedTuple):
    """`result` is what it gives on reaching its end. A struct is a function that builds one."""

    start: int
    end: int
    symbol: Symbol
    parameters: tuple[Symbol, ...]
    result_variable: Symbol | None
    body: tuple[Statement, ...]
    result: Expression | None


Node: TypeAlias = Expression | Statement | Function
Block: TypeAlias = tuple[Statement, ...]


def operands(node: Expression) -> tuple[Expression, ...]:
    """Gives the expressions directly inside one, in the order that they are evaluated."""
    match node:
        case Apply():
            return node.operands
        case Element():
            return node.container, node.position
        case Member():
            return (node.container,)
        case Call():
            return node.arguments
        case Build():
            return node.parts
    return ()


def children(node: Node) -> tuple[Node, ...]:
    """Gives the nodes directly inside one, in the order of the source."""
    if isinstance(node, Expression):
        return operands(node)
    match node:
        case Jump():
            return ()
        case Assign():
            return node.target, node.value
        case Evaluate() | Return():
            return (node.value,) if node.value else ()
        case Sequence():
            return node.statements
        case If():
            tested = (part for condition, body in node.branches for part in (condition, *body))
            return *tested, *node.otherwise
        case Loop():
            return *node.first, node.condition, *([node.step] if node.step else []), *node.body
        case Function():
            return (*node.body, node.result) if node.result else node.body


def walk(*roots: Node) -> Iterator[Node]:
    """Yields the roots and every node inside them, in no set order."""
    pending = list(roots)
    while pending:
        node = pending.pop()
        yield node
        pending += children(node)


def variable_of(place: Expression) -> Symbol | None:
    """Gives the variable that a place is, or is a part of."""
    while isinstance(place, (Element, Member)):
        place = place.container
    return place.symbol if isinstance(place, Load) else None


def has_overflowed(value: Expression) -> bool:
    """Tells whether it is a constant that overflowed as it was worked out."""
    return type(value) is Constant and value.overflows


def unfolded(value: Expression) -> Expression:
    """Gives the calculation of a constant that overflowed, and anything else as it is."""
    if type(value) is Constant and value.overflows and type(value.origin) is Apply:
        return value.origin._replace(start=value.start, end=value.end)
    return value


def is_settled(condition: Expression, truth: bool) -> bool:
    """Tells whether constants alone give a condition this truth, whatever its other parts are."""
    if type(condition) is not Apply:
        return is_constant(condition, truth)
    opcode, parts = condition.operation.opcode, condition.operands
    if opcode is Opcode.NOT:
        return is_settled(parts[0], not truth)
    return opcode is (Opcode.OR if truth else Opcode.AND) and any(is_settled(part, truth) for part in parts)


def is_constant(value: Expression, truth: bool) -> bool:
    return type(value) is Constant and value.value is truth


def truth_of(condition: Expression) -> Expression:
    """Gives a condition without the conversions that keep a value's truth."""
    while isinstance(condition, Apply) and condition.operation.opcode is Opcode.NONZERO:
        condition = condition.operands[0]
    return condition


def invalid(at: Located) -> Constant:
    """Gives the stand-in for an expression whose error has been reported."""
    return Constant(at.start, at.end, UNKNOWN, None)
