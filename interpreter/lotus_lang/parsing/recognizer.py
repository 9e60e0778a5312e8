"""Runs the recogniser, which finds the first syntax error without building a tree."""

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
