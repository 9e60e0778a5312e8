"""Finds the ever wider selections around a place."""

from lotus_lang.analysis.document import Analysis
from lotus_ls.features.concrete import node_at, span_of
from lotus_ls.features.names import Span

# The protocol nests each selection in the last, and clients read that recursively.
_MOST_SELECTIONS = 100


def selections(analysis: Analysis, offset: int) -> list[Span]:
    """Lists them narrowest first, ending with the whole text."""
    node = node_at(analysis, offset)
    if offset and (node.child_count or not node.is_named):
        before = node_at(analysis, offset - 1)
        # At the end of a word, the word is what the user means.
        node = before if before.child_count == 0 and before.is_named else node
    found: list[Span] = []
    for _ in range(_MOST_SELECTIONS):
        if (parent := node.parent) is None:
            break
        start, end = span_of(analysis, node)
        if start < end and start <= offset <= end:
            found.append((start, end))
        node = parent
    return list(dict.fromkeys([*found, (0, len(analysis.text.data))]))
