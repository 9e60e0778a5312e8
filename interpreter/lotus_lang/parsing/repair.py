"""Finds the syntax errors in a text, and the patches that make it parse."""

from lotus_lang.language import Language
from lotus_lang.parsing.patches import Repair
from tree_sitter_grammars._binding import advance

PAUSED, ACCEPTED, TOO_DEEP = -1, -2, -3
_CHECKPOINT_BYTES = 4096

# Where a token ends, and the recogniser's state there.
Checkpoint = tuple[int, bytes]


def repair(language: Language, dialect: str, source: bytes) -> Repair:
    """With its patches applied the source parses without an error. Depends on its arguments alone."""
    checkpoints = [(0, b"")]
    outcome = recognize(language, source, checkpoints)
    if outcome == ACCEPTED:
        return Repair()
    from lotus_lang.parsing.recovery.driver import recover  # Late: a valid program starts without it.

    return recover(language, dialect, source, checkpoints, outcome)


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
        checkpoints.append((offset, state))
