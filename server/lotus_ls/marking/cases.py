"""Reads the expectations in NAME.in and NAME.out files."""

import os
import re
from typing import NamedTuple

from lotus_lang.diagnostics.model import message
from lotus_lang.languages import by_extension
from lotus_lang.loading import LoadError, unreadable
from lotus_lang.source.decoding import NotTextError, decode
from lotus_ls.folders import is_text_name
from lotus_ls.marking.model import Expectations

MOST_BYTES = 64_000_000
# Numbers in names are padded to this width, so that 9 sorts before 10.
_NUMBER_WIDTH = 20


class Case(NamedTuple):
    name: str
    input_path: str | None
    output_path: str | None

    def stdin(self, code_page: str) -> str:
        return _read(self.input_path, code_page)

    def expectations(self, code_page: str) -> Expectations:
        return Expectations(self.stdin(code_page), _read(self.output_path, code_page))


def own_case(program: str) -> Case:
    bare = _without_txt(program)
    stem, _ = os.path.splitext(bare if by_extension(bare) else program)

    def beside(extension: str) -> str | None:
        endings = (extension, extension.upper(), extension + ".txt")
        return next(filter(os.path.isfile, (stem + ending for ending in endings)), None)

    return Case(os.path.basename(stem), beside(".in"), beside(".out"))


def shared_cases(folder: str) -> list[Case]:
    """A fault here is the teacher's, so it is raised before any student is marked."""
    try:
        names = sorted(name for name in os.listdir(folder) if not name.startswith("."))
    except OSError as error:
        raise LoadError(unreadable(folder, error)) from None
    paths: dict[str, dict[str, str]] = {".in": {}, ".out": {}}
    for name in names:
        stem, extension = os.path.splitext(_without_txt(name))
        if extension.lower() in paths and os.path.isfile(path := os.path.join(folder, name)):
            paths[extension.lower()].setdefault(stem, path)
    inputs, outputs = paths[".in"], paths[".out"]
    if lone := next((stem for stem in inputs if stem not in outputs), None):
        raise LoadError(message("marking.no-output-file", path=inputs[lone], name=lone))
    if not outputs:
        raise LoadError(message("marking.no-cases", path=folder))
    cases = [Case(stem, inputs.get(stem), outputs[stem]) for stem in sorted(outputs, key=_numbers_in_order)]
    for case in cases:
        # Whether a file can be read does not depend on the code page.
        case.expectations("cp1252")
    return cases


def _without_txt(name: str) -> str:
    """Notepad adds `.txt` to whatever name is typed, and Explorer then hides it."""
    return name[: -len(".txt")] if is_text_name(name) else name


def is_case_file(path: str) -> bool:
    return _without_txt(path).lower().endswith((".in", ".out"))


def _numbers_in_order(name: str) -> str:
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(_NUMBER_WIDTH), name)


def _read(path: str | None, code_page: str) -> str:
    if path is None:
        return ""
    try:
        with open(path, "rb") as file:
            data = file.read(MOST_BYTES + 1)
        if len(data) > MOST_BYTES:
            raise LoadError(message("marking.too-large", path=path, limit=MOST_BYTES))
        text, _ = decode(data, code_page)
        return text
    except OSError as error:
        raise LoadError(unreadable(path, error)) from None
    except NotTextError:
        raise LoadError(message("marking.not-text", path=path)) from None
