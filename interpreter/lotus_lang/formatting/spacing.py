"""Decides what belongs between two tokens of code."""

from typing import NamedTuple

from lotus_lang.formatting.layout import Layout
from lotus_lang.formatting.tokens import RAW_TEXT, PlacedToken, Role


class Spacing(NamedTuple):
    # This separates the tokens on one line. It is None where they never share one.
    text: str | None
    # A line break that the writer put here stays.
    may_break: bool = False


_NEW_LINE = Spacing(None)
_NOTHING = Spacing("")
_SPACE = Spacing(" ")
_NOTHING_OR_BREAK = Spacing("", may_break=True)
_SPACE_OR_BREAK = Spacing(" ", may_break=True)

_TOUCH_THEIR_LEFT = {",", ":", RAW_TEXT}
_SIGNS = {"+", "-"}
_SUFFIXES = {"argument_list", "parameter_list", "dimension", "index_expression"}
_HOLD_INFIX_OPERATORS = {"binary_expression", "assignment", "declarator"}


def opens_bracket(token: PlacedToken) -> bool:
    return token.kind in ("(", "[", "{") and token.role is Role.INNER


def closes_bracket(token: PlacedToken) -> bool:
    return token.kind in (")", "]", "}") and token.role is Role.INNER


def spacing(left: PlacedToken, right: PlacedToken, layout: Layout, statement_end: str) -> Spacing:
    if right.role is not Role.INNER:
        return _before_structure(left, right, layout)
    if right.kind in _TOUCH_THEIR_LEFT or right.kind == statement_end:
        return _NOTHING
    if right.kind in layout.postfix_signs or left.kind in layout.prefix_signs:
        return _NOTHING
    if opens_bracket(left):
        return _NOTHING if closes_bracket(right) else _NOTHING_OR_BREAK
    if closes_bracket(right):
        return _NOTHING_OR_BREAK
    if opens_bracket(right) and right.parent in _SUFFIXES:
        return _NOTHING
    if _is_unary_sign(left):
        # Two signs that touch would read as a comment or as another operator.
        return _SPACE if {left.kind, right.kind} <= _SIGNS else _NOTHING
    if left.kind in (",", statement_end) or _is_infix(left, layout) or _is_infix(right, layout):
        return _SPACE_OR_BREAK
    return _SPACE


def _before_structure(left: PlacedToken, right: PlacedToken, layout: Layout) -> Spacing:
    if right.role is Role.BLOCK_OPEN and not layout.block_opens_on_own_line:
        return _SPACE
    # `} else {` shares a line, but a word that ends a block stands alone.
    if right.role is Role.CLAUSE_START and left.kind == "}":
        return _SPACE
    return _NEW_LINE


def _is_unary_sign(token: PlacedToken) -> bool:
    return token.parent == "unary_expression" and not token.named and not token.kind.isalpha()


def _is_infix(token: PlacedToken, layout: Layout) -> bool:
    return token.kind in layout.infix_signs or (token.parent in _HOLD_INFIX_OPERATORS and not token.named)
