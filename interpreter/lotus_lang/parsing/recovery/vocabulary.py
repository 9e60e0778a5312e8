"""Gathers what recovery knows of a language, from its grammar and its habits."""

import re
from functools import cache

from lotus_lang.language import Language
from lotus_lang.parsing.recovery.habits import Habits
from tree_sitter_grammars._binding import symbols


class Vocabulary:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.habits: Habits = language.part("habits").HABITS
        self.symbols = symbols(language.id)
        self.openers = (language.block_open, *self.habits.other_openers)
        self.closers = (language.block_close, *self.habits.other_closers)
        # What a statement starts after.
        self.boundaries = (";", *self.openers, *self.closers)
        self.reserved = frozenset([*filter(str.isalpha, self.symbols), *language.literals])
        self.declarers = frozenset([*self.habits.declarers, *language.type_names])
        self.rewrites = [(re.compile(each.pattern), each) for each in self.habits.rewrites]
        self.meant: dict[str, list[str]] = {}
        for own, others in self.habits.spellings.items():
            for other in others:
                self.meant.setdefault(other, []).append(own)

    def own_type(self, word: str) -> str | None:
        return next(
            (own for own in self.meant.get(word.lower(), ()) if own in self.language.type_names), None
        )


@cache
def vocabulary(language: Language) -> Vocabulary:
    return Vocabulary(language)
