"""Semantic tokens as the protocol's numbers: each token's step from the last, length, type and modifiers."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from lsprotocol import types

from lotus_ls.features.semantic_tokens import SemanticToken
from lotus_ls.lsp.capabilities import TOKEN_MODIFIERS, TOKEN_TYPES
from lotus_ls.lsp.positions import Positions


class ItemTokens(NamedTuple):
    """An item's numbers, less the step to its first token, so that they do not depend on where it is."""

    first_offset: int
    last_offset: int
    numbers: list[int]


def encode_item(positions: Positions, base: int, tokens: list[SemanticToken]) -> ItemTokens:
    numbers: list[int] = []
    previous = None
    for token in tokens:
        start = positions.position(base + token.start)
        length = positions.position(base + token.end).character - start.character
        if previous:
            numbers += _step(previous, start)
        numbers += (length, TOKEN_TYPES.index(token.type), _bits(token.modifiers))
        previous = start
    return ItemTokens(tokens[0].start, tokens[-1].start, numbers) if tokens else ItemTokens(0, 0, [])


def joined(positions: Positions, items: Iterable[tuple[int, ItemTokens]]) -> types.SemanticTokens:
    """Each item comes with the offset where it starts."""
    data: list[int] = []
    previous = types.Position(0, 0)
    for base, item in items:
        if item.numbers:
            data += _step(previous, positions.position(base + item.first_offset))
            data += item.numbers
            previous = positions.position(base + item.last_offset)
    return types.SemanticTokens(data)


def _step(previous: types.Position, start: types.Position) -> tuple[int, int]:
    lines = start.line - previous.line
    return lines, start.character - (0 if lines else previous.character)


@cache
def _bits(modifiers: tuple[str, ...]) -> int:
    return sum(1 << TOKEN_MODIFIERS.index(modifier) for modifier in modifiers)
