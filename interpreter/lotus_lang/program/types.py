"""Types. Each language has its own names for these."""

from collections.abc import Iterable
from typing import NamedTuple


class Type(NamedTuple):
    kind: str
    # A struct is known by its name; its fields are on its symbol.
    name: str = ""
    # An array's element, or what a dynamic value may be.
    members: tuple["Type", ...] = ()

    @property
    def element(self) -> "Type":
        return self.members[0]

    @property
    def options(self) -> tuple["Type", ...]:
        return self.members if self.kind == "dynamic" else (self,)

    @property
    def is_container(self) -> bool:
        return self.kind in ("array", "struct")


INT = Type("int")
FLOAT = Type("float")
BOOL = Type("bool")
STRING = Type("string")
CHAR = Type("char")
# A one-character literal that fits both CHAR and STRING.
LETTER = Type("letter")
NULL = Type("null")
VOID = Type("void")
# The type of whatever was already reported. It fits everywhere.
UNKNOWN = Type("unknown")

SCALARS = {scalar.kind: scalar for scalar in (INT, FLOAT, BOOL, STRING, CHAR, LETTER, NULL)}
# How a dynamic value's type is told at run time.
PYTHON_TYPES: dict[type, Type] = {int: INT, float: FLOAT, bool: BOOL, str: STRING}


def array_of(element: Type) -> Type:
    return UNKNOWN if element is UNKNOWN else Type("array", members=(element,))


def any_of(types: Iterable[Type]) -> Type:
    found = {option for possible in types for option in possible.options}
    ordered = tuple(scalar for scalar in SCALARS.values() if scalar in found)
    return ordered[0] if len(ordered) == 1 else Type("dynamic", members=ordered)
