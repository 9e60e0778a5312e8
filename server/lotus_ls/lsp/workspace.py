"""Outlines the programs in the workspace's folders that are not open."""

import os
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from pygls.uris import to_fs_path

from lotus_lang import loading
from lotus_lang.languages import by_extension
from lotus_lang.source.text import Text
from lotus_ls import text_files
from lotus_ls.features.outline import OutlineEntry, outline
from lotus_ls.folders import files_under, is_hidden, is_text_name

# A student may open their whole home folder. The search goes by depth, and stops at any of these.
MOST_ENTRIES = 20_000
MOST_FILES = 500
MOST_BYTES = 2_000_000


class Outlined(NamedTuple):
    text: Text
    entries: list[OutlineEntry]


class _FileVersion(NamedTuple):
    path: str
    changed: int
    size: int


class Workspace:
    def __init__(self) -> None:
        self.folders: list[str] = []
        self._known: dict[_FileVersion, Outlined | None] = {}

    def outlines(self) -> Iterator[tuple[str, Outlined]]:
        known, self._known = self._known, {}
        room = MOST_BYTES
        for path in self._files():
            with suppress(OSError):
                status = os.stat(path)
                if status.st_size <= room:
                    room -= status.st_size
                    version = _FileVersion(path, status.st_mtime_ns, status.st_size)
                    self._known[version] = known[version] if version in known else _outlined(path)
            if len(self._known) >= MOST_FILES:
                break
        return ((version.path, found) for version, found in self._known.items() if found)

    def _files(self) -> Iterator[str]:
        folders = filter(None, map(to_fs_path, self.folders))
        for path in files_under(folders, _is_skipped, shallow_first=True, most_entries=MOST_ENTRIES):
            if (by_extension(path) or is_text_name(path)) and os.path.isfile(path):
                yield path


def _is_skipped(name: str) -> bool:
    return is_hidden(name) or name == "node_modules"


def _outlined(path: str) -> Outlined | None:
    if is_text_name(path) and not text_files.is_program(path):
        return None
    try:
        source = loading.load(path)
    except loading.LoadError:
        return None
    return Outlined(source.text, outline(source.analyse()))
