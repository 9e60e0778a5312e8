"""Everything that checking one top-level item found. Offsets count from the item's start."""

from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import compress, count
from operator import not_
from typing import Literal, NamedTuple

from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.program import typed
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Key, Occurrence, Symbol
from lotus_lang.program.types import Type
from lotus_lang.syntax import nodes

Wanted = Literal["variable", "function", "type", "field"]
Globals = Mapping[Key, Symbol]


class Environment(NamedTuple):
    """What an item knows of the rest of its file."""

    # What the items above it declare.
    declared: Globals
    # What the language lets it use before the declaration is reached.
    ahead: Globals


class Conversion(NamedTuple):
    """An implicit conversion of the expression at this place."""

    start: int
    end: int
    source: Type
    operation: Operation


class OperatorUse(NamedTuple):
    start: int
    end: int
    operands: tuple[Type, ...]
    operation: Operation


class CallSite(NamedTuple):
    """A call. Its `function` is None for a built-in."""

    call: nodes.Call
    function: Symbol | None
    written_back: tuple[int, ...] = ()


class Visible(NamedTuple):
    """The stretch in which a local symbol can be named."""

    start: int
    end: int
    symbol: Symbol


class FieldAccess(NamedTuple):
    """The name after a dot, whether or not the struct has such a field."""

    start: int
    end: int
    struct: Symbol


class Unresolved(NamedTuple):
    name: nodes.Name
    wanted: Wanted
    # The struct, for a field.
    owner: str = ""
    # Where the name is given a value, which shows how to declare it.
    assigned: tuple[nodes.Assignment, Type] | None = None


class Declared(NamedTuple):
    """A variable's declaration, with its first value."""

    symbol: Symbol
    declaration: nodes.Declaration
    declarator: nodes.Declarator
    value: typed.Expression


class Open(NamedTuple):
    """A diagnostic that only the whole file can settle.

    `once`: reported for the symbol's first declaration only. `fixed-length`: reported unless the
    array is resized somewhere. `related`: gains a label at the symbol's declaration, or at its `member`.
    """

    condition: Literal["once", "fixed-length", "related"]
    symbol: Symbol
    diagnostic: Diagnostic
    member: int | None = None


class Misdeclared(NamedTuple):
    """A variable, a function or its `parameter`, with a type that it was not declared with."""

    key: Key
    parameter: str
    type: Type


class Blame(NamedTuple):
    """The error that starts here would go if the subject had that type. A cause advises that change."""

    start: int
    subject: Misdeclared
    is_cause: bool


class Facts:
    __slots__ = (
        "blames",
        "calls",
        "code",
        "conversions",
        "declares",
        "defines",
        "depends",
        "diagnostics",
        "fields",
        "occurrences",
        "open",
        "operators",
        "reads",
        "resized",
        "unread",
        "unread_globals",
        "unresolved",
        "uses",
        "uses_ahead",
        "visible",
    )

    def __init__(self) -> None:
        # What it looked up in each half of the environment, with None for what was not there.
        self.uses: dict[Key, Symbol | None] = {}
        self.uses_ahead: dict[Key, Symbol | None] = {}
        # The keys of both.
        self.depends: tuple[Key, ...] = ()
        # What it adds to the environment of the items below.
        self.defines: dict[Key, Symbol] = {}

        self.code: tuple[typed.Statement | typed.Function, ...] = ()
        self.diagnostics: list[Diagnostic] = []
        self.open: list[Open] = []
        self.unresolved: list[Unresolved] = []
        self.blames: tuple[Blame, ...] = ()
        # The globals that it declares, once for each declaration.
        self.declares: list[Key] = []
        # The globals that it reads and the other functions that it calls, even in code with an error.
        self.reads: tuple[Key, ...] = ()
        # The arrays whose length it may change.
        self.resized: list[Key] = []
        # The variables that it declares and does not read, and the keys of the globals among those.
        self.unread: tuple[Declared, ...] = ()
        self.unread_globals: tuple[Key, ...] = ()

        self.occurrences: list[Occurrence] = []
        self.conversions: list[Conversion] = []
        self.operators: list[OperatorUse] = []
        self.calls: list[CallSite] = []
        self.visible: list[Visible] = []
        self.fields: list[FieldAccess] = []

    def hold_in(self, environment: Environment) -> bool:
        """Tells whether checking the item again, in this environment, would find the same."""
        halves = (self.uses, environment.declared), (self.uses_ahead, environment.ahead)
        return all(half.get(key) == symbol for used, half in halves for key, symbol in used.items())


def having(keys: Set[Key], listed: Iterable[Iterable[Key]], first: int = 0) -> Iterator[int]:
    """Yields the index of each item's list that has one of the keys, even one that is added meanwhile.

    It runs over every item after every edit, so the loop is left to `map`.
    """
    return compress(count(first), map(not_, map(keys.isdisjoint, listed)))
