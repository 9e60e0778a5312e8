"""Finds what lies among the hand-ins and was not marked. It may be all that a student handed in."""

import os
from collections.abc import Iterable, Iterator

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.languages import by_extension
from lotus_lang.loading import unreadable
from lotus_lang.settings import FILE_NAME
from lotus_ls.folders import MAC_SHADOWS, files_under, is_hidden
from lotus_ls.marking.cases import is_case_file

_NO_ONES_WORK = (FILE_NAME, "thumbs.db", "desktop.ini")


def passed_over(folders: Iterable[str], marked: Iterable[str]) -> Iterator[Message]:
    seen = set(map(os.path.abspath, marked))
    errors: list[OSError] = []
    for path in files_under(filter(os.path.isdir, folders), _is_clutter, errors.append):
        is_work = not (is_case_file(path) or path.lower().endswith(_NO_ONES_WORK))
        if is_work and os.path.abspath(path) not in seen:
            key = "marking.other-language" if by_extension(path) else "marking.passed-over"
            yield message(key, path=path)
    yield from (unreadable(error.filename, error) for error in errors)


def _is_clutter(name: str) -> bool:
    """Unpacking several zip files in one place leaves numbered copies of the Mac's folder."""
    return is_hidden(name) or name.startswith(MAC_SHADOWS)
