"""What a lint is shown."""

from collections.abc import Sequence, Set
from typing import NamedTuple

from lotus_lang.checking.facts import Facts
from lotus_lang.checking.rules import Rules
from lotus_lang.flow.analyses import Flow
from lotus_lang.flow.bodies import Body, bodies_of
from lotus_lang.program.symbols import Key
from lotus_lang.source.spans import Located
from lotus_lang.syntax.items import Item


class CheckedItem:
    """One top-level item with its facts and its flow. Offsets count from its start."""

    __slots__ = ("_flow", "facts", "rules", "syntax")

    def __init__(self, rules: Rules, syntax: Item, facts: Facts) -> None:
        self.rules = rules
        self.syntax = syntax
        self.facts = facts
        self._flow: Flow | None = None

    @property
    def flow(self) -> Flow:
        """Knows this item alone, so what it works out can be kept with the facts."""
        if self._flow is None:
            self._flow = Flow(self.rules, bodies_of(self.facts.code))
        return self._flow

    @property
    def bodies(self) -> list[Body]:
        return self.flow.bodies

    def text(self, at: Located) -> str:
        return self.syntax.source[at.start : at.end].decode("utf-8", "replace")


class CheckedFile(NamedTuple):
    rules: Rules
    items: Sequence[CheckedItem]
    # Where each item starts in the file.
    starts: Sequence[int]
    # It follows calls, which takes a pass over every function. Use it only to confirm a suspect.
    flow: Flow
    # The variables that nothing in the file reads.
    unread_globals: Set[Key]
    # The names that some mistake probably meant, so that their uses are not all known.
    excused: Set[str]
    # False if a limit kept some code from being read.
    is_whole: bool
