"""Defines what a language's `habits.py` declares: how people write it wrongly, and how it is written."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple, Protocol

from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.forms import Forms


class RewriteContext(Protocol):
    """Tells a rewrite what it may need to know besides the text that it matched."""

    @property
    def reserved(self) -> frozenset[str]: ...

    @property
    def calls(self) -> tuple[str, ...]: ...

    @property
    def dialect(self) -> str: ...

    @property
    def forms(self) -> Forms: ...

    @property
    def function(self) -> str:
        """Gives the name of the function that the error is in."""

    @property
    def is_within_value(self) -> bool:
        """Says whether the match starts where a value is needed, and not a statement."""

    def own_type(self, word: str) -> str | None:
        """Gives the language's own name for a type that is spelt as in any language."""

    def declarer_of(self, name: str) -> str | None:
        """Gives the type or keyword that declares a name above the match."""

    def has_fraction(self, expression: str) -> bool:
        """Says whether a number or a variable in the expression is no integer."""

    def body_changes(self, expression: str) -> bool:
        """Says whether the block after the match assigns to a variable of the expression."""


class Rewritten(NamedTuple):
    """Holds a rewrite's new text, where that may not mean what the old one did."""

    text: str
    # With a message of its own, the text only keeps the analysis going. Without one, its fix is a guess.
    key: str = ""

    def in_place_of(self, rewrite: "Rewrite") -> "Rewrite":
        return rewrite._replace(key=self.key, is_fix=False) if self.key else rewrite._replace(is_guess=True)


class Rewrite(NamedTuple):
    """Translates a construct of another language. Its pattern is tried along the failing statement."""

    pattern: str
    # This is a template for `Match.expand`, or a function that may decline with None.
    into: str | Callable[[re.Match[str], RewriteContext], str | Rewritten | None]
    # This names an entry of the catalogue, by default in the area `syntax`. It may use {language}, {found},
    # {right} and the pattern's named groups.
    key: str
    # It is no fix where the new text only keeps the analysis going, and does not mean the same.
    is_fix: bool = True
    # The fix is one of several things that may have been meant.
    is_guess: bool = False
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
    # This says how each dialect writes the constructs that all languages have.
    forms: Mapping[str, Forms]
    # A new name follows these tokens, as it does the types.
    declarers: tuple[str, ...]
    # These headers stand in for one that could not be read, so that its block survives.
    stand_in_header: str
    stand_in_function: str = ""
    other_openers: tuple[str, ...] = ()
    other_closers: tuple[str, ...] = ()
    # The parentheses after these words hold raw text.
    raw_text_after: tuple[str, ...] = ()
    # The declarations in the blocks after these words hold outside them too.
    sections: tuple[str, ...] = ()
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
