"""The checker's first layer: what names mean at this point of an item."""

from collections.abc import Mapping

from lotus_lang.checking.facts import Facts, Open, Unresolved, Visible, Wanted
from lotus_lang.checking.naming import legal_name, name_problem
from lotus_lang.checking.rules import Rules
from lotus_lang.checking.scoping import Scoping
from lotus_lang.diagnostics.model import Diagnostic, Fix, Message, Severity, message
from lotus_lang.program.symbols import HOISTED, Kind, Occurrence, Symbol, function_key, struct_key
from lotus_lang.program.typed import Constant
from lotus_lang.program.types import UNKNOWN, Type
from lotus_lang.source.text import line_break_before
from lotus_lang.syntax import nodes
from lotus_lang.syntax.records import record

Span = tuple[int, int] | nodes.Expression | nodes.Statement | nodes.Declarator | nodes.Operator


class Scopes:
    """Reads the environment only through `find_global`, which records what the item depends on."""

    def __init__(self, rules: Rules, environment: Mapping[str, Symbol], source: bytes) -> None:
        self.rules = rules
        self.source = source
        self.facts = Facts()
        # Local scopes, innermost last, each with the offset where it ends.
        self.scopes: list[tuple[dict[str, Symbol], int]] = []
        self.function: Symbol | None = None
        # Top-level code runs in order, so it cannot use a variable that is declared further down.
        self.sees_ahead = rules.SCOPING == Scoping.FLAT
        self._environment = environment
        self._locals = 0

    @property
    def has_locals(self) -> bool:
        return self._locals > 0

    def text(self, at: Span) -> str:
        return self.source[at[0] : at[1]].decode("utf-8", "replace")

    def starts_line(self, offset: int) -> bool:
        """Whether a line break within this item comes just before."""
        return bool(line_break_before(self.source, offset))

    def report(
        self, code: str, at: Span, text: Message, severity: Severity = "error", hint: Message | None = None
    ) -> Constant:
        """Gives a stand-in for the expression that is wrong."""
        self.facts.diagnostics.append(Diagnostic(code, at[0], at[1], text, severity, hint))
        return self.invalid(at)

    def invalid(self, at: Span) -> Constant:
        return Constant(at[0], at[1], UNKNOWN, None)

    def find_global(self, key: str) -> Symbol | None:
        facts = self.facts
        symbol = facts.defines.get(key)
        if symbol is None:
            symbol = self._environment.get(key)
            if symbol is None:
                facts.misses.append(key)
            else:
                facts.uses[key] = symbol
        return symbol

    def find_variable(self, name: str) -> Symbol | None:
        for scope, _ in reversed(self.scopes):
            if name in scope:
                return scope[name]
        return self.find_global(name) or (self.find_global(HOISTED + name) if self.sees_ahead else None)

    def find_function(self, name: str) -> Symbol | None:
        key = function_key(name)
        return self.find_global(HOISTED + key) or self.find_global(key)

    def find_struct(self, name: str) -> Symbol | None:
        key = struct_key(name)
        return self.find_global(key) or self.find_global(HOISTED + key)

    def known(self, declared: Type) -> Type:
        """A hoisted type may name a struct that does not exist."""
        inner = declared.element if declared.kind == "array" else declared
        return UNKNOWN if inner.kind == "struct" and not self.find_struct(inner.name) else declared

    def unresolved(self, name: nodes.Name, wanted: Wanted) -> Constant:
        if name.text:
            local = [each for scope, _ in self.scopes for each in scope] if wanted == "variable" else ()
            self.facts.unresolved.append(Unresolved(name, wanted, tuple(local)))
        return self.invalid(name)

    def new_local(self, name: str, kind: Kind, held: Type) -> Symbol:
        self._locals += 1
        return Symbol(f"{name}#{self._locals}", name, kind, held, False)

    def declare_variable(
        self, name: nodes.Name, kind: Kind, held: Type, value: object = None, length: int | None = None
    ) -> Symbol:
        text = name.text
        if not text:
            return self.new_local(text, "hidden", held)
        if self.rules.SCOPING == Scoping.FLAT:
            symbol = self._flat_variable(text, held)
        elif self.scopes:
            self._locals += 1
            symbol = Symbol(f"{text}#{self._locals}", text, kind, held, False, (), value, length)
            self._enter_local(name, symbol)
        else:
            symbol = Symbol(text, text, kind, held, True, (), value, length)
            symbol = self.enter_global(name, symbol, function_key(text))
        self.declared(name, symbol)
        return symbol

    def _flat_variable(self, name: str, held: Type) -> Symbol:
        earlier = self.find_variable(name)
        # Without a written type, the symbol is the one that the language's linker worked out.
        if earlier and (held is UNKNOWN or earlier.type == held):
            return earlier
        generation = int(earlier.key[len(name) + 1 :] or 1) + 1 if earlier else None
        symbol = Symbol(f"{name}'{generation}" if generation else name, name, "variable", held, True)
        self.facts.defines[name] = symbol
        return symbol

    def _enter_local(self, name: nodes.Name, symbol: Symbol) -> None:
        scope, end = self.scopes[-1 if self.rules.SCOPING == Scoping.BLOCK else 0]
        if earlier := scope.get(name.text):
            self.duplicate(name, earlier)
        elif self.rules.SCOPING == Scoping.FUNCTION:
            outer = self.find_variable(name.text)
            if outer and outer.kind == "constant":
                self.duplicate(name, outer)
        scope[name.text] = symbol
        self.facts.visible.append(Visible(name.end, end, symbol))

    def enter_global(self, name: nodes.Name, symbol: Symbol, rival_key: str | None = None) -> Symbol:
        """`rival_key` is another kind of symbol that may not share the name."""
        if earlier := self.find_global(symbol.key):
            self.duplicate(name, earlier)
            return symbol._replace(key=self.new_local(symbol.name, symbol.kind, UNKNOWN).key, is_global=False)
        if rival_key and (rival := self.find_global(rival_key)):
            self.duplicate(name, rival)
        self.facts.defines[symbol.key] = symbol
        return symbol

    def duplicate(self, name: nodes.Name, earlier: Symbol) -> None:
        key = {"constant": "names.hides-constant", "result": "names.hides-result"}.get(earlier.kind)
        text = message(key or "names.duplicate", name=name.text)
        self.facts.open.append(
            Open("related", earlier, Diagnostic("duplicate-name", name.start, name.end, text))
        )

    def declared(self, name: nodes.Name, symbol: Symbol, any_name: bool = False) -> None:
        self.facts.occurrences.append(record(Occurrence, (name[0], name[1], symbol, "declaration")))
        if symbol.is_global:
            self.facts.declares.append(symbol.key)
        rules = self.rules
        problem = None if any_name else name_problem(name.text, symbol.kind, rules.NAMING, rules.not_names)
        if problem is None:
            return
        better = legal_name(name.text, symbol.kind, rules.NAMING, rules.not_names)
        fixes = (Fix(message("fix.rename", name=better), rename_to=better),)
        found = Diagnostic(problem.code, name.start, name.end, problem.message, problem.severity, fixes=fixes)
        if rules.SCOPING == Scoping.FLAT:
            self.facts.open.append(Open("once", symbol, found))
        else:
            self.facts.diagnostics.append(found)
