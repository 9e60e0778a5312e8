"""Finds what lies among the hand-ins and was not marked. It may be all that a student handed in."""

import os
from collections.abc import Iterable, Iterator

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.languages import by_extension
from lotus_lang.loading import unreadable
from lotus_lang.settings import FILE_NAME
from lotus_ls.folders import MAC_SHADOWS, files_under, is_hidden, is_text_name
from lotus_ls.marking.cases import is_case_file, own_case
from lotus_ls.text_files import holds_code

_NO_ONES_WORK = (FILE_NAME, "thumbs.db", "desktop.ini")


def passed_over(folders: Iterable[str], marked: Iterable[str], has_cases: bool) -> Iterator[Message]:
    """With shared cases any file may be a hand-in. Without them, only a `.txt` with signs of being one."""
    seen = set(map(os.path.abspath, marked))
    errors: list[OSError] = []
    for path in files_under(filter(os.path.isdir, folders), _is_clutter, errors.append):
        is_work = not (is_case_file(path) or path.lower().endswith(_NO_ONES_WORK))
        if is_work and os.path.abspath(path) not in seen and (has_cases or _may_be_program(path)):
            key = "marking.other-language" if by_extension(path) else "marking.passed-over"
            yield message(key, path=path)
    yield from (unreadable(error.filename, error) for error in errors)


def _may_be_program(path: str) -> bool:
    return is_text_name(path) and (own_case(path).output_path is not None or holds_code(path))


def _is_clutter(name: str) -> bool:
    """Unpacking several zip files in one place leaves numbered copies of the Mac's folder."""
    return is_hidden(name) or name.startswith(MAC_SHADOWS)
