"""What names stand for. A symbol holds no position, so an edit elsewhere leaves it equal."""

from typing import Literal, NamedTuple

from lotus_lang.program.types import Type

# A `hidden` symbol is a value that the program keeps but cannot name, such as a loop's limit.
Kind = Literal["variable", "constant", "parameter", "result", "field", "function", "struct", "hidden"]
Role = Literal["declaration", "read", "write", "call", "type"]

# Marks, in the environment, what is known before its declaration is reached.
HOISTED = "^"


class Symbol(NamedTuple):
    """`key` tells symbols apart: in the whole file if global, otherwise within their item."""

    key: str
    name: str
    kind: Kind
    # For a function, its result.
    type: Type
    is_global: bool
    # A function's parameters or a struct's fields.
    members: tuple["Symbol", ...] = ()
    # Known before running: a constant's value, an array's declared length.
    value: object = None
    length: int | None = None


class Occurrence(NamedTuple):
    """A function's name used as its result is an occurrence of the function."""

    start: int
    end: int
    symbol: Symbol
    role: Role


def function_key(name: str) -> str:
    return name + "()"


def struct_key(name: str) -> str:
    return name + "{}"
