"""Reads the concrete tree, which is that of the patched text, by offsets in the user's own text."""

from bisect import bisect_right

from tree_sitter import Node

from lotus_lang.analysis.document import Analysis
from lotus_ls.features.names import Span

# Short items are quickest parsed afresh. For longer ones the whole tree is, as it is kept and reused.
_SHORT_BYTES = 10_000
# A comment that starts so holds settings, and says nothing about a name.
_SETTINGS_MARK = "lotus-ls:"


def root_at(analysis: Analysis, offset: int) -> Node:
    """Gives the root of a tree that holds the item at this offset, and perhaps only the items nearby."""
    index = bisect_right(analysis.starts, offset) - 1
    with_neighbours = analysis.items[max(0, index - 1) : index + 2]
    is_short = all(item.width < _SHORT_BYTES for item in with_neighbours)
    return (analysis.tree_near(offset) if is_short else analysis.parsed.tree).root_node


def node_at(analysis: Analysis, offset: int) -> Node:
    """Finds the smallest node that holds the byte at this offset."""
    root, at = root_at(analysis, offset), analysis.parsed.text.patched_offset(offset)
    return root.descendant_for_byte_range(at, at + 1) or root


def span_of(analysis: Analysis, node: Node) -> Span:
    return analysis.parsed.text.source_span(node.start_byte, node.end_byte)


def standard_word(analysis: Analysis, written: str) -> str:
    """Gives a word's standard spelling, where the language takes a second one."""
    word: str = analysis.language.part("reader").READER.SPELLINGS.get(written, written)
    return word


def comment_on(analysis: Analysis, offset: int) -> str:
    """Reads the comment on the name declared here: the lines just above, or else the end of its line."""
    text, marker = analysis.text, analysis.language.comment
    line = above = text.line_of(offset)
    while above > 0 and text.line(above - 1).lstrip().startswith(marker):
        above -= 1
    comments = [text.line(number).lstrip() for number in range(above, line)]
    if not comments and marker in text.line(line):
        _, line_end = text.line_span(line)
        last = node_at(analysis, line_end - 1)
        comments = [text.slice(*span_of(analysis, last))] if last.type == "comment" else []
    if not comments or _is_in_header(analysis, offset):
        return ""
    remarks = (comment.lstrip(marker).strip() for comment in comments)
    return "\n".join(remark for remark in remarks if not remark.startswith(_SETTINGS_MARK)).strip()


def _is_in_header(analysis: Analysis, offset: int) -> bool:
    """A comment there is about the function or the loop, not about its parameter or counter."""
    holder = node_at(analysis, offset).parent
    while holder and holder.type in ("declarator", "declaration", "counter"):
        holder = holder.parent
    return holder is not None and holder.type in ("parameter", "for_statement", "while_statement")
