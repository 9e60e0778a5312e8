"""Walks along the tokens after an error, splitting no more of the text than is looked at."""

import unicodedata
from collections.abc import Iterator

from lotus_lang.parsing.recovery import foreign_words
from lotus_lang.parsing.recovery.constructs import words
from lotus_lang.parsing.recovery.constructs.shapes import Closer
from lotus_lang.parsing.recovery.site import BLOCK_REACH, ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken

# A word before one of these is a variable, even if it is called `fim` or `inicio`.
_AFTER_VARIABLE = ("=", "<-", ":=", "[", "+=", "-=", "*=", "/=", "++")
_OPERAND_ENDS = (")", "]")


def folded(token: RoughToken) -> str:
    return unicodedata.normalize("NFD", token.text.lower()).encode("ascii", "ignore").decode()


def ends_operand(token: RoughToken) -> bool:
    return token.kind != "symbol" or token.text in _OPERAND_ENDS


class Cursor:
    def __init__(self, site: ErrorSite, start: int) -> None:
        self.site = site
        self.position = 0
        self._tokens: list[RoughToken] = []
        self._unread = self._code(start)
        self._end = RoughToken("end", "", len(site.data), len(site.data), True)

    def _code(self, start: int) -> Iterator[RoughToken]:
        """Leaves out other languages' comments, which are reported in their turn."""
        site, comment_end = self.site, 0
        for token in site.tokens_from(start, start + BLOCK_REACH):
            if token.start < comment_end:
                continue
            if token.text in foreign_words.SURE_LINE_COMMENTS:
                comment_end = site.draft.line_end(token.start)
            elif token.text == "/*":
                comment_end = site.data.find(b"*/", token.end, start + BLOCK_REACH) + len("*/")
            else:
                yield token

    def peek(self, ahead: int = 0) -> RoughToken:
        while len(self._tokens) <= self.position + ahead:
            self._tokens.append(next(self._unread, self._end))
        return self._tokens[self.position + ahead]

    def word(self, ahead: int = 0) -> str:
        return folded(self.peek(ahead))

    @property
    def last(self) -> RoughToken:
        return self._tokens[self.position - 1]

    def take(self, count: int = 1) -> RoughToken:
        """Passes some tokens, and gives them as one."""
        first, last = self.peek(), self.peek(count - 1)
        self.position += count
        return first._replace(text=self.site.text(first.start, last.end), end=last.end)

    def take_if(self, *texts: str) -> RoughToken | None:
        return self.take() if self.word() in texts else None

    def since(self, position: int) -> list[RoughToken]:
        return self._tokens[position : self.position]

    def is_at(self, keywords: tuple[str, ...], ahead: int = 0) -> bool:
        """Says whether one of these words is next, and is not a variable that is being assigned."""
        return self.word(ahead) in keywords and self.peek(ahead + 1).text not in _AFTER_VARIABLE

    def is_at_opener(self, ahead: int = 0) -> bool:
        is_own = self.peek(ahead).text in self.site.words.openers
        return is_own or self.is_at(tuple(foreign_words.BLOCK_WORDS), ahead)

    def closer(self) -> Closer | None:
        """Reads what ends a block here, if anything does, but stays before it."""
        length, kinds = self._closing_words()
        if length == 0:
            return None
        following = self.peek(length)
        is_last_word = following.text == "." and self.peek(length + 1).starts_line
        if (following.text == ";" and not following.starts_line) or is_last_word:
            return Closer(length + 1, kinds)
        if self.peek().kind == "word" and self.peek().text not in self.site.words.closers:
            is_used = following.kind == "symbol" and following.text != "}" and not following.starts_line
            return None if is_used else Closer(length, kinds)
        return Closer(length, kinds)

    def _closing_words(self) -> tuple[int, tuple[words.Kind, ...]]:
        word = self.word()
        if word in words.LOOP_ENDS:
            return 1, words.LOOPS
        if word in words.OTHER_ENDS:
            has_counter = word == "next" and self.peek(1).kind == "word" and not self.peek(1).starts_line
            return 1 + has_counter, (words.OTHER_ENDS[word],)
        for end in words.END:
            if word.startswith(end) and (kind := words.NAMED.get(word.removeprefix(end).lstrip("_"))):
                return 1, (kind,)
        if word in words.END:
            length = 3 if self.peek(1).text == "-" else 2
            kind = words.NAMED.get(self.word(length - 1))
            # In `End If (…)`, a new test follows the block.
            if kind and not self.peek(length - 1).starts_line and self._is_line_over(length):
                return length, (kind,)
        return int(word in foreign_words.BLOCK_WORDS.values()), ()

    def _is_line_over(self, ahead: int) -> bool:
        word = self.word(ahead)
        closes = word.startswith(words.END) or word in (";", *foreign_words.BLOCK_WORDS.values())
        return self.peek(ahead).starts_line or closes or word in foreign_words.ELSE
