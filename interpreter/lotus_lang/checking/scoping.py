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
        """Tells whether a variable may be declared again. With the same type, it is the same variable."""
        return self is Scoping.FLAT
