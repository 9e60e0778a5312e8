"""Reads and compares the names by which an editor may know a program."""

import os
import re
import unicodedata
from pathlib import Path
from urllib.parse import unquote, urlsplit


def is_uri(name: str) -> bool:
    # One letter before the colon is a drive.
    return bool(re.match(r"[A-Za-z][A-Za-z0-9+.-]+:", name)) and not os.path.exists(name)


def starts_with_drive(path: str) -> bool:
    return bool(re.match(r"[A-Za-z]:[\\/]", path))


def local_path(name: str) -> str | None:
    """Gives None for a URI that names no file, such as `untitled:Untitled-1`."""
    if not is_uri(name):
        return name
    if not name.lower().startswith("file:"):
        return None
    parts = urlsplit(name)
    path = unquote(parts.path)
    if parts.netloc not in ("", "localhost"):
        return os.path.normpath(f"//{parts.netloc}{path}")
    return os.path.normpath(path.removeprefix("/") if re.match(r"/[A-Za-z]:", path) else path)


def as_uri(name: str) -> str:
    return name if is_uri(name) else Path(os.path.abspath(name)).as_uri()


def are_one_file(one: str, other: str) -> bool:
    first, second = local_path(one), local_path(other)
    if first is None or second is None:
        return unquote(one) == unquote(other)
    try:
        return os.path.samefile(first, second)
    except (OSError, ValueError):
        return _spelling(first) == _spelling(second)


def _spelling(path: str) -> str:
    """Gives one spelling for all the names of a file that is not on the disk."""
    if starts_with_drive(path):
        path = path.replace("\\", "/").lower()
    return unicodedata.normalize("NFC", os.path.normcase(os.path.abspath(path)))
