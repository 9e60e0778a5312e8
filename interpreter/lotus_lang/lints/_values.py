"""Guesses at what a value or a name is for."""

import re
import unicodedata

from lotus_lang.program import typed

_PLACEHOLDERS = (0, 1, -1, "", " ", "?", "-", None)


def is_placeholder(value: typed.Expression) -> bool:
    """Tells whether it is one that people write only to have something there."""
    return type(value) is typed.Constant and value.value in _PLACEHOLDERS


def is_zero(value: typed.Expression) -> bool:
    return type(value) is typed.Constant and type(value.value) in (int, float) and value.value == 0


def has_word(text: str, words: frozenset[str]) -> bool:
    """Tells whether a name or a label has one of some words, whatever its case and its accents."""
    bare = "".join(letter for letter in unicodedata.normalize("NFD", text) if letter.isascii())
    return not words.isdisjoint(map(str.lower, re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", bare)))
