"""Holds the pieces that the patterns of rewrites are made of."""

import re
from collections.abc import Iterable

from lotus_lang.parsing.recovery.foreign_words import TYPES


def any_of(words: Iterable[str]) -> str:
    """Makes a pattern for one of these words, in any letter case."""
    return rf"(?i:{'|'.join(words)})\b"


NAME = r"[^\W\d]\w*"
PLACE = rf"{NAME}(?:\[[^\]\r\n]*\]|\.{NAME})*"
# This is the text up to the end of the statement.
VALUE = r"""(?:"[^"\r\n]*"|[^;"\r\n])*"""
TYPE = any_of(TYPES)
OPERAND = rf"(?:(?:{NAME})?\((?:[^()\r\n]|\([^()\r\n]*\))*\)|{PLACE}|\d+(?:\.\d+)?)"


def has_call(expression: str) -> bool:
    """Says whether working an expression out twice may differ from doing so once."""
    return re.search(r"\w *\(|\+\+|--", expression) is not None
