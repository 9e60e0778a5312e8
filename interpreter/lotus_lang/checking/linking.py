"""What is known of a file before any item is checked."""

from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any

from lotus_lang.program.symbols import HOISTED, Symbol


class Linker:
    """One serves a document through all its edits, so a subclass may remember its last answer."""

    def link(self, hoisted: list[tuple[Any, ...]]) -> Mapping[str, Symbol]:
        """The environment that a file starts with, from what each of its items hoists."""
        symbols: list[Symbol] = [*chain.from_iterable(hoisted)]
        return {HOISTED + symbol.key: symbol for symbol in reversed(symbols)}

    def keys(self, hoisted: tuple[Any, ...]) -> Iterator[str]:
        """Of the symbols that one item hoists."""
        return (symbol.key for symbol in hoisted)
