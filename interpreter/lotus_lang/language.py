"""Defines what is known of a language before any of its rules are loaded."""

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
    # This ends a simple statement.
    statement_end: str
    # This stands between a variable and its new value.
    assignment_sign: str
    # Each of these both opens and closes a string or a character. The usual one for a string is first.
    quotes: tuple[str, ...]
    # These are the standard spellings only. With the built-ins and entry point, they are reserved.
    keywords: tuple[str, ...]
    type_names: tuple[str, ...]
    # True, false and null, in that order, as far as it has them.
    literals: tuple[str, ...]
    # Only this language's programs are likely to match these regular expressions.
    signs: tuple[str, ...]
    dialects: tuple[str, ...] = ("spec",)
    detect_dialect: Callable[[bytes], str | None] | None = None
    # This is Windows's code page where the language's users live.
    code_page: str = "cp1252"
    # This names the variants of shared messages that use the language's own terms.
    wording: str = ""

    @property
    def grammar(self) -> tree_sitter.Language:
        return _grammar(self.id)

    def part(self, name: str) -> ModuleType:
        """Returns a module of this language's folder, loaded when first needed to keep start-up quick."""
        return import_module(self._module_name(name))

    def optional_part(self, name: str) -> ModuleType | None:
        try:
            return self.part(name)
        except ModuleNotFoundError as error:
            if error.name != self._module_name(name):
                raise
            return None

    def _module_name(self, part: str) -> str:
        return f"lotus_lang.languages.{self.id}.{part}"


@cache
def _grammar(language_id: str) -> tree_sitter.Language:
    return tree_sitter.Language(tree_sitter_grammars.language(language_id))
