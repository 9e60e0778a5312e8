"""What names mean at each point of an item. A subclass for each scoping style places declarations."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from lotus_lang.checking.facts import Declared, Environment, Unresolved, Visible, Wanted
from lotus_lang.checking.naming import legal_name, name_problem
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Fix, message
from lotus_lang.program import typed
from lotus_lang.program.symbols import (
    Key,
    Kind,
    Namespace,
    Occurrence,
    Role,
    Symbol,
    function_key,
    struct_key,
    variable_key,
)
from lotus_lang.program.types import UNKNOWN, Type
from lotus_lang.syntax import nodes

_DUPLICATES = {"constant": "names.hides-constant", "result": "names.hides-result"}


class Scope(NamedTuple):
    symbols: dict[str, Symbol]
    end: int


class Resolver(ABC):
    """Reads the environment only in `find_global` and `_find_ahead`, which record what the item used."""

    # Whether a function and a variable with one name are rivals, so that either may be taken for the other.
    SHARES_NAMES = True
    # Whether top-level code, which runs in order, may name a variable that is declared further down.
    TOP_LEVEL_SEES_AHEAD = False

    def __init__(self, rules: Rules, reporter: Reporter) -> None:
        self._rules = rules
        self._reporter = reporter
        self.begin(Environment({}, {}))

    def begin(self, environment: Environment) -> None:
        self._environment = environment
        # Innermost last.
        self._scopes: list[Scope] = []
        self._locals = 0
        self._declared: list[Declared] = []
        self._read: dict[Key, Symbol] = {}
        # The function that the code is in.
        self.function: Symbol | None = None
        self.sees_ahead = self.TOP_LEVEL_SEES_AHEAD

    def finish(self) -> None:
        """Sums up, in the facts, what the item used."""
        facts, read = self._reporter.facts, self._read
        facts.depends = (*facts.uses, *facts.uses_ahead)
        facts.reads = tuple(
            [key for key, symbol in read.items() if symbol.is_global] if self._locals else read
        )
        if self._declared:
            facts.unread = tuple([declared for declared in self._declared if declared.symbol.key not in read])
            facts.unread_globals = tuple(
                [unread.symbol.key for unread in facts.unread if unread.symbol.is_global]
            )

    def open_scope(self, end: int, symbols: dict[str, Symbol] | None = None) -> None:
        self._scopes.append(Scope(symbols or {}, end))

    def close_scope(self) -> None:
        self._scopes.pop()

    # Looking names up

    def find_global(self, key: Key) -> Symbol | None:
        facts = self._reporter.facts
        symbol = facts.defines.get(key)
        if symbol is None:
            symbol = facts.uses[key] = self._environment.declared.get(key)
        return symbol

    def _find_ahead(self, key: Key) -> Symbol | None:
        symbol = self._reporter.facts.uses_ahead[key] = self._environment.ahead.get(key)
        return symbol

    def find_variable(self, name: str) -> Symbol | None:
        for scope in reversed(self._scopes):
            if name in scope.symbols:
                return scope.symbols[name]
        key = variable_key(name)
        return self.find_global(key) or (self._find_ahead(key) if self.sees_ahead else None)

    def find_function(self, name: str) -> Symbol | None:
        key = function_key(name)
        return self._find_ahead(key) or self.find_global(key)

    def find_struct(self, name: str) -> Symbol | None:
        key = struct_key(name)
        return self.find_global(key) or self._find_ahead(key)

    def known(self, declared: Type) -> Type:
        """Gives the unknown type for one that names a missing struct, as a type known ahead may."""
        inner = declared.element if declared.kind == "array" else declared
        return UNKNOWN if inner.kind == "struct" and not self.find_struct(inner.name) else declared

    # Noting how they are used

    def note(self, name: nodes.Name, symbol: Symbol, role: Role) -> None:
        self._reporter.facts.occurrences.append(Occurrence(name.start, name.end, symbol, role))

    def note_read(self, variable: Symbol) -> None:
        self._read[variable.key] = variable

    def note_call(self, name: nodes.Name, function: Symbol) -> None:
        """Counts a call as a read of the function, unless it is in that function."""
        self.note(name, function, "call")
        if not self.function or self.function.key != function.key:
            self.note_read(function)

    def note_first_value(self, declared: Declared) -> None:
        self._declared.append(declared)

    def unresolved(self, name: nodes.Name, wanted: Wanted) -> typed.Constant:
        """Notes a name that means nothing. The file's review reports it, with what was probably meant."""
        if name.text:
            self._reporter.facts.unresolved.append(Unresolved(name, wanted))
        return typed.invalid(name)

    # Declaring them

    def declare_variable(
        self, name: nodes.Name, kind: Kind, held: Type, value: object = None, length: int | None = None
    ) -> Symbol:
        if not name.text:
            return self.new_hidden(held)
        symbol = self._enter_variable(name, kind, held, value, length)
        self.declared(name, symbol)
        return symbol

    @abstractmethod
    def _enter_variable(
        self, name: nodes.Name, kind: Kind, held: Type, value: object, length: int | None
    ) -> Symbol:
        """Makes a variable's symbol, and puts it where this scoping style says."""

    def new_hidden(self, held: Type) -> Symbol:
        return Symbol(self.new_local_key(""), "", "hidden", held, False)

    def new_local_key(self, name: str) -> Key:
        self._locals += 1
        return Key(Namespace.LOCAL, name, self._locals)

    def enter_result(self, function: nodes.Function, held: Type) -> Symbol:
        """Makes the variable that has a function's name and holds its result."""
        name = function.name.text
        symbol = self._scopes[0].symbols[name] = Symbol(self.new_local_key(name), name, "result", held, False)
        self._reporter.facts.visible.append(Visible(function.body.start, function.end, symbol))
        return symbol

    def enter_global(self, name: nodes.Name, symbol: Symbol, rival_key: Key | None = None) -> Symbol:
        """Defines a global. `rival_key` is that of the function or variable that has the same name."""
        if earlier := self.find_global(symbol.key):
            self.duplicate(name, earlier)
            return symbol._replace(key=self.new_local_key(symbol.name), is_global=False)
        if rival_key and self.SHARES_NAMES and (rival := self.find_global(rival_key)):
            self.duplicate(name, rival)
        self._reporter.facts.defines[symbol.key] = symbol
        return symbol

    def duplicate(self, name: nodes.Name, earlier: Symbol) -> None:
        text = message(_DUPLICATES.get(earlier.kind, "names.duplicate"), name=name.text)
        self._reporter.related(Diagnostic("duplicate-name", name.start, name.end, text), earlier)

    def declared(self, name: nodes.Name, symbol: Symbol, any_name: bool = False) -> None:
        """Notes a declaration, and checks the form of its name unless `any_name` will do."""
        self.note(name, symbol, "declaration")
        if symbol.is_global:
            self._reporter.facts.declares.append(symbol.key)
        naming, reserved = self._rules.NAMING, self._rules.not_names
        problem = None if any_name else name_problem(name.text, symbol.kind, naming, reserved)
        if problem:
            better = legal_name(name.text, symbol.kind, naming, reserved)
            fixes = (Fix(message("fix.rename", name=better), rename_to=better),)
            code, text, severity = problem
            self._report_name(symbol, Diagnostic(code, name.start, name.end, text, severity, fixes=fixes))

    def _report_name(self, symbol: Symbol, problem: Diagnostic) -> None:
        self._reporter.add(problem)
