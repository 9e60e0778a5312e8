"""Leads from a place in an item to its node, its symbol, its text and what is around it."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import TypeAlias

from lotus_lang.checking.facts import Facts
from lotus_lang.diagnostics.model import Edit, apply_edits
from lotus_lang.program.symbols import Key, Symbol, struct_key
from lotus_lang.program.types import Type
from lotus_lang.source.spans import Located
from lotus_lang.syntax import nodes

Node: TypeAlias = nodes.Expression | nodes.TopLevel | nodes.Block | nodes.Declarator | nodes.Operator
_LINE_BREAK = re.compile(r"\s*[\r\n]\s*")
_LONGEST_QUOTED = 100
_MOST_MENTIONS = 40


def _nodes_in(values: tuple[object, ...]) -> Iterator[Node]:
    for value in values:
        if isinstance(value, Node):
            yield value
        elif isinstance(value, tuple):
            yield from _nodes_in(value)


def walk(root: Node) -> list[Node]:
    """Lists a node and all that are inside it, each before its own parts."""
    found, pending = [], [root]
    while pending:
        found.append(node := pending.pop())
        pending += reversed([*_nodes_in(node)])
    return found


def has_call(node: Node) -> bool:
    return any(isinstance(part, nodes.Call) for part in walk(node))


def is_operation(node: Node | None, *operators: str) -> bool:
    return isinstance(node, (nodes.Unary, nodes.Binary)) and node.operator.name in operators


class Outline:
    def __init__(self, source: bytes, roots: Iterable[Node], facts: Facts, is_patched: bool = False) -> None:
        self._source, self._facts, self._is_patched = source, facts, is_patched
        self._symbols = {(use.start, use.end): use.symbol for use in facts.occurrences}
        self._parents: dict[int, Node] = {}
        self._marked: dict[tuple[int, int], nodes.Expression | nodes.Operator] = {}
        self._mentions: dict[Key, list[nodes.Name]] = {}
        for node in (node for root in roots for node in walk(root)):
            self._parents.update((id(part), node) for part in _nodes_in(node))
            if isinstance(node, (nodes.Expression, nodes.Operator)):
                self._marked.setdefault((node.start, node.end), node)
            if isinstance(node, nodes.Name) and (symbol := self.symbol(node)):
                self._mentions.setdefault(symbol.key, []).append(node)

    def node_at(self, at: Located) -> nodes.Expression | nodes.Assignment | None:
        """Finds what an error marks. An operator stands for its whole operation."""
        node = self._marked.get((at.start, at.end))
        found = self.parent(node) if isinstance(node, nodes.Operator) else node
        return found if isinstance(found, (nodes.Expression, nodes.Assignment)) else None

    def parent(self, node: Node) -> Node | None:
        return self._parents.get(id(node))

    def ancestors(self, node: Node) -> Iterator[Node]:
        while parent := self.parent(node):
            yield (node := parent)

    def whole(self, node: nodes.Expression) -> nodes.Expression:
        """Gives the outermost expression whose type depends on this one's."""
        for outer in self.ancestors(node):
            match outer:
                case nodes.Unary() | nodes.Binary() | nodes.Group() | nodes.Field():
                    node = outer
                case nodes.Index(array=first) | nodes.Call(function=first) if first is node:
                    node = outer
                case _:
                    break
        return node

    def function(self, node: Node) -> nodes.Function | None:
        return next((outer for outer in self.ancestors(node) if isinstance(outer, nodes.Function)), None)

    def is_statement(self, node: Node) -> bool:
        """Tells whether it stands where several statements could."""
        return isinstance(self.parent(node), nodes.Block | None)

    def symbol(self, node: Node) -> Symbol | None:
        return self._symbols.get((node.start, node.end)) if isinstance(node, nodes.Name) else None

    def mentions(self, symbol: Symbol) -> list[nodes.Name]:
        """Lists the places that name a symbol, but no more than there is time to try for each error."""
        return self._mentions.get(symbol.key, [])[:_MOST_MENTIONS]

    def shows_every_mention(self, symbol: Symbol) -> bool:
        return len(self._mentions.get(symbol.key, [])) <= _MOST_MENTIONS

    def declarator(self, symbol: Symbol) -> nodes.Declarator | None:
        """Finds where this item declares a variable or a parameter."""
        for name in self.mentions(symbol)[:1]:
            if isinstance(outer := self.parent(name), nodes.Declarator) and outer.name is name:
                return outer
        return None

    def fields(self, struct: Type) -> tuple[Symbol, ...]:
        facts, key = self._facts, struct_key(struct.name)
        found = facts.defines.get(key) or facts.uses.get(key) or facts.uses_ahead.get(key)
        return found.members if found else ()

    def text(self, at: Located, *edits: Edit) -> str:
        """Gives the text at a place, as it would be after edits inside it."""
        source = self._source[at.start : at.end]
        return apply_edits(source, [edit.moved(-at.start) for edit in edits]).decode("utf-8", "replace")

    def quote(self, at: Located, *edits: Edit) -> str:
        """Gives the same on one short line, for a message."""
        text, half = _LINE_BREAK.sub(" ", self.text(at, *edits).strip()), _LONGEST_QUOTED // 2
        return text if len(text) <= _LONGEST_QUOTED else f"{text[:half]}…{text[-half:]}"

    def spaced(self, edit: Edit) -> Edit:
        """Keeps new text from running into the word before it, as after the `Return` of `Return(n)`."""
        joins = self._source[edit.start - 1 : edit.start].isalpha() and edit.text[:1].isalnum()
        return edit._replace(text=f" {edit.text}") if joins else edit

    def is_as_written(self, node: Node) -> bool:
        """Tells whether the student wrote all of it, and no repair supplied a part."""
        if not self._is_patched:
            return True
        leaves = [
            part for part in walk(node) if isinstance(part, nodes.Name | nodes.Literal | nodes.Operator)
        ]
        spans = sorted((leaf.start, leaf.end) for leaf in leaves)
        return (
            all(start < end for start, end in spans)
            and all(end <= start for (_, end), (start, _) in pairwise(spans))
            and all(self.text(leaf) == leaf.text for leaf in leaves if isinstance(leaf, nodes.Name))
        )
