"""Finds what the grammar makes of the text before the cursor.

The tree is no guide in half-typed code, as its repairs depend on what follows. The recogniser, run from
the start of the item, knows exactly what is open and what may come next.
"""

from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.rules import Rules
from lotus_lang.parsing.recognizer import PAUSED
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.tokens import RoughToken, tokenize
from lotus_lang.parsing.recovery.vocabulary import Vocabulary, vocabulary
from lotus_ls.features.phrasebook import phrasebook
from tree_sitter_grammars._binding import advance

# Both count in every language: a string in the wrong quotes is still no place to complete a name.
_QUOTES = (b'"', b"'")


class Cursor(NamedTuple):
    """A cursor is the recogniser's state at a place, with the text that led to it."""

    words: Vocabulary
    state: bytes
    # The text that was read, in which the stack's offsets count. It ends at the cursor.
    read: bytes
    # Whether it is in a comment or a string.
    is_in_text: bool

    @property
    def stack(self) -> list[states.OpenSymbol]:
        return states.stack(self.words, self.state)

    def expected(self, after: str = "") -> frozenset[str]:
        """Gives the tokens that may come next, or after more text. None may if that text does not fit."""
        state = states.after(self.words, self.state, after) if after else self.state
        return frozenset() if state is None else states.expected(self.words, state)

    def tokens(self, start: int) -> Iterator[RoughToken]:
        return tokenize(self.words, self.read, start, len(self.read))


def cursor_at(analysis: Analysis, offset: int) -> Cursor:
    words, language = vocabulary(analysis.language), analysis.language
    _, line_end = analysis.text.line_span(analysis.text.line_of(offset))
    # With a space, a comment that ends at the cursor goes past it.
    rest = analysis.text.data[offset:line_end] + b" "
    for read in _readings(analysis, offset):
        state, end, outcome = advance(language.id, b"", read + rest, 0, len(read))
        if outcome == PAUSED:
            return Cursor(words, state, read, is_in_text=end > len(read))
        # An outcome that is not negative is the offset of the token that does not fit.
        if outcome >= 0 and _is_open_string(read[outcome:]):
            state, _, _ = advance(language.id, b"", read, 0, outcome)
            return Cursor(words, state, read[:outcome], is_in_text=True)
    return Cursor(words, state=b"", read=b"", is_in_text=True)


def _is_open_string(text: bytes) -> bool:
    quote = text[:1]
    return quote in _QUOTES and text.count(quote) == 1 and len(text.splitlines()) == 1


def _readings(analysis: Analysis, offset: int) -> Iterator[bytes]:
    """Yields the text from the item's start to the cursor: as written, then more and more repaired."""
    text, patched = analysis.text, analysis.parsed.text
    index = bisect_left(analysis.starts, offset) - 1
    start = analysis.starts[index] if index >= 0 else 0
    yield text.data[start:offset]
    # A patch may have supplied the item's first token.
    first = patched.patched_offset(start)
    touching = bisect_left(patched.ends, first)
    if touching < len(patched.starts) and patched.starts[touching] < first:
        first = patched.starts[touching]
    line_start = max(start, text.line_starts[text.line_of(offset)])
    for begin in dict.fromkeys((patched.patched_offset(start), first, 0)):
        yield patched.data[begin : patched.patched_offset(line_start)] + text.data[line_start:offset]
        yield patched.data[begin : patched.patched_offset(offset)]


def callee_start(analysis: Analysis, cursor: Cursor) -> int | None:
    """Finds where the name of the innermost open call starts, in the text that was read."""
    book, stack = phrasebook(analysis.rules), cursor.stack
    symbols = [entry.symbol for entry in stack]
    if symbols and symbols[-1] == analysis.language.statement_end:
        return None
    closed = 0
    for at in reversed(range(1, len(stack))):
        if symbols[at] == book.arguments_close:
            closed += 1
        elif symbols[at] == book.arguments_open.strip():
            *before, callee = symbols[:at]
            if closed == 0 and _is_call(analysis.rules, before, callee):
                return stack[at - 1].start
            closed = max(0, closed - 1)
    return None


def _is_call(rules: Rules, before: list[str], callee: str) -> bool:
    """Tells whether a list that opens after these symbols of the stack holds a call's arguments."""
    if callee != states.NAME and callee not in rules.BUILTINS:
        return False
    if mark := phrasebook(rules).call_mark.strip():
        return bool(before) and before[-1] == mark
    # Outside any block and initialiser, the parentheses after a name are those of a definition.
    language = rules.language
    return callee != states.NAME or language.assignment_sign in before or language.block_open in before
