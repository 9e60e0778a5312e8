"""What is known of a file before any item is checked."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Generic, TypeVar

from lotus_lang.checking.facts import Globals
from lotus_lang.program.symbols import Key
from lotus_lang.syntax.items import Item

Hoisted = TypeVar("Hoisted")


class Linker:
    """One serves a document through all its edits. This one is for languages that know nothing ahead."""

    def link(self, items: list[Item]) -> Globals:
        """Gives what every item may use before its declaration is reached."""
        return {}

    def keys(self, item: Item) -> Iterable[Key]:
        """Gives those of `link`'s keys that come from one item."""
        return ()


class HoistingLinker(Linker, ABC, Generic[Hoisted]):
    """Works from what each item hoists, which it keeps for as long as the item lasts."""

    def __init__(self) -> None:
        self._known: dict[Item, tuple[Hoisted, ...]] = {}

    @abstractmethod
    def _hoist(self, item: Item) -> tuple[Hoisted, ...]:
        """Gives what the rest of the file may know of an item. That holds no positions."""

    @abstractmethod
    def _link(self, hoisted: list[tuple[Hoisted, ...]]) -> Globals:
        """Gives what is known ahead, from what each item hoists."""

    def link(self, items: list[Item]) -> Globals:
        known = self._known
        self._known = {item: known[item] if item in known else self._hoist(item) for item in items}
        return self._link(list(self._known.values()))

    def _hoisted(self, item: Item) -> tuple[Hoisted, ...]:
        """Also serves an analysis of an earlier text, whose items may be gone."""
        return self._known[item] if item in self._known else self._hoist(item)
