"""Runs the recogniser, which finds the first syntax error without building a tree."""

from bisect import bisect_left
from operator import attrgetter
from typing import NamedTuple

from lotus_lang.language import Language
from tree_sitter_grammars._binding import advance

# The recogniser's outcome is one of these, or else the offset of a token that does not fit.
PAUSED, ACCEPTED, TOO_DEEP = -1, -2, -3
_CHECKPOINT_BYTES = 4096


class Checkpoint(NamedTuple):
    """Holds the recogniser's state at the end of a token."""

    offset: int
    state: bytes


START = Checkpoint(0, b"")


def surviving(checkpoints: list[Checkpoint], text: bytes, changed: int) -> list[Checkpoint]:
    """Gives those that a fresh reading would make too, once a text has changed from some offset on.

    A lexer looks ahead to its line's end at most, and the token after a checkpoint decides where that is.
    """
    line_start = max(text.rfind(b"\n", 0, changed), text.rfind(b"\r", 0, changed)) + 1
    return checkpoints[: max(1, bisect_left(checkpoints, line_start, key=attrgetter("offset")) - 1)]


def recognize(language: Language, text: bytes, checkpoints: list[Checkpoint]) -> int:
    """Reads on from the last checkpoint, adding more. Gives the offset of the first error, if any."""
    offset, state = checkpoints[-1]
    stop = offset
    while True:
        # Deep nesting makes states large: spacing them out keeps their total below the text's size.
        # A stride that ended among spaces doubles, as they are read again.
        stop = offset + max(_CHECKPOINT_BYTES, len(state), 2 * (stop - offset))
        state, offset, outcome = advance(language.id, state, text, offset, stop)
        if outcome != PAUSED:
            return outcome
        checkpoints.append(Checkpoint(offset, state))
