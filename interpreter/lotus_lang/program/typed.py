"""The typed program: every name resolved, every operation and conversion chosen.

Offsets count from the start of the top-level item.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import Type


class Constant(NamedTuple):
    """With the unknown type, it stands for an expression that has an error."""

    start: int
    end: int
    type: Type
    value: Any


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
    # Whether an integer result may be too low, and too high, for the operation's bound.
    exceeds: tuple[bool, bool] = (True, True)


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
    """Inside an assignment's value: what its target holds now."""

    start: int
    end: int
    type: Type


Expression: TypeAlias = Constant | Load | Element | Member | Apply | Call | Build | Current


class Assign(NamedTuple):
    start: int
    end: int
    target: Expression
    value: Expression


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
_NODES = frozenset(Node.__args__)


def walk(root: Node | tuple[Node, ...]) -> Iterator[Node]:
    """Every node in `root`, in no set order."""
    pending: list[Any] = [root]
    while pending:
        each = pending.pop()
        if type(each) in _NODES:
            yield each
            pending += each[2:]
        elif type(each) is tuple:
            pending += each


def has_effects(root: Node | tuple[Node, ...]) -> bool:
    return any(
        isinstance(node, Call) or (isinstance(node, Apply) and not node.operation.is_pure)
        for node in walk(root)
    )


def variable_of(place: Expression) -> Symbol | None:
    """The variable that a place is, or is a part of."""
    while isinstance(place, (Element, Member)):
        place = place.container
    return place.symbol if isinstance(place, Load) else None
