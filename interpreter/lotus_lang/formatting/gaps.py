"""Decides what each gap between tokens becomes: a space or none, or a line break and an indentation."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lotus_lang.formatting.layout import Layout
from lotus_lang.formatting.spacing import Spacing, closes_bracket, opens_bracket, spacing
from lotus_lang.formatting.tokens import PlacedToken, Role
from lotus_lang.limits import BLOCK_DEPTH

# Without a deepest level the output would grow with the square of the nesting.
_DEEPEST_LEVEL = 2 * BLOCK_DEPTH
_BEFORE_COMMENT = Spacing(" ", may_break=True)


class Gap(NamedTuple):
    start: int
    end: int
    # The most line ends to keep. With 1 or 2 there is at least one; 2 lets a blank line stay.
    line_ends: int
    # What follows the line ends.
    blanks: str


class _Indentation:
    """Follows the tokens, and knows the level of a line that would start at the next one."""

    def __init__(self) -> None:
        self.blocks = 0
        self.line = 0
        # For each open bracket, the level of the line that opened it.
        self.brackets: list[int] = []

    def start_line(self, token: PlacedToken, code: PlacedToken) -> int:
        """`token` is `code` itself, or a comment above it."""
        if code.role is not Role.INNER:
            self.line = self.blocks - (token.role is Role.BLOCK_CLOSE)
        else:
            self.line = (self.brackets[-1] if self.brackets else self.blocks) + (not closes_bracket(token))
        return min(self.line, _DEEPEST_LEVEL)

    def advance(self, token: PlacedToken) -> None:
        if token.role is Role.BLOCK_OPEN:
            self.blocks += 1
        elif token.role is Role.BLOCK_CLOSE:
            self.blocks -= 1
        elif opens_bracket(token):
            self.brackets.append(self.line)
        elif closes_bracket(token):
            self.brackets.pop()


def gaps(source: bytes, tokens: Iterable[PlacedToken], layout: Layout, indent: str) -> Iterator[Gap]:
    indentation = _Indentation()
    previous: PlacedToken | None = None
    end_of_file = PlacedToken(len(source), len(source), "", "program", Role.STATEMENT_START)
    for token, code in _with_next_code([*tokens, end_of_file]):
        if previous is None:
            yield Gap(0, token.start, 0, "")
        elif token is end_of_file:
            yield Gap(previous.end, token.start, 1, "")
        elif (text := _on_one_line(source, previous, token, layout)) is not None:
            yield Gap(previous.end, token.start, 0, text)
        else:
            line_ends = 2 if _may_follow_blank_line(previous, token, code) else 1
            yield Gap(previous.end, token.start, line_ends, indent * indentation.start_line(token, code))
        indentation.advance(token)
        previous = token


def _with_next_code(tokens: Iterable[PlacedToken]) -> Iterator[tuple[PlacedToken, PlacedToken]]:
    """Pairs each token with the first one, from itself on, that is not a comment."""
    waiting = []
    for token in tokens:
        waiting.append(token)
        if token.role is not Role.COMMENT:
            for each in waiting:
                yield each, token
            waiting.clear()


def _on_one_line(source: bytes, left: PlacedToken, right: PlacedToken, layout: Layout) -> str | None:
    """What separates the two tokens, or None where `right` starts a line."""
    if left.role is Role.COMMENT:
        return None
    text, may_break = _BEFORE_COMMENT if right.role is Role.COMMENT else spacing(left, right, layout)
    between = source[left.end : right.start]
    return None if may_break and (b"\n" in between or b"\r" in between) else text


def _may_follow_blank_line(previous: PlacedToken, token: PlacedToken, code: PlacedToken) -> bool:
    between_statements = code.role in (Role.STATEMENT_START, Role.BLOCK_CLOSE)
    return between_statements and previous.role is not Role.BLOCK_OPEN and token.role is not Role.BLOCK_CLOSE
