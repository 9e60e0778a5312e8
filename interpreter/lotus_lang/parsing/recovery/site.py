"""Describes the surroundings of the first error."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain, islice, pairwise

from lotus_lang.diagnostics.model import Edit, Message
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import Draft, to_bytes, to_str
from lotus_lang.parsing.recovery.punctuation import BRACKETS, CLOSING_BRACKETS
from lotus_lang.parsing.recovery.tokens import RoughToken, tokenize
from lotus_lang.parsing.recovery.vocabulary import Vocabulary
from lotus_lang.parsing.recovery.wording import shown, titled

# A search for the other end of a block goes this far, and one for a single token this far.
BLOCK_REACH, WORD_REACH = 30_000, 200
_TOKENS_BEHIND, _TOKENS_AHEAD = 40, 16
_BYTES_AROUND = 2000
# Comments may lie between a statement and the one before, so the search for that widens.
_REACHES_BACK = (60, 1000, BLOCK_REACH)
# A statement's start is looked for among this many entries of the stack.
_DEEPEST_STATEMENT = 200
_SPACES_AFTER_OPERATOR = 20


def _is_wordy(byte: bytes) -> bool:
    return bool(byte) and (byte.isalnum() or byte in b"_@" or not byte.isascii())


class ErrorSite:
    """Gives the proposers the tokens around the error, and what the recogniser had read by then."""

    def __init__(self, draft: Draft, words: Vocabulary, dialect: str, failure: int, names: set[str]) -> None:
        self.draft, self.words, self.dialect, self.names = draft, words, dialect, names
        self.language = words.language
        self.data = draft.data
        self.failure = failure
        self.state = draft.before(failure).state
        self.stack = states.stack(words, self.state)
        self.behind, self.ahead = self._tokens_around()
        self.token = self.ahead[0]
        self._followers = {one.start: other for one, other in pairwise([*self.behind, *self.ahead])}
        self.previous = self.behind[-1] if self.behind else None
        if self.token.start < failure:
            self.state = draft.before(self.token.start).state
            self.stack = states.stack(words, self.state)
        self.expected = states.expected(words, self.state)
        self.open_blocks = self._still_open(words.openers, words.closers)
        self.statement = self._statement()
        self.first = self.statement[0] if self.statement else self.token

    def _tokens_around(self) -> tuple[list[RoughToken], list[RoughToken]]:
        failure, size = self.failure, len(self.data)
        statement = self.header_start(len(self.stack) - 1) if self.stack else failure
        anchor = max(statement, failure - _BYTES_AROUND)
        for reach in _REACHES_BACK:
            start = self.draft.line_start(max(0, anchor - reach))
            tokens = self.tokens_from(start, failure + _BYTES_AROUND)
            behind = []
            for token in tokens:
                if token.end > failure:
                    ahead = [token, *islice(tokens, _TOKENS_AHEAD - 1)]
                    break
                behind.append(token)
            else:
                ahead = []
            if start == 0 or (behind and behind[0].start < anchor):
                break
        if failure < size and (not ahead or ahead[0].start > failure):
            # The parser does not read this spot as a comment or a space, though it looks like one.
            ahead.insert(0, RoughToken("symbol", self.text(failure, failure + 1), failure, failure + 1))
        elif ahead and ahead[0].end == failure + _BYTES_AROUND:
            ahead[0] = next(self.tokens_from(ahead[0].start, size))
        if len(ahead) < _TOKENS_AHEAD and failure + _BYTES_AROUND >= size:
            ahead.append(RoughToken("end", "", size, size, True))
        return behind[-_TOKENS_BEHIND:], ahead

    def _still_open(self, openers: Sequence[str], closers: Sequence[str]) -> list[int]:
        """Lists the places on the stack of openers with no closer yet, outermost first."""
        found = []
        for index, entry in enumerate(self.stack):
            if entry.symbol in openers:
                found.append(index)
            elif entry.symbol in closers and found:
                found.pop()
        return found

    def _statement(self) -> list[RoughToken]:
        """Lists the tokens of the failing statement that come before the failing one."""
        if states.END in self.expected or (self.language.block_close in self.expected and self._in_block()):
            return []
        start = self.header_start(len(self.stack))
        return [token for token in self.behind if token.start >= start]

    def _in_block(self) -> bool:
        return self.previous is not None and self.previous.text in self.words.boundaries

    def header_start(self, index: int) -> int:
        """Says where the statement or clause starts that this place on the stack belongs to."""
        start = self.stack[index].start if index < len(self.stack) else self.token.start
        for entry in reversed(self.stack[max(0, index - _DEEPEST_STATEMENT) : index]):
            opens_block = entry.symbol in self.words.openers and not self._opens_list(entry.start)
            if opens_block or entry.symbol in self.words.whole_items:
                break
            start = entry.start
        return start

    def _opens_list(self, offset: int) -> bool:
        """Says whether an opener follows an operator such as `=` or `+=`, and so starts a list of values."""
        return self.data[max(0, offset - _SPACES_AFTER_OPERATOR) : offset].rstrip().endswith(b"=")

    @cached_property
    def open_brackets(self) -> list[states.OpenSymbol]:
        return [self.stack[index] for index in self._still_open(tuple(BRACKETS), CLOSING_BRACKETS)]

    @cached_property
    def nearby(self) -> list[RoughToken]:
        """These are the tokens that the mistake may be in, up to the failing one."""
        return [*(self.statement or self.behind[-1:]), self.token][-_TOKENS_BEHIND:]

    @cached_property
    def whole_statement(self) -> list[RoughToken]:
        """These are the statement's tokens, on past the error to its end or the line's."""
        rest = list(self.tokens_from(self.token.start, self.draft.line_end(self.token.start)))
        ends = (place for place, token in enumerate(rest, 1) if token.text == self.language.statement_end)
        return [*self.statement, *rest[: next(ends, None)]]

    @property
    def is_among_statements(self) -> bool:
        """This is false outside any function, where a language has only definitions and declarations."""
        return bool(self.open_blocks) or not self.words.habits.stand_in_function

    @property
    def last_two(self) -> list[RoughToken]:
        """These are the failing token and the one before it, which the parser may have taken by chance."""
        return self.nearby[-2:]

    @cached_property
    def line_breaks(self) -> list[int]:
        """These are the ends of those lines of the statement after which a new statement seems to start."""
        tokens = [*self.statement, self.token]
        # The lines of the branch before an `else` are whole, so they say nothing of this one.
        elses = [at for at, token in enumerate(self.statement) if token.text in self.words.meant_by("else")]
        tokens = tokens[max(elses, default=0) :]
        depth = self.draft.depth(tokens[0].start)
        return [
            before.end
            for before, token in pairwise(tokens)
            if token.starts_line
            and token.text not in (*self.words.openers, *CLOSING_BRACKETS)
            and token.kind not in ("number", "string")
            and (token.kind == "end" or self.draft.depth(token.start) <= depth)
        ]

    def tokens_from(self, start: int, end: int) -> Iterator[RoughToken]:
        starts_line = not self.data[self.draft.line_start(start) : start].strip()
        return tokenize(self.words, self.data, start, min(end, len(self.data)), starts_line)

    def token_at(self, start: int) -> RoughToken:
        return next(self.tokens_from(start, start + WORD_REACH))

    def is_name(self, token: RoughToken) -> bool:
        return token.kind == "word" and token.text not in self.words.reserved

    def following(self, token: RoughToken) -> RoughToken | None:
        return self._followers.get(token.start)

    def ends_line(self, token: RoughToken) -> bool:
        following = self.following(token)
        return following is None or following.starts_line

    def expected_before(self, token: RoughToken) -> frozenset[str]:
        if token is self.token:
            return self.expected
        return states.expected(self.words, self.draft.before(token.start).state)

    def text(self, start: int, end: int) -> str:
        return to_str(self.data[start:end])

    def written(self, start: int, end: int) -> str:
        """Gives what the student wrote for a stretch of the draft. It is empty if a repair made that up."""
        return to_str(self.draft.source[slice(*self.draft.to_source(start, end))])

    def is_written(self, token: RoughToken) -> bool:
        return self.written(*token.span) == token.text

    def quoted(self, token: RoughToken) -> str:
        """Gives a token as a message quotes it: as written, or else the last one before it that was."""
        earlier = (other for other in reversed(self.behind) if other.start < token.start)
        texts = (shown(self.written(*other.span)) for other in chain([token], earlier))
        return next(filter(None, texts), "")

    def rest_of_line(self, start: int) -> str:
        return self.text(start, self.draft.line_end(start))

    def edit(self, start: int, end: int, text: str) -> Edit:
        """Makes an edit, with the spaces that keep a word from joining its neighbours."""
        left, right = self.data[max(0, start - 1) : start], self.data[end : end + 1]
        if not text:
            return Edit(start, end, " " if _is_wordy(left) and _is_wordy(right) else "")
        if _is_wordy(left) and _is_wordy(to_bytes(text)[:1]):
            text = " " + text
        return Edit(start, end, text + " " if _is_wordy(right) and _is_wordy(to_bytes(text)[-1:]) else text)

    def closing(self, header: int, after: int, text: str, *, on_own_line: bool) -> Edit:
        """Adds what closes a body after a token. On a line of its own, it comes below any comment."""
        line_end = self.draft.line_end(after)
        if on_own_line and next(self.tokens_from(after, line_end), None) is None:
            return Edit(line_end, line_end, self.draft.newline() + self.draft.indentation(header) + text)
        return self.edit(after, after, f" {text}")

    def replacing(self, cost: float, token: RoughToken, text: str, said: Message) -> Candidate:
        title = titled("replace", text) if text else titled("remove", self.quoted(token))
        return Candidate(cost, (self.edit(token.start, token.end, text),), said, token.span, title=title)
