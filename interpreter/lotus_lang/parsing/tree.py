"""Incremental parsing."""

from functools import cached_property

import tree_sitter

from lotus_lang.language import Language
from lotus_lang.parsing.patches import PatchedText
from lotus_lang.parsing.repair import repair
from lotus_lang.source.text import changed_span


def parse(language: Language, dialect: str, source: bytes, previous: "Parsed | None" = None) -> "Parsed":
    return Parsed(language, dialect, source, previous)


class Parsed:
    """Trees are those of `text.data`, the patched text, so they hold no errors.

    That is also why parsing incrementally gives the same tree as parsing afresh: tree-sitter's own
    error recovery, which depends on the history of edits, never runs.
    """

    def __init__(self, language: Language, dialect: str, source: bytes, previous: "Parsed | None") -> None:
        self._grammar = language.grammar
        self.repair = repair(language, dialect, source)
        self.text: PatchedText = PatchedText(source, self.repair.patches)
        # The start, old end and new end of what differs from the previous patched text.
        self.change = changed_span(previous.text.data if previous else b"", self.text.data)
        # The newest whole tree that was made, with its text.
        self._latest: tuple[tree_sitter.Tree, bytes] | None = previous._latest if previous else None

    @cached_property
    def tree(self) -> tree_sitter.Tree:
        """Made when first wanted: even incrementally, tree-sitter visits every top-level item."""
        parser, new = tree_sitter.Parser(self._grammar), self.text.data
        if self._latest is None:
            tree = parser.parse(new)
        else:
            edited, old = self._latest[0].copy(), self._latest[1]
            start, old_end, new_end = changed_span(old, new)
            edited.edit(
                start, old_end, new_end, _point(old, start), _point(old, old_end), _point(new, new_end)
            )
            tree = parser.parse(new, edited)
        self._latest = tree, new
        return tree

    def tree_of(self, start: int, end: int) -> tree_sitter.Tree:
        """Of one stretch of `text.data` taken as a whole program, with the same offsets as in `tree`."""
        stretch = tree_sitter.Range((0, start), (0, end), start, end)
        return tree_sitter.Parser(self._grammar, included_ranges=[stretch]).parse(self.text.data)


def _point(data: bytes, offset: int) -> tuple[int, int]:
    """tree-sitter's own rows end at LF alone, so they are kept right for it but never read."""
    return data.count(b"\n", 0, offset), offset - data.rfind(b"\n", 0, offset) - 1
