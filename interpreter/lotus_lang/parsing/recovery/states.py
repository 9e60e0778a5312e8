"""Reads the recogniser's states."""

import struct
from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.vocabulary import Vocabulary
from lotus_lang.parsing.repair import PAUSED
from tree_sitter_grammars import _binding

NAME, END = "<identifier>", "<end>"
_ENTRY = struct.Struct("=IHH")


class StackEntry(NamedTuple):
    symbol: str
    start: int


def stack(words: Vocabulary, state: bytes) -> list[StackEntry]:
    entries = _ENTRY.iter_unpack(state[2 * _ENTRY.size :])
    return [StackEntry(words.symbols[symbol], start) for start, _, symbol in entries]


def height(state: bytes) -> int:
    return len(state) // _ENTRY.size


def shape(state: bytes) -> bytes:
    """Two states of one shape accept the same texts."""
    return state[: _ENTRY.size] + memoryview(state).cast("H")[2::4].tobytes()


def expected(words: Vocabulary, state: bytes) -> frozenset[str]:
    flags = _binding.expected(words.language.id, state)
    return frozenset(name for name, possible in zip(words.symbols, flags, strict=False) if possible)


def after(words: Vocabulary, state: bytes, text: str) -> bytes | None:
    """The state once this text is read too, if it fits."""
    data = to_bytes(text)
    state, _, outcome = _binding.advance(words.language.id, state, data, 0, len(data))
    return state if outcome == PAUSED else None


def completion(words: Vocabulary, state: bytes | None) -> Iterator[tuple[str, bool]]:
    """The tokens of a short way to end the text, each with whether it ends a statement."""
    language = words.language
    closing = (")", "]", "$", ";", language.block_close)
    opening = (":", NAME, *language.type_names[:1], "=", "<-", "(", ",")
    piece = ""
    while state is not None:
        possible = expected(words, state)
        if piece:
            ends = piece in (";", language.block_close) and not possible.isdisjoint(
                (END, language.block_close)
            )
            yield piece, ends and ";" not in possible
        if END in possible:
            return
        # Where `(` fits too, the opener would start a list, not a block.
        block = () if "(" in possible else (language.block_open,)
        piece = next((each for each in (*closing, *block, *opening) if each in possible), "")
        piece = "_" if piece == NAME else piece
        state = after(words, state, piece) if piece else None
