"""The table of rules that a language fills in. Its `rules` module exports what makes one as `RULES`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cache, cached_property
from typing import Any, ClassVar, Literal, NamedTuple, Protocol

from lotus_lang.checking.linking import Linker
from lotus_lang.checking.naming import Naming
from lotus_lang.checking.scoping import Scoping
from lotus_lang.diagnostics.model import Message
from lotus_lang.language import Language
from lotus_lang.program.operations import Operation
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.typed import Expression, Statement
from lotus_lang.program.types import BOOL, FLOAT, INT, SCALARS, STRING, Type
from lotus_lang.source.spans import Located
from lotus_lang.syntax import nodes
from lotus_lang.values.numbers import INT_MAX, INT_MIN


class BuiltinContext(Protocol):
    """All of the checker that a built-in may use."""

    rules: Rules

    def expression(self, node: nodes.Expression, /) -> Expression: ...
    def target(self, node: nodes.Expression, also_read: bool = False) -> Expression: ...
    def may_resize(self, place: Expression) -> None: ...
    def convert(self, value: Expression, target: Type) -> Expression: ...
    def as_text(self, value: Expression) -> Expression: ...
    def apply(self, at: Located, operation: Operation, *operands: Expression) -> Expression: ...
    def default(self, at: Located, held: Type) -> Expression: ...
    def find_struct(self, name: str) -> Symbol | None: ...
    def builtin(self, node: nodes.Call) -> Builtin | None: ...
    def accepts(self, node: nodes.Call, builtin: Builtin) -> bool: ...
    def text(self, at: Located) -> str: ...
    def error(self, code: str, at: Located, text: Message) -> Expression: ...


class Builtin(NamedTuple):
    """Where a built-in may stand depends on which of its three checks it has."""

    # As signature help shows them.
    parameters: tuple[str, ...]
    as_statement: Callable[[BuiltinContext, nodes.Call], Statement] | None = None
    as_value: Callable[[BuiltinContext, nodes.Call], Expression] | None = None
    # As the whole right side of an assignment. It is given the target's present value and its text.
    as_filler: Callable[[BuiltinContext, nodes.Call, Expression, str], Expression] | None = None
    result: Type | None = None
    # Whether the last parameter takes any number of arguments, and then the fewest that there may be.
    repeats: bool = False
    fewest: int = 0
    # What other languages call it.
    elsewhere: tuple[str, ...] = ()
    # Whether it reads input into its arguments.
    reads_into: bool = False
    # Whether its first argument is a whole array or struct.
    takes_container: bool = False


class EntryPoint(NamedTuple):
    name: str
    is_required: bool = True
    comes_last: bool = False
    result: Type | None = None


class Rules:
    TYPES: ClassVar[Mapping[str, Type]] = {}
    DEFAULTS: ClassVar[Mapping[Type, Any]] = {INT: 0, FLOAT: 0.0, BOOL: False, STRING: ""}
    NAMING: ClassVar[Naming] = Naming()
    BUILTINS: ClassVar[Mapping[str, Builtin]] = {}
    ENTRY_POINT: ClassVar[EntryPoint | None] = None
    INTEGERS: ClassVar[range | None] = range(INT_MIN, INT_MAX + 1)

    SCOPING: ClassVar[Scoping] = Scoping.BLOCK
    # Top-level node types in the order that they must come in, with their keywords.
    SECTIONS: ClassVar[Mapping[str, str]] = {}
    HAS_ARRAYS: ClassVar[bool] = False
    HAS_COUNTED_LOOP: ClassVar[bool] = False
    HAS_RETURN_STATEMENT: ClassVar[bool] = False
    # Whether a function's bare name holds its result.
    HAS_RESULT_VARIABLE: ClassVar[bool] = False
    # Whether scalar parameters are copied back to their arguments.
    WRITES_BACK: ClassVar[bool] = False
    # Whether arrays are values, which are copied and change length, or fixed and passed by reference.
    COPIES_ARRAYS: ClassVar[bool] = False
    # Whether `f(array[n])` passes the whole array to an array parameter.
    PASSES_SIZED_ARRAYS: ClassVar[bool] = False
    # Whether reading a variable that was never given a value is an error, not its default.
    STARTS_UNSET: ClassVar[bool] = False
    # The mark on each side of a value in print text, where that text is not a string.
    INTERPOLATION: ClassVar[str | None] = None
    COUNTERS: ClassVar[tuple[Type, ...]] = (INT,)

    # How advice writes a function's header, a list of values, an array's length and a return.
    HEADER_FORM: ClassVar[str] = "{name}({parameters})"
    LIST_MARKS: ClassVar[tuple[str, str]] = ("[", "]")
    LENGTH_FORM: ClassVar[str | None] = None
    RETURN_WORD: ClassVar[str | None] = None

    def __init__(self, language: Language, dialect: str) -> None:
        self.language = language
        self.dialect = dialect
        # A counted loop runs while `counter < limit` or `<=`; with "toward", a falling one while `>=`.
        self.counts: Literal["<", "<=", "toward"] = "<"

    @cached_property
    def reserved(self) -> frozenset[str]:
        language = self.language
        return frozenset((*language.keywords, *language.type_names, *language.literals, *self.BUILTINS))

    @cached_property
    def not_names(self) -> frozenset[str]:
        """Holds the reserved words, and any second spellings of keywords."""
        return self.reserved

    def spelling(self, operator: str) -> str | None:
        """Gives the language's word for `and`, `or`, `not` or `join`, if it has one."""
        reader = self.language.part("reader").READER
        written: Mapping[str, str] = {**reader.UNARY, **reader.BINARY}
        as_it_is = operator if operator in self.language.keywords else None
        return next((word for word, name in written.items() if name == operator), as_it_is)

    @property
    def printer(self) -> str:
        """Gives the name of the plainest built-in that prints."""
        return next(iter(self.BUILTINS))

    def type_name(self, named: Type) -> str:
        if named.kind == "array":
            return self.type_name(named.element) + "[]"
        if named.kind == "dynamic":
            return " | ".join(self.type_name(option) for option in named.members)
        spellings = (name for name, spelt in self.TYPES.items() if spelt is named)
        return named.name or next(spellings, "?" if named.kind == "unknown" else named.kind)

    def literal(self, kind: str, value: Any) -> tuple[Type, Any]:
        return SCALARS[kind], value

    def conversion(self, source: Type, target: Type) -> Operation | None:
        """Gives the implicit conversion between two different scalar types, if it is legal."""
        return None

    def unary(self, operator: str, operand: Type) -> Operation | None:
        raise NotImplementedError

    def binary(self, operator: str, left: Type, right: Type) -> Operation | None:
        raise NotImplementedError

    def show(self, shown: Type) -> Operation | None:
        """Gives the operation that makes a value's printed text."""
        raise NotImplementedError

    def warns_of_missing_return(self, function: Symbol) -> bool:
        return False

    def linker(self) -> Linker:
        return Linker()

    def for_debugging(self) -> Rules:
        """Gives rules that still hold when a debugger may put any legal value in any variable."""
        return self


@cache
def rules_of(language: Language, dialect: str) -> Rules:
    rules: Rules = language.part("rules").RULES(language, dialect)
    return rules
