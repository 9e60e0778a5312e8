"""Decides what each gap between tokens becomes: a space or none, or a line break and an indentation."""

from collections.abc import Callable, Iterable, Iterator
from enum import Enum, auto
from functools import partial
from typing import NamedTuple

from lotus_lang.formatting.layout import layout_of
from lotus_lang.formatting.spacing import Spacing, closes_bracket, opens_bracket, spacing
from lotus_lang.formatting.tokens import PlacedToken, Role
from lotus_lang.language import Language
from lotus_lang.limits import BLOCK_DEPTH

# Without a deepest level the output would grow with the square of the nesting.
_DEEPEST_LEVEL = 2 * BLOCK_DEPTH
_BEFORE_COMMENT = Spacing(" ", may_break=True)


class LineBreak(Enum):
    NONE = auto()
    SINGLE = auto()
    # One blank line stays too, if the writer left any.
    KEEPS_BLANK_LINE = auto()


class Gap(NamedTuple):
    start: int
    end: int
    line_break: LineBreak
    # These follow the line break, if there is one.
    blanks: str


class _Indentation:
    """Follows the tokens, and knows the level of a line that would start at the next one."""

    def __init__(self) -> None:
        self.blocks = 0
        self.line = 0
        # For each open bracket, this holds the level of the line that opened it.
        self.brackets: list[int] = []

    def start_line(self, token: PlacedToken, code: PlacedToken) -> int:
        """Returns the line's level. `token` is `code` itself, or a comment above it."""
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


def gaps(source: bytes, tokens: Iterable[PlacedToken], language: Language, indent: str) -> Iterator[Gap]:
    spacing_of = partial(spacing, layout=layout_of(language), statement_end=language.statement_end)
    indentation = _Indentation()
    previous: PlacedToken | None = None
    end_of_file = PlacedToken(len(source), len(source), "", "program", Role.STATEMENT_START)
    for token, code in _with_next_code([*tokens, end_of_file]):
        if previous is None:
            yield Gap(0, token.start, LineBreak.NONE, "")
        elif token is end_of_file:
            yield Gap(previous.end, token.start, LineBreak.SINGLE, "")
        elif (text := _on_one_line(source, previous, token, spacing_of)) is not None:
            yield Gap(previous.end, token.start, LineBreak.NONE, text)
        else:
            line_break = _line_break(previous, token, code)
            yield Gap(previous.end, token.start, line_break, indent * indentation.start_line(token, code))
        indentation.advance(token)
        previous = token


def _with_next_code(tokens: Iterable[PlacedToken]) -> Iterator[tuple[PlacedToken, PlacedToken]]:
    """Pairs each token with the first one, from itself on, that is not a comment."""
    waiting = []
    for token in tokens:
        waiting.append(token)
        if token.role is not Role.COMMENT:
            for earlier in waiting:
                yield earlier, token
            waiting.clear()


def _on_one_line(
    source: bytes,
    left: PlacedToken,
    right: PlacedToken,
    spacing_of: Callable[[PlacedToken, PlacedToken], Spacing],
) -> str | None:
    """Returns what separates the two tokens, or None where `right` starts a line."""
    if left.role is Role.COMMENT:
        return None
    text, may_break = _BEFORE_COMMENT if right.role is Role.COMMENT else spacing_of(left, right)
    between = source[left.end : right.start]
    return None if may_break and (b"\n" in between or b"\r" in between) else text


def _line_break(previous: PlacedToken, token: PlacedToken, code: PlacedToken) -> LineBreak:
    is_between_statements = code.role in (Role.STATEMENT_START, Role.BLOCK_CLOSE)
    is_at_edge_of_block = previous.role is Role.BLOCK_OPEN or token.role is Role.BLOCK_CLOSE
    return (
        LineBreak.KEEPS_BLANK_LINE if is_between_statements and not is_at_edge_of_block else LineBreak.SINGLE
    )
