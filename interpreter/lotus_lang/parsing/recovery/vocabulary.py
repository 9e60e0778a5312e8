"""Gathers what recovery knows of a language, from its grammar and its habits."""

import re
from functools import cache

from lotus_lang.language import Language
from lotus_lang.parsing.recovery.habits import Habits
from tree_sitter_grammars._binding import symbols

# In every grammar these rules are one or more whole statements, declarations or functions.
_SHARED_ITEMS = re.compile(
    r"<(?:(?:program|block)_repeat1|\w*_(?:statement|definition)|declaration|assignment)>"
)


class Vocabulary:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.habits: Habits = language.part("habits").HABITS
        self.symbols = symbols(language.id)
        self.openers = (language.block_open, *self.habits.other_openers)
        self.closers = (language.block_close, *self.habits.other_closers)
        # A statement ends with one of these.
        self.endings = (language.statement_end, *self.closers)
        # A statement starts after one of these.
        self.boundaries = (*self.endings, *self.openers)
        self.whole_items = frozenset(
            [
                *filter(_SHARED_ITEMS.fullmatch, self.symbols),
                *(f"<{rule}>" for rule in self.habits.whole_items),
            ]
        )
        self.reserved = frozenset([*filter(str.isalpha, self.symbols), *language.literals])
        self.declarers = frozenset([*self.habits.declarers, *language.type_names])
        self.rewrites = [(re.compile(rewrite.pattern), rewrite) for rewrite in self.habits.rewrites]
        self._meant: dict[str, list[str]] = {}
        for own, others in self.habits.spellings.items():
            for other in others:
                self._meant.setdefault(other, []).append(own)

    def meant_by(self, word: str) -> list[str]:
        """Lists the language's own tokens that a word of any language may stand for."""
        return self._meant.get(word.lower(), [])

    def own_type(self, word: str) -> str | None:
        return next((own for own in self.meant_by(word) if own in self.language.type_names), None)

    def first_type_in(self, tokens: frozenset[str]) -> str | None:
        return next((name for name in self.language.type_names if name in tokens), None)


@cache
def vocabulary(language: Language) -> Vocabulary:
    return Vocabulary(language)
