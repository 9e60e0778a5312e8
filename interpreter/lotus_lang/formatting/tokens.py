"""Flattens a concrete tree into tokens that know what their place in it means for layout."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from tree_sitter import Node

from lotus_lang.formatting.layout import Layout

# This is the kind of the one token that stands for raw text together with its parentheses.
RAW_TEXT = "raw_text"


class Role(Enum):
    STATEMENT_START = auto()
    CLAUSE_START = auto()
    BLOCK_OPEN = auto()
    BLOCK_CLOSE = auto()
    INNER = auto()
    COMMENT = auto()


class PlacedToken(NamedTuple):
    start: int
    end: int
    kind: str
    parent: str
    role: Role
    # Keywords and punctuation are not named.
    named: bool = False


class _Branch(NamedTuple):
    node: Node
    # The node's first token has this role.
    role: Role


def tokens(root: Node, layout: Layout) -> Iterator[PlacedToken]:
    """Yields the tokens in order. A tree may be far deeper than Python's stack, so this keeps its own."""
    pending = _children(_Branch(root, Role.STATEMENT_START), layout)[::-1]
    while pending:
        item = pending.pop()
        if isinstance(item, PlacedToken):
            yield item
        else:
            pending += reversed(_children(item, layout))


def _children(branch: _Branch, layout: Layout) -> list[PlacedToken | _Branch]:
    parent, children = branch.node.type, branch.node.children
    raw_text = _raw_text(parent, children) if parent in layout.raw_text_holders else None
    items: list[PlacedToken | _Branch] = []
    for child, role in zip(children, _roles(parent, children, branch.role, layout), strict=True):
        start = child.start_byte
        if raw_text and raw_text.start <= start < raw_text.end:
            if start == raw_text.start:
                items.append(raw_text)
        elif child.child_count:
            items.append(_Branch(child, role))
        else:
            items.append(PlacedToken(start, child.end_byte, child.type, parent, role, child.is_named))
    return items


def _roles(parent: str, children: list[Node], first_role: Role, layout: Layout) -> list[Role]:
    """Gives each named child of a block a line, between the block's last two other tokens."""
    is_block = parent == "block" or parent in layout.other_blocks
    roles = []
    for child in children:
        if child.type == "comment":
            roles.append(Role.COMMENT)
        elif (is_block or parent == "program") and child.is_named:
            roles.append(Role.STATEMENT_START)
        else:
            is_clause = child.type == "else_clause" or child.type in layout.other_clauses
            roles.append(Role.CLAUSE_START if is_clause else first_role)
            first_role = Role.INNER
    if is_block:
        *_, opening, closing = (index for index, child in enumerate(children) if not child.is_named)
        roles[opening], roles[closing] = Role.BLOCK_OPEN, Role.BLOCK_CLOSE
    return roles


def _raw_text(parent: str, children: list[Node]) -> PlacedToken:
    opening, *_, closing = (child for child in children if child.type in ("(", ")"))
    return PlacedToken(opening.start_byte, closing.end_byte, RAW_TEXT, parent, Role.INNER)
