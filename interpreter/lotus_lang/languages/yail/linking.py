"""Lets every global be used ahead, so that a section out of order is a single error."""

from collections.abc import Iterable

from lotus_lang.checking import signatures
from lotus_lang.checking.facts import Globals
from lotus_lang.checking.linking import HoistingLinker
from lotus_lang.checking.rules import Rules
from lotus_lang.program.symbols import Key, Symbol
from lotus_lang.syntax import nodes
from lotus_lang.syntax.items import Item


class DefinitionLinker(HoistingLinker[Symbol]):
    def __init__(self, rules: Rules) -> None:
        super().__init__()
        self._rules = rules

    def keys(self, item: Item) -> Iterable[Key]:
        return (symbol.key for symbol in self._hoisted(item))

    def _hoist(self, item: Item) -> tuple[Symbol, ...]:
        return tuple(symbol for node in item.nodes for symbol in self._symbols(node) if symbol.name)

    def _symbols(self, node: nodes.TopLevel) -> list[Symbol]:
        if isinstance(node, nodes.Function):
            return [signatures.function_symbol(self._rules, node)]
        if isinstance(node, nodes.Struct):
            return [signatures.struct_symbol(self._rules, node)]
        if isinstance(node, nodes.Declaration):
            return signatures.declared_symbols(
                self._rules, node, "constant" if node.is_constant else "variable"
            )
        return []

    def _link(self, hoisted: list[tuple[Symbol, ...]]) -> Globals:
        # Backwards, so that the first of two definitions wins.
        return {symbol.key: symbol for symbols in reversed(hoisted) for symbol in reversed(symbols)}
