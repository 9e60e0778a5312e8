"""The shared syntax. Offsets count source bytes from the start of the top-level item."""

from typing import NamedTuple, TypeAlias


class Name(NamedTuple):
    """A name. Its `text` is empty where a name or expression is missing, as has been reported."""

    start: int
    end: int
    text: str


class Literal(NamedTuple):
    """A value that is written out. Its `kind` is that of a type."""

    start: int
    end: int
    kind: str
    value: object


class Operator(NamedTuple):
    """An operator's `name` is the same in every language: `+`, `==`, `and`, `or`, `not`, `negate`, `join`…"""

    start: int
    end: int
    name: str


class Unary(NamedTuple):
    start: int
    end: int
    operator: Operator
    operand: "Expression"


class Binary(NamedTuple):
    start: int
    end: int
    operator: Operator
    left: "Expression"
    right: "Expression"


class Group(NamedTuple):
    start: int
    end: int
    inner: "Expression"


class Call(NamedTuple):
    """A call is also a statement. Printing and reading are calls, whatever their syntax in a language."""

    start: int
    end: int
    function: Name
    arguments: tuple["Expression", ...]


class Index(NamedTuple):
    start: int
    end: int
    array: "Expression"
    position: "Expression"


class Field(NamedTuple):
    start: int
    end: int
    record: "Expression"
    field: Name


class ListLiteral(NamedTuple):
    start: int
    end: int
    elements: tuple["Expression", ...]


Expression: TypeAlias = Name | Literal | Unary | Binary | Group | Call | Index | Field | ListLiteral


class Declarator(NamedTuple):
    start: int
    end: int
    name: Name
    is_array: bool = False
    size: Expression | None = None
    value: Expression | None = None


class Declaration(NamedTuple):
    """A parameter is a declaration with one declarator."""

    start: int
    end: int
    type: Name | None
    declarators: tuple[Declarator, ...]
    is_constant: bool = False


class Assignment(NamedTuple):
    """With an operator, the target's present value is its left operand."""

    start: int
    end: int
    target: Expression
    value: Expression
    operator: Operator | None = None


class Block(NamedTuple):
    start: int
    end: int
    statements: tuple["Statement", ...]


class If(NamedTuple):
    start: int
    end: int
    branches: tuple[tuple[Expression, Block], ...]
    otherwise: Block | None


class Loop(NamedTuple):
    start: int
    end: int
    first: "Statement | None"
    condition: Expression
    step: "Statement | None"
    body: Block


class CountedLoop(NamedTuple):
    """With a type, the loop declares its counter."""

    start: int
    end: int
    type: Name | None
    counter: Expression
    first: Expression | None
    limit: Expression
    step: Expression | None
    body: Block


class Return(NamedTuple):
    start: int
    end: int
    value: Expression | None


class Jump(NamedTuple):
    """A `break`, or else a `continue`."""

    start: int
    end: int
    breaks: bool


Statement: TypeAlias = Declaration | Assignment | Call | If | Loop | CountedLoop | Return | Jump


class Function(NamedTuple):
    start: int
    end: int
    name: Name
    parameters: tuple[Declaration, ...]
    result: Name | None
    body: Block


class Struct(NamedTuple):
    start: int
    end: int
    name: Name
    fields: tuple[Declaration, ...]


TopLevel: TypeAlias = Statement | Function | Struct


def ungrouped(node: Expression) -> Expression:
    while isinstance(node, Group):
        node = node.inner
    return node
