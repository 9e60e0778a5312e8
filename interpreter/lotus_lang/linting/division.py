"""Divides a file's items into the groups that are linted together, by the text alone.

It runs after every key, on files of 10,000 items, so it works on indexes and leaves the loops to `itertools`.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import compress, count, pairwise
from operator import not_
from typing import NamedTuple

from lotus_lang import limits
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program.symbols import function_key


class Group(NamedTuple):
    # The indexes of the items, in the order that they run.
    indexes: Sequence[int]
    is_sound: bool = True
    starts_program: bool = False


class Division(NamedTuple):
    # The indexes of the sound definitions, each of which is linted by itself.
    definitions: list[int]
    # The runs of top-level statements, the last with the entry point, and the unsound definitions.
    groups: list[Group]


def divide(file: CheckedFile) -> Division:
    definitions = list(compress(count(), file.is_definition))
    every_item = range(len(file.items))
    statements = list(compress(every_item, map(not_, file.is_definition))) if definitions else every_item
    runs = list(_runs(file, statements)) or [Group((), starts_program=True)]
    entry = _entry_point(file) if runs[-1].is_sound else None
    if entry is not None:
        runs[-1] = runs[-1]._replace(indexes=[*runs[-1].indexes, entry])
        definitions.remove(entry)
    unsound = sorted(file.unsound.intersection(definitions)) if file.unsound else []
    groups = [*(run for run in runs if run.indexes), *(Group((index,), is_sound=False) for index in unsound)]
    return Division([index for index in definitions if index not in file.unsound], groups)


def _runs(file: CheckedFile, statements: Sequence[int]) -> Iterator[Group]:
    """A long script is cut at its landmarks, so that a key has only a short run linted again."""
    cuts = {0, len(statements)}
    if len(statements) > limits.LINTED_STATEMENTS:
        cuts.update(bisect_left(statements, index) for index in compress(count(), file.is_landmark))
    for index in file.unsound:
        if not file.is_definition[index]:
            place = bisect_left(statements, index)
            cuts.update((place, place + 1))
    for start, end in pairwise(sorted(cuts)):
        for first in range(start, end, limits.LINTED_STATEMENTS):
            indexes = statements[first : min(end, first + limits.LINTED_STATEMENTS)]
            yield Group(indexes, indexes[0] not in file.unsound, first == 0)


def _entry_point(file: CheckedFile) -> int | None:
    """Finds the entry point's item, if it is sound and all it ever follows is the top-level statements."""
    entry = file.rules.ENTRY_POINT
    if entry is None or (key := function_key(entry.name)) not in file.uncalled:
        return None
    item = file.functions.get(key)
    if item is None or any(site.function and site.function.key == key for site in item.facts.calls):
        return None
    return file.items.index(item)
