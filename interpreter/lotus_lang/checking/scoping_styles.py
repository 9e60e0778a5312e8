"""A resolver for each scoping style."""

from lotus_lang.checking.facts import Open, Visible
from lotus_lang.checking.resolver import Resolver, Scope
from lotus_lang.checking.scoping import Scoping
from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.program.symbols import Kind, Symbol, function_key, variable_key
from lotus_lang.program.types import UNKNOWN, Type
from lotus_lang.syntax import nodes


class BlockResolver(Resolver):
    """A variable belongs to the innermost block, and may hide any that is further out."""

    def _enter_variable(
        self, name: nodes.Name, kind: Kind, held: Type, value: object, length: int | None
    ) -> Symbol:
        text = name.text
        if not self._scopes:
            symbol = Symbol(variable_key(text), text, kind, held, True, (), value, length)
            return self.enter_global(name, symbol, function_key(text))
        symbol = Symbol(self.new_local_key(text), text, kind, held, False, (), value, length)
        if rival := self._rival(text):
            self.duplicate(name, rival)
        home = self._home()
        home.symbols[text] = symbol
        self._reporter.facts.visible.append(Visible(name.end, home.end, symbol))
        return symbol

    def _home(self) -> Scope:
        return self._scopes[-1]

    def _rival(self, name: str) -> Symbol | None:
        """Finds what forbids a new local to have this name."""
        return self._home().symbols.get(name)


class FunctionResolver(BlockResolver):
    """A variable belongs to its whole function, and may hide a global but not a constant."""

    def _home(self) -> Scope:
        return self._scopes[0]

    def _rival(self, name: str) -> Symbol | None:
        if earlier := super()._rival(name):
            return earlier
        outer = self.find_variable(name)
        return outer if outer and outer.kind == "constant" else None


class FlatResolver(Resolver):
    """Every variable is global. Declared again with another type, it is a new one from there on."""

    SHARES_NAMES = False
    TOP_LEVEL_SEES_AHEAD = True

    def _enter_variable(
        self, name: nodes.Name, kind: Kind, held: Type, value: object, length: int | None
    ) -> Symbol:
        earlier = self.find_variable(name.text)
        # Without a written type, the symbol is the one that the language's linker worked out.
        if earlier and (held is UNKNOWN or earlier.type == held):
            return earlier
        plain_key = variable_key(name.text)
        key = plain_key._replace(serial=earlier.key.serial + 1) if earlier else plain_key
        symbol = self._reporter.facts.defines[plain_key] = Symbol(key, name.text, "variable", held, True)
        return symbol

    def _report_name(self, symbol: Symbol, problem: Diagnostic) -> None:
        self._reporter.facts.open.append(Open("once", symbol, problem))


RESOLVERS: dict[Scoping, type[BlockResolver | FlatResolver]] = {
    Scoping.BLOCK: BlockResolver,
    Scoping.FUNCTION: FunctionResolver,
    Scoping.FLAT: FlatResolver,
}
