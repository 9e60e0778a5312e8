"""Defines what a language's `habits.py` declares: how people write it wrongly, and how it is written."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from lotus_lang.parsing.recovery import costs


class RewriteContext(NamedTuple):
    """Holds what a rewrite may need to know besides the text that it matched."""

    reserved: frozenset[str]
    calls: tuple[str, ...]
    # This gives the language's own name for a type that is spelt as in any language.
    own_type: Callable[[str], str | None]
    dialect: str
    # This is the name of the function that the error is in.
    function: str


class Rewrite(NamedTuple):
    """Translates a construct of another language. Its pattern is tried along the failing statement."""

    pattern: str
    # This is a template for `Match.expand`, or a function that may decline with None.
    into: str | Callable[[re.Match[str], RewriteContext], str | None]
    # This names an entry of the `syntax` catalogue, which may use {language}, {found} and {right}.
    key: str
    # It is no fix where the new text only keeps the analysis going, and does not mean the same.
    is_fix: bool = True
    cost: float = costs.HABIT
    # It is right even if the failing token then fails again.
    settles: bool = False
    # The old text declares its group `name`, of its group `type` or else an integer.
    declares: bool = False


class Habits(NamedTuple):
    """Holds all the data that recovery needs about one language."""

    # This maps the language's own token to what people write for it.
    spellings: Mapping[str, tuple[str, ...]]
    rewrites: tuple[Rewrite, ...]
    # A new name follows these tokens, as it does the types.
    declarers: tuple[str, ...]
    # These headers stand in for one that could not be read, so that its block survives.
    stand_in_header: str
    stand_in_function: str = ""
    other_openers: tuple[str, ...] = ()
    other_closers: tuple[str, ...] = ()
    # The parentheses after these words hold raw text.
    raw_text_after: tuple[str, ...] = ()
    # These are the built-in functions.
    calls: tuple[str, ...] = ()
    # For those with a fixed number of arguments, this says how many commas that makes.
    commas_in: Mapping[str, int] = {}
    # These grammar rules, besides those that the grammars share, are whole items or runs of them.
    whole_items: tuple[str, ...] = ()
    # These keywords may be alone on a line, as block words and the word for else may.
    lone_keywords: tuple[str, ...] = ()
    # Functions have no keyword, so a name at the top level declares one.
    functions_start_with_name: bool = False
    # A function may be called above its definition.
    functions_are_known_ahead: bool = False
    # A declaration cannot be mistaken for an assignment, so a name at its start shows a type left out.
    declarations_stand_apart: bool = False


def any_of(words: Iterable[str]) -> str:
    """Makes a pattern for one of these words, in any letter case."""
    return rf"(?i:{'|'.join(words)})\b"
