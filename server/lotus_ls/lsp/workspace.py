"""The programs in the workspace's folders that are not open."""

import os
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from pygls.uris import to_fs_path

from lotus_lang import loading
from lotus_lang.languages import by_extension
from lotus_lang.source.text import Text
from lotus_ls.features.outline import OutlineEntry, outline

# A student may open their whole home folder. The search goes by depth, and stops at any of these.
MOST_ENTRIES = 20_000
MOST_FILES = 500
MOST_BYTES = 2_000_000


class Outlined(NamedTuple):
    text: Text
    entries: list[OutlineEntry]


class Workspace:
    def __init__(self) -> None:
        self.folders: list[str] = []
        # By path, time of change and size.
        self._known: dict[tuple[str, int, int], Outlined | None] = {}

    def outlines(self) -> Iterator[tuple[str, Outlined]]:
        known, self._known = self._known, {}
        room = MOST_BYTES
        for entry in self._files():
            with suppress(OSError):
                status = entry.stat()
                if status.st_size <= room:
                    room -= status.st_size
                    key = entry.path, status.st_mtime_ns, status.st_size
                    self._known[key] = known[key] if key in known else _outlined(entry.path)
            if len(self._known) >= MOST_FILES:
                break
        return ((path, found) for (path, _, _), found in self._known.items() if found)

    def _files(self) -> Iterator[os.DirEntry[str]]:
        pending = deque(filter(None, map(to_fs_path, self.folders)))
        room = MOST_ENTRIES
        while pending and room > 0:
            with suppress(OSError), os.scandir(pending.popleft()) as entries:
                for entry in sorted(islice(entries, room), key=lambda each: each.name):
                    room -= 1
                    if entry.name.startswith(".") or entry.name in ("node_modules", "__MACOSX"):
                        continue
                    if entry.is_dir(follow_symlinks=False):
                        pending.append(entry.path)
                    elif entry.is_file() and (
                        by_extension(entry.name) or entry.name.lower().endswith(".txt")
                    ):
                        yield entry


def _outlined(path: str) -> Outlined | None:
    try:
        source = loading.load(path)
    except loading.LoadError:
        return None
    return Outlined(source.text, outline(source.analyse()))
