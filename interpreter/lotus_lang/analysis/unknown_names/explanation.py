"""What an explainer is given, and what it answers."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from lotus_lang.analysis.phrasing import phrasing_of
from lotus_lang.analysis.state import FileState
from lotus_lang.analysis.unknown_names import surroundings
from lotus_lang.analysis.unknown_names.trials import Trials
from lotus_lang.analysis.unknown_names.uses import Unknown, Use
from lotus_lang.diagnostics.model import Edit, Fix, Label, Message, message
from lotus_lang.program.symbols import Occurrence, Symbol
from lotus_lang.source.text import encode


class Explanation(NamedTuple):
    """Its offsets count from the file's start. Without `text`, the name is only said to be unknown."""

    text: Message | None = None
    hint: Message | None = None
    fixes: tuple[Fix, ...] = ()
    related: tuple[Label, ...] = ()
    # The names that the student probably meant, which must not be called unused as well.
    meant: tuple[str, ...] = ()


class Declared(NamedTuple):
    """A declaration, with the index and the start of its item."""

    home: int
    base: int
    named: Occurrence

    @property
    def label(self) -> Label:
        start, end, symbol, _ = self.named
        return Label(self.base + start, self.base + end, message("names.declared-here", name=symbol.name))


class Inquiry:
    """Holds what the explainers share while one file is reviewed."""

    def __init__(self, file: FileState) -> None:
        self.file = file
        self.rules = file.rules
        self.phrasing = phrasing_of(file.rules)
        self.trials = Trials(file)
        self._namesakes: dict[str, list[Declared]] = {}
        self._visible: dict[Unknown, dict[str, Symbol]] = {}

    def visible(self, unknown: Unknown) -> dict[str, Symbol]:
        if unknown not in self._visible:
            self._visible[unknown] = surroundings.visible(self.file, unknown)
        return self._visible[unknown]

    def namesakes(self, name: str) -> list[Declared]:
        """Lists every declaration in the file that has this name, whatever it declares."""
        if name not in self._namesakes:
            file = self.file
            # Searching the text first saves going through every item's names.
            mentions = re.finditer(re.escape(encode(name)) + rb"(?!\w)", file.text.data)
            homes = {bisect_right(file.starts, found.start()) - 1 for found in mentions} - {-1}
            self._namesakes[name] = [
                Declared(home, file.starts[home], named)
                for home in sorted(homes)
                for named in file.facts[home].occurrences
                if named.role == "declaration" and named.symbol.name == name
            ]
        return self._namesakes[name]

    def declarations(self, unknown: Unknown) -> Iterator[Declared]:
        """Yields those of the kind that is wanted. None of them can be seen from the uses."""
        for declared in self.namesakes(unknown.name):
            if surroundings.wanted_as(declared.named.symbol) == unknown.wanted:
                yield declared

    def own_word(self, foreign: tuple[str, ...]) -> str | None:
        """Finds the language's reserved word among some, in lower case, that mean the same."""
        return min((word for word in self.rules.reserved if word.lower() in foreign), default=None)


Explainer = Callable[[Inquiry, Unknown], Explanation | None]


def respelling(unknown: Unknown, text: str, is_guess: bool = False) -> tuple[Fix, ...]:
    """Offers to write something else for the name, at every use."""
    return rewriting(unknown, text, lambda use: use.replacing(use.node, text), is_guess)


def rewriting(
    unknown: Unknown, shown: str, edit_of: Callable[[Use], Edit | None], is_guess: bool = False
) -> tuple[Fix, ...]:
    """Offers an edit of every use, or nothing if one of them has none."""
    edits = [edit for use in unknown.uses if use.is_spelt_out and (edit := edit_of(use))]
    is_nested = any(first.end > second.start for first, second in pairwise(edits))
    if is_nested or len(edits) < len(unknown.uses):
        return ()
    title = "fix.replace" if len(edits) == 1 else "unknown.replace-all"
    return (Fix(message(title, text=shown), tuple(edits), is_guess=is_guess),)
