"""What an operation does, for the code that reasons about it."""

from enum import StrEnum, auto


class Opcode(StrEnum):
    # Arithmetic on numbers. `QUOTIENT` and `REMAINDER` round toward zero.
    ADD = auto()
    SUBTRACT = auto()
    MULTIPLY = auto()
    DIVIDE = auto()
    QUOTIENT = auto()
    REMAINDER = auto()
    POWER = auto()
    NEGATE = auto()

    # Comparisons. In a language without a bool type, they give the numbers 1 and 0.
    EQUAL = auto()
    UNEQUAL = auto()
    LESS = auto()
    AT_MOST = auto()
    GREATER = auto()
    AT_LEAST = auto()
    # Whether a counter has yet to pass its limit, in the direction of its step.
    TOWARD = auto()

    # `AND` and `OR` evaluate their second operand only if the first does not decide.
    AND = auto()
    OR = auto()
    NOT = auto()

    # Conversions. `SAME` changes at most the type, and `NONZERO` keeps a number's truth.
    SAME = auto()
    NONZERO = auto()
    BOOL_TO_NUMBER = auto()
    INT_TO_FLOAT = auto()
    TRUNCATE = auto()
    INT_TO_TEXT = auto()
    TO_TEXT = auto()

    # Strings, arrays and structs. `RESIZE` is the only operation that changes its first operand.
    JOIN = auto()
    LENGTH = auto()
    NEW_ARRAY = auto()
    COPY = auto()
    RESIZE = auto()

    READ = auto()
    WRITE = auto()

    # Gives its operand, a loop's step, unless that is zero.
    CHECK_STEP = auto()
    # Chooses another operation at run time, by the types of its operands.
    DYNAMIC = auto()
    # One language's own, which shared code can only call.
    OTHER = auto()


DIVISIONS = frozenset((Opcode.DIVIDE, Opcode.QUOTIENT, Opcode.REMAINDER))
SHORT_CIRCUITS = frozenset((Opcode.AND, Opcode.OR))
USES_CONSOLE = frozenset((Opcode.READ, Opcode.WRITE))

# For each comparison, the one that says the same with the operands swapped.
MIRRORED = {
    Opcode.EQUAL: Opcode.EQUAL,
    Opcode.UNEQUAL: Opcode.UNEQUAL,
    Opcode.LESS: Opcode.GREATER,
    Opcode.AT_MOST: Opcode.AT_LEAST,
    Opcode.GREATER: Opcode.LESS,
    Opcode.AT_LEAST: Opcode.AT_MOST,
}
# For each comparison of integers, the one that holds when it does not.
OPPOSITE = {
    Opcode.EQUAL: Opcode.UNEQUAL,
    Opcode.UNEQUAL: Opcode.EQUAL,
    Opcode.LESS: Opcode.AT_LEAST,
    Opcode.AT_MOST: Opcode.GREATER,
    Opcode.GREATER: Opcode.AT_MOST,
    Opcode.AT_LEAST: Opcode.LESS,
}
