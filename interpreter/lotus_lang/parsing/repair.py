"""Finds the syntax errors in a text, and the patches that make it parse."""

from lotus_lang.language import Language
from lotus_lang.parsing.patches import Repair
from lotus_lang.parsing.recognizer import ACCEPTED, START, recognize


def repair(language: Language, dialect: str, source: bytes) -> Repair:
    """Finds patches with which the source parses. The result depends on the arguments alone."""
    checkpoints = [START]
    outcome = recognize(language, source, checkpoints)
    if outcome == ACCEPTED:
        return Repair()
    from lotus_lang.parsing.recovery.driver import recover  # Late: a valid program starts without it.

    return recover(language, dialect, source, checkpoints, outcome)
