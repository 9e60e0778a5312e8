"""Typed or redirected input, a line at a time, in whatever encoding and line ends it has."""

import codecs
import re
from collections.abc import Callable

from lotus_lang import limits
from lotus_lang.source.decoding import NotTextError, decode, evident_encoding
from lotus_lang.values.faults import string_too_long


class LineReader:
    """`read` gives the bytes that are available, waiting for at least one, and none at the end."""

    def __init__(self, read: Callable[[], bytes], code_page: str = "cp1252") -> None:
        self._read = read
        self._code_page = code_page
        self._decoder: codecs.IncrementalDecoder | None = None
        self._is_first = True
        self._buffer = b""
        self._taken = 0
        self._after_return = False
        self._line_end = re.compile(rb"\r\n|\r|\n")

    def next_line(self) -> str | None:
        while not (found := self._line_end.search(self._buffer, self._taken)):
            if not self._fill():
                rest, self._buffer, self._taken = self._buffer[self._taken :], b"", 0
                return self._text(rest) if rest else None
        line, self._taken = self._buffer[self._taken : found.start()], found.end()
        self._after_return = found.group() == b"\r" and self._taken == len(self._buffer)
        return self._text(line)

    def _fill(self) -> bool:
        data = self._read()
        if not data:
            return False
        if self._is_first and (encoding := evident_encoding(data)):
            self._decoder = codecs.getincrementaldecoder(encoding.codec)("replace")
            data = data[len(encoding.mark) :]
        self._is_first = False
        if self._decoder:
            data = self._decoder.decode(data).encode()
        if self._after_return and data:
            # The two halves of a CRLF came separately.
            data, self._after_return = data.removeprefix(b"\n"), False
        self._buffer, self._taken = self._buffer[self._taken :] + data, 0
        if len(self._buffer) > limits.STRING_LENGTH + len(data):
            raise string_too_long()
        return True

    def _text(self, line: bytes) -> str:
        if line.isascii():
            return line.decode()
        try:
            return decode(line, self._code_page)[0]
        except NotTextError:
            return line.decode("utf-8", "replace")


def lines_of(text: str | bytes, code_page: str = "cp1252") -> Callable[[], str | None]:
    pending = [text.encode("utf-8", "replace") if isinstance(text, str) else text]
    return LineReader(lambda: pending.pop() if pending else b"", code_page).next_line
