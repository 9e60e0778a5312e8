"""What is known of a language before any of its rules are loaded."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import NamedTuple

import tree_sitter

import tree_sitter_grammars


class Language(NamedTuple):
    id: str
    title: str
    extensions: tuple[str, ...]
    comment: str
    block_open: str
    block_close: str
    # What ends a simple statement.
    statement_end: str
    # What stands between a variable and its new value.
    assignment_sign: str
    # Each of these both opens and closes a string or a character. The usual one for a string is first.
    quotes: tuple[str, ...]
    # Standard spellings only. Together with the built-ins and entry point, these are reserved.
    keywords: tuple[str, ...]
    type_names: tuple[str, ...]
    literals: tuple[str, ...]
    # Regular expressions that only this language's programs are likely to match.
    signs: tuple[str, ...]
    dialects: tuple[str, ...] = ("spec",)
    detect_dialect: Callable[[bytes], str | None] | None = None
    # Windows's code page where the language's users live.
    code_page: str = "cp1252"

    @property
    def grammar(self) -> tree_sitter.Language:
        return _grammar(self.id)

    def part(self, name: str) -> ModuleType:
        """A module of this language's folder, loaded when first needed to keep start-up quick."""
        return import_module(f"lotus_lang.languages.{self.id}.{name}")


@cache
def _grammar(language_id: str) -> tree_sitter.Language:
    return tree_sitter.Language(tree_sitter_grammars.language(language_id))
