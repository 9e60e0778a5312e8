"""Everything that checking one top-level item found. Offsets count from the item's start."""

from typing import Literal, NamedTuple

from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.program import typed
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Occurrence, Symbol
from lotus_lang.program.types import Type
from lotus_lang.syntax import nodes

Wanted = Literal["variable", "function", "type", "field"]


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
    """`function` is None for a built-in."""

    call: nodes.Call
    function: Symbol | None
    written_back: tuple[int, ...] = ()


class Visible(NamedTuple):
    """Where a local symbol can be named."""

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
    # Local names, or the struct's fields.
    candidates: tuple[str, ...]
    owner: str = ""
    # Where the name is given a value, which shows how to declare it.
    assigned: tuple[nodes.Assignment, Type] | None = None


class Declared(NamedTuple):
    """A variable that should be read somewhere."""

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


class Facts:
    __slots__ = (
        *(
            "calls",
            "code",
            "conversions",
            "declared",
            "declares",
            "defines",
            "depends",
            "diagnostics",
            "never_ends",
            "fields",
        ),
        *("is_noisy", "misses", "occurrences", "open", "operators", "reads", "resized", "unread_globals"),
        *("unresolved", "uses", "visible"),
    )

    def __init__(self) -> None:
        # The facts hold for as long as the environment has these entries, and lacks those.
        self.uses: dict[str, Symbol] = {}
        self.misses: list[str] = []
        self.depends: tuple[str, ...] = ()
        self.defines: dict[str, Symbol] = {}

        self.code: tuple[typed.Statement | typed.Function, ...] = ()
        self.diagnostics: list[Diagnostic] = []
        self.open: list[Open] = []
        self.unresolved: list[Unresolved] = []
        self.declared: list[Declared] = []
        # Keys of the globals that it declares, one for each declaration.
        self.declares: list[str] = []
        # Keys of the globals that it reads, and of the arrays whose length it may change.
        self.reads: list[str] = []
        self.resized: list[str] = []
        # Keys of the globals that it declares and does not read.
        self.unread_globals: tuple[str, ...] = ()
        # Whether it is a top-level statement that the program cannot get past.
        self.never_ends = False
        # Whether there is anything to report, unread globals aside. In most items there is not.
        self.is_noisy = False

        self.occurrences: list[Occurrence] = []
        self.conversions: list[Conversion] = []
        self.operators: list[OperatorUse] = []
        self.calls: list[CallSite] = []
        self.visible: list[Visible] = []
        self.fields: list[FieldAccess] = []
