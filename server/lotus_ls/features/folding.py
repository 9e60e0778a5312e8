"""Finds the stretches of lines that can be folded away."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from tree_sitter import Query, QueryCursor

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.rules import Rules
from lotus_lang.source.text import Text
from lotus_lang.syntax.items import Item
from lotus_ls.features.concrete import root_at, span_of
from lotus_ls.features.phrasebook import phrasebook

# With more new items than this, one pass over the whole tree is quicker than one around each.
_FEW_ITEMS = 20
# Each item's folds, in lines from its own first.
Known = dict[Item, list[tuple[int, int]]]


class Fold(NamedTuple):
    """A fold hides the lines after its first, down to its last."""

    first: int
    last: int
    is_comment: bool = False


@cache
def _query(rules: Rules) -> Query:
    patterns = " ".join(f"({node_type})" for node_type in ("block", *phrasebook(rules).folds))
    return Query(rules.language.grammar, f"[{patterns}] @block")


def folds(analysis: Analysis, known: Known | None = None) -> list[Fold]:
    """Lists them in order, and updates `known`. Passing that again after an edit only saves time."""
    known = {} if known is None else known
    for gone in known.keys() - analysis.items:
        del known[gone]
    known.update(_blocks(analysis, [index for index, item in enumerate(analysis.items) if item not in known]))
    found = list(_comment_runs(analysis))
    for start, item in zip(analysis.starts, analysis.items, strict=True):
        if blocks := known[item]:
            line = analysis.text.line_of(start)
            found += [Fold(line + first, line + last) for first, last in blocks]
    return sorted(found)


def _blocks(analysis: Analysis, indexes: list[int]) -> Known:
    text, starts = analysis.text, analysis.starts
    found: Known = {analysis.items[index]: [] for index in indexes}
    if len(indexes) > _FEW_ITEMS:
        roots = [analysis.parsed.tree.root_node]
    else:
        roots = [root_at(analysis, starts[index]) for index in indexes]
    cursor = QueryCursor(_query(analysis.rules))
    captured = (node for root in dict.fromkeys(roots) for node in cursor.captures(root).get("block", ()))
    for (start, end), kind in {span_of(analysis, node): node.type for node in captured}.items():
        index = max(0, bisect_right(starts, start) - 1)
        first, last = text.line_of(start), text.line_of(end)
        # A block that opens on a line of its own folds into its header.
        if kind == "block" and first and _starts_its_line(text, start):
            first -= 1
        # The closer stays in view, as `} else {` also starts the next fold.
        if last - 1 > first and analysis.items[index] in found:
            line = text.line_of(starts[index])
            found[analysis.items[index]].append((first - line, last - 1 - line))
    return found


def _starts_its_line(text: Text, offset: int) -> bool:
    return not text.data[text.line_starts[text.line_of(offset)] : offset].strip()


def _comment_runs(analysis: Analysis) -> Iterator[Fold]:
    """No token spans lines, so a line that starts with the comment mark is a comment."""
    text = analysis.text
    comment = re.escape(analysis.language.comment.encode()) + rb"[^\r\n]*"
    for run in re.finditer(rb"%b(?P<further_lines>(?:\r\n?|\n)[ \t]*%b)*" % (comment, comment), text.data):
        if run["further_lines"]:
            first, last = text.line_of(run.start()), text.line_of(run.end())
            if not _starts_its_line(text, run.start()):
                first += 1
            if last > first:
                yield Fold(first, last, is_comment=True)
