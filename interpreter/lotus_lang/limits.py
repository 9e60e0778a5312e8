"""Every limit on a program, as docs/limits.md states them."""

import sys

FILE_BYTES = 4_000_000
BLOCK_DEPTH = 100
EXPRESSION_DEPTH = 500
DIAGNOSTICS = 200
LINTED_STEPS = 3000
LINTED_STATEMENTS = 500
ARRAY_LENGTH = 10_000_000
STRING_LENGTH = 10_000_000
INTEGER_DIGITS = 100_000
CALL_DEPTH = 200_000
MEMORY_MEGABYTES = 2048

# Python frames that reading, checking or compiling the deepest legal item may take.
_FRAMES = 12 * (BLOCK_DEPTH + EXPRESSION_DEPTH)


def make_room() -> None:
    """Lifts Python's own limits to above ours."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), _FRAMES))
    sys.set_int_max_str_digits(0)
