"""Finds the syntax errors in a text, and the patches that make it parse."""

from lotus_lang.language import Language
from lotus_lang.parsing.patches import Repair
from lotus_lang.parsing.recognizer import ACCEPTED, START, Checkpoint, recognize


def repair(language: Language, dialect: str, source: bytes, known: list[Checkpoint] | None = None) -> Repair:
    """Finds patches with which the source parses. The result depends on the first three arguments alone.

    `known` has checkpoints that hold for the source, to save time. It gains those up to the first error.
    """
    checkpoints = known or [START]
    outcome = recognize(language, source, checkpoints)
    if outcome == ACCEPTED:
        return Repair()
    from lotus_lang.parsing.recovery.driver import recover  # Late: a valid program starts without it.

    return recover(language, dialect, source, checkpoints.copy(), outcome)
