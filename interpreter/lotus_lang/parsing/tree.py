"""Parses a text incrementally, once it is repaired."""

from functools import cached_property
from typing import NamedTuple

import tree_sitter

from lotus_lang.language import Language
from lotus_lang.parsing.patches import PatchedText
from lotus_lang.parsing.recognizer import START, Checkpoint, surviving
from lotus_lang.parsing.repair import repair
from lotus_lang.source.text import changed_span


def parse(language: Language, dialect: str, source: bytes, previous: "Parsed | None" = None) -> "Parsed":
    return Parsed(language, dialect, source, previous)


class _WholeTree(NamedTuple):
    tree: tree_sitter.Tree
    data: bytes


class Parsed:
    """Trees are those of `text.data`, the patched text, so they hold no errors.

    That is also why parsing incrementally gives the same tree as parsing afresh: tree-sitter's own
    error recovery, which depends on the history of edits, never runs.
    """

    def __init__(self, language: Language, dialect: str, source: bytes, previous: "Parsed | None") -> None:
        self._grammar = language.grammar
        self._checkpoints: list[Checkpoint] = [START]
        if previous:
            changed, _, _ = changed_span(previous.text.source, source)
            self._checkpoints = surviving(previous._checkpoints, source, changed)
        self.repair = repair(language, dialect, source, self._checkpoints)
        self.text: PatchedText = PatchedText(source, self.repair.patches)
        # These are the start, old end and new end of what differs from the previous patched text.
        self.change = changed_span(previous.text.data if previous else b"", self.text.data)
        self._latest: _WholeTree | None = previous._latest if previous else None

    @cached_property
    def tree(self) -> tree_sitter.Tree:
        """It is made only when wanted: even incrementally, tree-sitter visits every top-level item."""
        parser, new = tree_sitter.Parser(self._grammar), self.text.data
        if self._latest is None:
            tree = parser.parse(new)
        else:
            edited, old = self._latest.tree.copy(), self._latest.data
            start, old_end, new_end = changed_span(old, new)
            edited.edit(
                start, old_end, new_end, _point(old, start), _point(old, old_end), _point(new, new_end)
            )
            tree = parser.parse(new, edited)
        self._latest = _WholeTree(tree, new)
        return tree

    def tree_of(self, start: int, end: int) -> tree_sitter.Tree:
        """Parses one stretch of `text.data` as a whole program, with the same offsets as in `tree`."""
        stretch = tree_sitter.Range((0, start), (0, end), start, end)
        return tree_sitter.Parser(self._grammar, included_ranges=[stretch]).parse(self.text.data)


def _point(data: bytes, offset: int) -> tuple[int, int]:
    """tree-sitter's own rows end at LF alone, so they are kept right for it but never read."""
    return data.count(b"\n", 0, offset), offset - data.rfind(b"\n", 0, offset) - 1
