"""The items and the file, as lints are shown them."""

from collections.abc import Mapping, Sequence, Set
from typing import NamedTuple
from zlib import crc32

from lotus_lang.checking.facts import Facts, Globals, having
from lotus_lang.checking.rules import Rules
from lotus_lang.flow.analyses import Flow
from lotus_lang.flow.bodies import Body, bodies_of
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key
from lotus_lang.source.spans import Located
from lotus_lang.syntax import nodes
from lotus_lang.syntax.items import Item

# One item in about this many is a landmark.
_LANDMARK_SPACING = 32


class CheckedItem:
    """One top-level item with its facts and its bodies. Offsets count from its start."""

    __slots__ = ("_bodies", "facts", "is_definition", "is_landmark", "rules", "syntax")

    def __init__(self, rules: Rules, syntax: Item, facts: Facts) -> None:
        self.rules = rules
        self.syntax = syntax
        self.facts = facts
        self.is_definition = bool(facts.code) and type(facts.code[0]) is typed.Function
        # A long script may be cut before it. That goes by its own text, so an edit moves no other cut.
        self.is_landmark = crc32(syntax.source) % _LANDMARK_SPACING == 0
        self._bodies: list[Body] | None = None

    @property
    def bodies(self) -> list[Body]:
        if self._bodies is None:
            self._bodies = bodies_of(self.facts.code)
        return self._bodies

    @property
    def is_struct(self) -> bool:
        return self.is_definition and isinstance(self.syntax.nodes[0], nodes.Struct)

    def text(self, at: Located) -> str:
        return self.syntax.source[at.start : at.end].decode("utf-8", "replace")


class CheckedFile(NamedTuple):
    rules: Rules
    items: list[CheckedItem]
    # These repeat what each item says, for passes that have no time to visit it.
    is_definition: Sequence[bool]
    is_landmark: Sequence[bool]
    # Where each item starts in the file.
    starts: Sequence[int]
    # The indexes of the items that have an error, or that a repair may have changed.
    unsound: set[int]
    # It follows calls into the sound functions, which takes a pass over them. Use it only to settle a doubt.
    flow: Flow
    # The globals as they are at the end of the file.
    environment: Globals
    # The item of each sound function.
    functions: Mapping[Key, CheckedItem]
    # The variables that nothing in the file reads, and the functions that no other item calls.
    unread_globals: Set[Key]
    uncalled: Set[Key]
    # The names that some mistake probably meant, so that their uses are not all known.
    excused: Set[str]
    # False if a limit kept some code from being read.
    is_whole: bool

    def home_of(self, key: Key) -> int:
        """Finds the first item that declares a global."""
        return next(having({key}, (item.facts.declares for item in self.items)))

    def body_of(self, function: Key) -> Body | None:
        """Gives a function's body, if that is sound."""
        item = self.functions.get(function)
        return item.bodies[0] if item else None
