"""Where a declaration holds."""

from enum import Enum


class Scoping(Enum):
    # From the declaration to the end of its block.
    BLOCK = "block"
    # From the declaration to the end of its function.
    FUNCTION = "function"
    # Everywhere: every variable is global, wherever it is declared.
    FLAT = "flat"

    @property
    def has_locals(self) -> bool:
        return self is not Scoping.FLAT

    @property
    def allows_redeclaring(self) -> bool:
        """Whether declaring a variable again is legal, and means the same variable if the type is equal."""
        return self is Scoping.FLAT
