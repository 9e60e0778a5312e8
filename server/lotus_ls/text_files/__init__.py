"""Decides which of a folder's `.txt` files are programs. The others are notes, listings and data."""

import os

from lotus_lang.languages import by_content, by_extension
from lotus_lang.source.decoding import NotTextError, decode
from lotus_ls.text_files.lines import Kind, lines_of
from lotus_ls.text_files.weighing import is_note

# This much of a file tells what it is.
_SAMPLE_BYTES = 400_000
_SAMPLE_CHARACTERS = 100_000


def is_program(path: str, language_id: str | None = None) -> bool:
    try:
        text = _sample(path)
    except OSError:
        # It may be one, so its owner should hear that it cannot be read.
        return True
    if text is None:
        return False
    language = by_content(text)
    # With a language given, a text too broken to tell is still taken as a program in it.
    fits = language_id in (None, language.id) if language else language_id is not None
    name, _ = os.path.splitext(os.path.basename(path))
    return fits and (by_extension(name) is not None or not is_note(text, name))


def holds_code(path: str) -> bool:
    """Tells whether a file has even one line that looks like code."""
    try:
        return any(line.kind is Kind.CODE for line in lines_of(_sample(path) or ""))
    except OSError:
        return False


def _sample(path: str) -> str | None:
    """The result is None for what is not text. Reading a named pipe or a device might never end."""
    if os.path.exists(path) and not os.path.isfile(path):
        return None
    with open(path, "rb") as file:
        data = file.read(_SAMPLE_BYTES)
    try:
        text, _ = decode(data)
    except NotTextError:
        return None
    return text[:_SAMPLE_CHARACTERS]
