"""Bytes as people save them, to text and back."""

import codecs
import re
from typing import NamedTuple

# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_LETTERS = {"cp1252": "ãõçáéíóúâêôàÃÕÇÁÉÍÓÚÂÊÔÀ", "cp1250": "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ"}
# The bytes that Windows-1252 and 1250 read as everyday letters of both Portuguese and Polish.
_IN_DOUBT = "êęÊĘ"
_LATIN = "[\u00c0-\u017f]"
_STRAY = "[\udc80-\udcff]"


class NotTextError(ValueError):
    """The bytes are not text in any encoding that we read."""


class Encoding(NamedTuple):
    codec: str
    mark: bytes = b""

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.codec)


def decode(data: bytes, code_page: str = "cp1252") -> tuple[str, Encoding]:
    """`code_page` is the one to assume where the letters themselves do not tell."""
    encoding = evident_encoding(data)
    try:
        if encoding:
            text = data[len(encoding.mark) :].decode(encoding.codec)
        else:
            text, encoding = _decode_unmarked(data, code_page)
    except UnicodeDecodeError as error:
        raise NotTextError from error
    if "\0" in text:
        raise NotTextError
    return text, encoding


def evident_encoding(data: bytes) -> Encoding | None:
    """Finds an encoding that shows in the first bytes."""
    marked = (Encoding(codec, mark) for mark, codec in _MARKS if data.startswith(mark))
    return next(marked, None) or _unmarked_utf16(data)


def _unmarked_utf16(data: bytes) -> Encoding | None:
    for codec, high_bytes in (("utf-16-le", data[1:200:2]), ("utf-16-be", data[0:200:2])):
        if high_bytes.count(0) * 2 > len(high_bytes):
            return Encoding(codec)
    return None


def _decode_unmarked(data: bytes, code_page: str) -> tuple[str, Encoding]:
    try:
        return data.decode("utf-8"), Encoding("utf-8")
    except UnicodeDecodeError:
        pass
    # UTF-8 with a few bytes from elsewhere, as when two editors have saved the file.
    mixed = data.decode("utf-8", "surrogateescape")
    if len(re.findall(_LATIN, mixed)) >= len(re.findall(_STRAY, mixed)):
        strays = {0xDC00 + byte: bytes([byte]).decode(code_page, "replace") for byte in range(0x80, 0x100)}
        return mixed.translate(strays), Encoding("utf-8")

    def evidence(codec: str) -> tuple[int, bool]:
        text = data.decode(codec, "replace")
        letters = sum(text.count(letter) for letter in _LETTERS[codec] if letter not in _IN_DOUBT)
        return letters - len(data) * text.count("\ufffd"), codec == code_page

    codec = max(_LETTERS, key=evidence)
    return data.decode(codec), Encoding(codec)
