"""Divides a file's items into the groups that are linted together, by the text alone."""

from collections.abc import Iterator, Sequence
from itertools import compress, count, pairwise
from operator import attrgetter, not_
from typing import NamedTuple

from lotus_lang import limits
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program.symbols import function_key


class Group(NamedTuple):
    # The indexes of the items, in the order that they run.
    indexes: Sequence[int]
    is_sound: bool = True
    starts_program: bool = False


def groups(file: CheckedFile) -> Iterator[Group]:
    """Yields each definition by itself, and top-level statements in runs, the last with the entry point."""
    is_definition = list(map(attrgetter("is_definition"), file.items))
    statements = list(compress(count(), map(not_, is_definition)))
    runs = list(_runs(file, statements)) or [Group((), starts_program=True)]
    entry = _entry_point(file) if runs[-1].is_sound else None
    if entry is not None:
        runs[-1] = runs[-1]._replace(indexes=[*runs[-1].indexes, entry])
    yield from (run for run in runs if run.indexes)
    for index in compress(count(), is_definition):
        if index != entry:
            yield Group((index,), index not in file.unsound)


def _runs(file: CheckedFile, statements: list[int]) -> Iterator[Group]:
    """A long script is cut at its landmarks, so that a key has only a short run linted again."""
    cuts = {0, len(statements)}
    if len(statements) > limits.LINTED_STATEMENTS:
        cuts.update(
            compress(count(), map(attrgetter("is_landmark"), map(file.items.__getitem__, statements)))
        )
    if file.unsound:
        is_unsound = list(map(file.unsound.__contains__, statements))
        cuts.update(compress(count(1), map(bool.__ne__, is_unsound, is_unsound[1:])))
    for start, end in pairwise(sorted(cuts)):
        for first in range(start, end, limits.LINTED_STATEMENTS):
            indexes = statements[first : min(end, first + limits.LINTED_STATEMENTS)]
            yield Group(indexes, indexes[0] not in file.unsound, starts_program=first == 0)


def _entry_point(file: CheckedFile) -> int | None:
    """Finds the entry point's item, if all it ever follows is the top-level statements."""
    entry = file.rules.ENTRY_POINT
    if entry is None or (key := function_key(entry.name)) not in file.uncalled:
        return None
    index = file.home_of(key)
    calls_itself = any(site.function and site.function.key == key for site in file.items[index].facts.calls)
    return None if calls_itself or index in file.unsound else index
