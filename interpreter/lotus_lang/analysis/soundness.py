"""Finds the items whose logic cannot be judged, as they may not be what the student meant to write."""

from bisect import bisect_right
from collections.abc import Iterable

from lotus_lang.analysis.state import FileState
from lotus_lang.diagnostics.selection import Finding, is_meaningless


def unsound_items(file: FileState, problems: Iterable[Finding], noisy: Iterable[int]) -> set[int]:
    """Gives their indexes. `noisy` lists the items that may have an error which another item reports."""
    found = {index for index in noisy if file.facts[index].unresolved or file.facts[index].blames}
    errors = (problem for problem in problems if is_meaningless(problem.diagnostic))
    found.update(
        _item_at(file, error.start) for error in errors if error.diagnostic.code != "missing-entry-point"
    )
    language, moves_blocks = file.language, False
    marks = language.block_open.lower().encode(), language.block_close.lower().encode()
    for patch in file.parsed.repair.patches:
        # What a repair dropped or closed may have belonged to the item on either side.
        found.update(range(_item_at(file, patch.start) - 1, _item_at(file, patch.end) + 2))
        changed = (patch.text + file.text.data[patch.start : patch.end]).lower()
        moves_blocks |= any(mark in changed for mark in marks)
    if moves_blocks:
        found.update(
            index for index, is_definition in enumerate(file.results.is_definition) if not is_definition
        )
    return {index for index in found if 0 <= index < len(file.items)}


def _item_at(file: FileState, offset: int) -> int:
    return bisect_right(file.starts, offset) - 1
