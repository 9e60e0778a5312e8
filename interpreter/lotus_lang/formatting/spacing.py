"""What belongs between two tokens of code."""

from typing import NamedTuple

from lotus_lang.formatting.layout import Layout
from lotus_lang.formatting.tokens import PRINT_TEXT, PlacedToken, Role


class Spacing(NamedTuple):
    # What separates the tokens on one line. None where they never share one.
    text: str | None
    # Whether a line break that the writer put here stays.
    may_break: bool = False


_NEW_LINE = Spacing(None)
_NOTHING = Spacing("")
_SPACE = Spacing(" ")
_NOTHING_OR_BREAK = Spacing("", may_break=True)
_SPACE_OR_BREAK = Spacing(" ", may_break=True)

_TOUCH_THEIR_LEFT = {",", ";", ":", ".", "++", "--", PRINT_TEXT}
_SIGNS = {"+", "-"}
_SUFFIXES = {"argument_list", "parameter_list", "dimension", "index_expression"}
_HOLD_INFIX_OPERATORS = {"binary_expression", "assignment", "declarator"}


def opens_bracket(token: PlacedToken) -> bool:
    return token.kind in ("(", "[", "{") and token.role is Role.INNER


def closes_bracket(token: PlacedToken) -> bool:
    return token.kind in (")", "]", "}") and token.role is Role.INNER


def spacing(left: PlacedToken, right: PlacedToken, layout: Layout) -> Spacing:
    if right.role is not Role.INNER:
        return _before_structure(left, right, layout)
    if right.kind in _TOUCH_THEIR_LEFT or left.kind == ".":
        return _NOTHING
    if opens_bracket(left):
        return _NOTHING if closes_bracket(right) else _NOTHING_OR_BREAK
    if closes_bracket(right):
        return _NOTHING_OR_BREAK
    if opens_bracket(right) and right.parent in _SUFFIXES:
        return _NOTHING
    if _is_prefix_symbol(left):
        # Two signs that touch would read as a comment or as another operator.
        return _SPACE if {left.kind, right.kind} <= _SIGNS else _NOTHING
    if left.kind in (",", ";") or _is_infix(left) or _is_infix(right):
        return _SPACE_OR_BREAK
    return _SPACE


def _before_structure(left: PlacedToken, right: PlacedToken, layout: Layout) -> Spacing:
    if right.role is Role.BLOCK_OPEN and not layout.block_opens_on_own_line:
        return _SPACE
    # `} else {` shares a line, but a word that ends a block stands alone.
    if right.role is Role.CLAUSE_START and left.kind == "}":
        return _SPACE
    return _NEW_LINE


def _is_prefix_symbol(token: PlacedToken) -> bool:
    is_unary_operator = token.parent == "unary_expression" and not token.named
    return token.kind == "!" or (is_unary_operator and not token.kind.isalpha())


def _is_infix(token: PlacedToken) -> bool:
    return token.kind in ("<-", "^") or (token.parent in _HOLD_INFIX_OPERATORS and not token.named)
