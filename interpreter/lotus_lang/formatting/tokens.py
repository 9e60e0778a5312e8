"""Flattens a concrete tree into tokens that know what their place in it means for layout."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from tree_sitter import Node

# Nodes whose named children each get a line, between an opening and a closing token.
_BLOCKS = {"block", "field_list", "structs_section", "const_section", "global_section", "local_section"}
_CLAUSES = {"else_clause", "elsif_clause"}
# The kind of the one token that stands for raw print text together with its parentheses.
PRINT_TEXT = "print_text"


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
    # False for keywords and punctuation.
    named: bool = False


def tokens(root: Node) -> Iterator[PlacedToken]:
    """In the order of the text. A tree may be far deeper than Python's stack, so this keeps its own."""
    pending = _children(root, Role.STATEMENT_START)[::-1]
    while pending:
        item = pending.pop()
        if isinstance(item, PlacedToken):
            yield item
        else:
            pending += reversed(_children(*item))


def _children(node: Node, first_role: Role) -> list[PlacedToken | tuple[Node, Role]]:
    """Leaves as tokens, and every other child with the role of its own first token."""
    parent, children = node.type, node.children
    raw_text = _raw_text(children) if parent == "print_statement" else None
    items: list[PlacedToken | tuple[Node, Role]] = []
    for child, role in zip(children, _roles(parent, children, first_role), strict=True):
        start = child.start_byte
        if raw_text and raw_text.start <= start < raw_text.end:
            if start == raw_text.start:
                items.append(raw_text)
        elif child.child_count:
            items.append((child, role))
        else:
            items.append(PlacedToken(start, child.end_byte, child.type, parent, role, child.is_named))
    return items


def _roles(parent: str, children: list[Node], first_role: Role) -> list[Role]:
    holds_statements = parent == "program" or parent in _BLOCKS
    roles = []
    for child in children:
        if child.type == "comment":
            roles.append(Role.COMMENT)
        elif holds_statements and child.is_named:
            roles.append(Role.STATEMENT_START)
        else:
            roles.append(Role.CLAUSE_START if child.type in _CLAUSES else first_role)
            first_role = Role.INNER
    if parent in _BLOCKS:
        *_, opening, closing = (index for index, child in enumerate(children) if not child.is_named)
        roles[opening], roles[closing] = Role.BLOCK_OPEN, Role.BLOCK_CLOSE
    return roles


def _raw_text(children: list[Node]) -> PlacedToken | None:
    """A print statement with parentheses of its own holds text, where every space is printed."""
    ends = [child for child in children if child.type in ("(", ")")]
    if not ends:
        return None
    return PlacedToken(ends[0].start_byte, ends[-1].end_byte, PRINT_TEXT, "print_statement", Role.INNER)
