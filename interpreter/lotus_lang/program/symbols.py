"""What names stand for. A symbol holds no position, so an edit elsewhere leaves it equal."""

from enum import StrEnum, auto
from functools import lru_cache
from typing import Literal, NamedTuple

from lotus_lang.program.types import Type

# A `hidden` symbol is a value that the program keeps but cannot name, such as a loop's limit.
Kind = Literal["variable", "constant", "parameter", "result", "field", "function", "struct", "hidden"]
Role = Literal["declaration", "read", "write", "call", "type"]


class Namespace(StrEnum):
    # Global variables and constants.
    VARIABLE = auto()
    FUNCTION = auto()
    STRUCT = auto()
    FIELD = auto()
    # Whatever only its own item can see, a second definition of a global included.
    LOCAL = auto()


class Key(NamedTuple):
    """Tells symbols apart: within their item if they are local, otherwise in the whole file."""

    namespace: Namespace
    name: str
    # Counts an item's locals, or the times that a global was declared again with another type.
    serial: int = 0
    # The struct that a field belongs to.
    owner: str = ""

    def __str__(self) -> str:
        name = f"{self.owner}.{self.name}" if self.owner else self.name
        return f"{self.namespace} {name} {self.serial}" if self.serial else f"{self.namespace} {name}"


class Symbol(NamedTuple):
    key: Key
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
    """A place that names a symbol. A function's name used as its result counts as the function's."""

    start: int
    end: int
    symbol: Symbol
    role: Role


# Every use of a global looks its key up, and equal keys that are one object compare quickest.
@lru_cache(maxsize=8192)
def variable_key(name: str) -> Key:
    return Key(Namespace.VARIABLE, name)


@lru_cache(maxsize=8192)
def function_key(name: str) -> Key:
    return Key(Namespace.FUNCTION, name)


def struct_key(name: str) -> Key:
    return Key(Namespace.STRUCT, name)


def field_key(struct: str, name: str) -> Key:
    return Key(Namespace.FIELD, name, owner=struct)
