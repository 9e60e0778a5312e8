"""What the grammar makes of the text before the cursor.

The tree is no guide in half-typed code, as its repairs depend on what follows. The recogniser, run from
the start of the item, knows exactly what is open and what may come next.
"""

from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.tokens import RoughToken, tokenize
from lotus_lang.parsing.recovery.vocabulary import Vocabulary, vocabulary
from lotus_lang.parsing.repair import PAUSED
from lotus_ls.features.phrasebook import phrasebook
from tree_sitter_grammars._binding import advance


class Cursor(NamedTuple):
    words: Vocabulary
    state: bytes
    # The text that was read, in which the stack's offsets count. It ends at the cursor.
    read: bytes
    # In a comment, a string or print text.
    is_in_text: bool

    @property
    def stack(self) -> list[states.StackEntry]:
        return states.stack(self.words, self.state)

    def expected(self, after: str = "") -> frozenset[str]:
        """The tokens that may come next, or after some more text. None may if that text does not fit."""
        state = states.after(self.words, self.state, after) if after else self.state
        return frozenset() if state is None else states.expected(self.words, state)

    def tokens(self, start: int) -> Iterator[RoughToken]:
        return tokenize(self.words, self.read, start, len(self.read))


def cursor_at(analysis: Analysis, offset: int) -> Cursor:
    words, language = vocabulary(analysis.language), analysis.language
    # With a space, a comment that ends at the cursor goes past it.
    rest = analysis.text.data[offset : analysis.text.line_span(analysis.text.line_of(offset))[1]] + b" "
    for read in _readings(analysis, offset):
        state, end, outcome = advance(language.id, b"", read + rest, 0, len(read))
        if outcome == PAUSED:
            is_raw = "<print_text>" in states.expected(words, state)
            return Cursor(words, state, read, is_raw or end > len(read))
        if outcome >= 0 and _is_open_string(read[outcome:]):
            return Cursor(words, advance(language.id, b"", read, 0, outcome)[0], read[:outcome], True)
    return Cursor(words, b"", b"", True)


def _is_open_string(text: bytes) -> bool:
    return text[:1] in (b'"', b"'") and text.count(text[:1]) == 1 and len(text.splitlines(True)) == 1


def _readings(analysis: Analysis, offset: int) -> Iterator[bytes]:
    """The text from the item's start to the cursor: as written, then with more and more of it repaired."""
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
    """Where the name of the innermost open call starts, in the text that was read."""
    book, stack = phrasebook(analysis.rules), cursor.stack
    symbols = [entry.symbol for entry in stack]
    if symbols[-1:] == [";"]:
        return None
    closed = 0
    for at in reversed(range(1, len(stack))):
        if symbols[at] == ")" and book.arguments_close:
            closed += 1
        elif symbols[at] == book.arguments_open.strip():
            before = symbols[: at - 1]
            is_named = symbols[at - 1] == states.NAME or symbols[at - 1] in analysis.rules.BUILTINS
            if book.call_mark:
                is_call = before[-1:] == [book.call_mark.strip()]
            else:
                # Outside any block and initialiser, the parentheses are those of a definition.
                is_call = (
                    symbols[at - 1] != states.NAME or "=" in before or analysis.language.block_open in before
                )
            if closed == 0 and is_named and is_call:
                return stack[at - 1].start
            closed = max(0, closed - 1)
    return None
