"""Reads the recogniser's states."""

import struct
from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.parsing.recognizer import PAUSED
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.punctuation import CLOSING_MARKS
from lotus_lang.parsing.recovery.vocabulary import Vocabulary
from tree_sitter_grammars import _binding

NAME, STRING, END = "<identifier>", "<string>", "<end>"
# Where this token is expected, so is any value.
ANY_VALUE = "<integer>"
# Where this token is expected, so is any binary operator.
ANY_OPERATOR = "*"

# A state is the external scanner's bytes, then an entry for the stack's bottom and one for each symbol.
_SCANNER_BYTES = 8
# An entry holds a start offset, a parse state and a symbol.
_ENTRY = struct.Struct("=IHH")
# Seen as 16-bit numbers, the parse state is the third of each four.
_PARSE_STATES = slice(2, None, 4)


class OpenSymbol(NamedTuple):
    symbol: str
    start: int


class NextToken(NamedTuple):
    text: str
    ends_statement: bool


def stack(words: Vocabulary, state: bytes) -> list[OpenSymbol]:
    entries = _ENTRY.iter_unpack(state[_SCANNER_BYTES + _ENTRY.size :])
    return [OpenSymbol(words.symbols[symbol], start) for start, _, symbol in entries]


def height(state: bytes) -> int:
    return len(state) // _ENTRY.size


def shape(state: bytes) -> bytes:
    """Leaves a state's offsets out. Two states of one shape accept the same texts."""
    return state[:_SCANNER_BYTES] + memoryview(state).cast("H")[_PARSE_STATES].tobytes()


def expected(words: Vocabulary, state: bytes) -> frozenset[str]:
    flags = _binding.expected(words.language.id, state)
    return frozenset(name for name, possible in zip(words.symbols, flags, strict=False) if possible)


def after(words: Vocabulary, state: bytes, text: str, rest: str = "") -> bytes | None:
    """Returns the state once this text is read too, if it fits. A lexer may look ahead into `rest`."""
    data = to_bytes(text)
    state, _, outcome = _binding.advance(words.language.id, state, data + to_bytes(rest), 0, len(data))
    return state if outcome == PAUSED else None


def completion(words: Vocabulary, state: bytes | None) -> Iterator[NextToken]:
    """Yields the tokens of a short way to end the text."""
    language = words.language
    endings = (language.statement_end, language.block_close)
    opening = (":", NAME, *language.type_names[:1], language.assignment_sign, "(", ",")
    text = ""
    while state is not None:
        possible = expected(words, state)
        if text:
            is_between_statements = END in possible or language.block_close in possible
            yield NextToken(
                text, text in endings and is_between_statements and language.statement_end not in possible
            )
        if END in possible:
            return
        # Where `(` fits too, the opener would start a list, not a block.
        block = () if "(" in possible else (language.block_open,)
        text = next(
            (token for token in (*CLOSING_MARKS, *endings, *block, *opening) if token in possible), ""
        )
        text = "_" if text == NAME else text
        state = after(words, state, text) if text else None
