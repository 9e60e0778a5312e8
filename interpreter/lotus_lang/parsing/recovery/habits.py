"""What a language's `habits.py` declares: how people write it wrongly, and how it is written."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple


class RewriteContext(NamedTuple):
    """What a rewrite may need to know besides the text that it matched."""

    reserved: frozenset[str]
    calls: tuple[str, ...]
    own_type: Callable[[str], str | None]
    dialect: str
    # The name of the function that the error is in.
    function: str


class Rewrite(NamedTuple):
    """A construct of another language. The pattern is tried at each token of the failing statement."""

    pattern: str
    # A template for `Match.expand`, or a function that may decline with None.
    into: str | Callable[[re.Match[str], RewriteContext], str | None]
    # An entry of the `syntax` catalogue. It may use {language}, {found} and {right}.
    key: str
    # False where the new text only keeps the analysis going, and does not mean the same.
    is_fix: bool = True
    cost: float = 1.5
    # Whether it is right even if the failing token then fails again.
    settles: bool = False
    # Whether the old text declares its group `name`, of its group `type` or else an integer.
    declares: bool = False


class Habits(NamedTuple):
    # The language's own token, and what people write for it.
    spellings: Mapping[str, tuple[str, ...]]
    rewrites: tuple[Rewrite, ...]
    # Tokens that a new name follows, besides the types.
    declarers: tuple[str, ...]
    # A header that stands in for one that could not be read, so that its block survives.
    stand_in_header: str
    stand_in_function: str = ""
    other_openers: tuple[str, ...] = ()
    other_closers: tuple[str, ...] = ()
    # Words whose parentheses hold raw text.
    raw_text_after: tuple[str, ...] = ()
    # The sections that declarations stand in, outside a function and inside one.
    sections: tuple[str, str] | None = None
    # The built-in functions.
    calls: tuple[str, ...] = ()
    # For those with a fixed number of arguments, how many commas that makes.
    commas_in: Mapping[str, int] = {}


def any_of(words: Iterable[str]) -> str:
    """A pattern for one of these words, in any letter case."""
    return rf"(?i:{'|'.join(words)})\b"
