"""Walks folders in search of programs."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

# A zip file made on a Mac has a folder of this name, with a shadow of every file in it.
MAC_SHADOWS = "__MACOSX"


def is_hidden(name: str) -> bool:
    return name.startswith(".") or name == MAC_SHADOWS


def is_text_name(name: str) -> bool:
    """Says whether a name ends in `.txt`, as a program's does if it was saved with Notepad."""
    return name.lower().endswith(".txt")


def files_under(
    folders: Iterable[str],
    is_skipped: Callable[[str], bool] = is_hidden,
    on_error: Callable[[OSError], object] = lambda error: None,
    shallow_first: bool = False,
    most_entries: int | None = None,
) -> Iterator[str]:
    """Gives the path of all that is not a folder, by name, and a folder's own files before deeper ones.

    A link to a folder is not followed, so the walk always ends. `is_skipped` is asked about the name of
    every file and folder. With `shallow_first`, each depth is finished before the next is begun.
    """
    pending = deque(folders)
    room = most_entries
    while pending and room != 0:
        try:
            with os.scandir(pending.popleft()) as listing:
                entries = sorted(islice(listing, room), key=lambda entry: entry.name)
        except OSError as error:
            on_error(error)
            continue
        if room is not None:
            room -= len(entries)
        inner = []
        for entry in entries:
            if is_skipped(entry.name):
                continue
            if not _leads_to_folder(entry):
                yield entry.path
            elif not os.path.islink(entry.path):
                inner.append(entry.path)
        if shallow_first:
            pending.extend(inner)
        else:
            pending.extendleft(reversed(inner))


def _leads_to_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:
        return False
