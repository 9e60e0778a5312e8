"""A file as a list of top-level items, of which an edit re-reads only those it touched."""

from bisect import bisect_left, bisect_right
from itertools import compress, count
from operator import attrgetter
from typing import NamedTuple

from tree_sitter import Node, Tree

from lotus_lang.language import Language
from lotus_lang.parsing.patches import PatchedText
from lotus_lang.parsing.tree import Parsed
from lotus_lang.source.spans import Span
from lotus_lang.syntax.reader import Reader


class Item:
    """One child of the tree's root, in the shared syntax. It does not know where in the file it is."""

    __slots__ = ("diagnostics", "is_patched", "kind", "nodes", "source", "width")

    def __init__(self, reader: Reader, node: Node) -> None:
        start, end = node.byte_range
        text = reader.text
        self.kind = node.type
        self.source = (
            text.source[slice(*text.source_span(start, end))] if reader.is_patched else text.data[start:end]
        )
        self.width = end - start
        self.is_patched = reader.is_patched
        self.nodes = reader.item(node)
        self.diagnostics = reader.diagnostics


class Items(NamedTuple):
    items: list[Item]
    # Where each starts in the source, and in the patched text that was parsed.
    starts: list[int]
    parsed_starts: list[int]
    # These of the previous items were replaced by the ones now at `touched`.
    replaced: range = range(0)
    touched: range = range(0)
    # Those, outside `touched`, that were read again where they stood.
    reread: tuple[int, ...] = ()


def read_items(language: Language, dialect: str, parsed: Parsed, previous: Items | None) -> Items:
    reader: type[Reader] = language.part("reader").READER
    text = parsed.text
    previous = previous or Items([], [], [])
    old, old_starts = previous.items, previous.parsed_starts
    _, old_end, new_end = parsed.change
    shift = new_end - old_end
    replaced, nodes = _changed(parsed, previous)
    first, last = replaced.start, replaced.stop

    unchanged: dict[bytes, Item | None] = {
        item.source: item for item in old[first:last] if not item.is_patched
    }

    def item_of(node: Node) -> Item:
        start, end = node.byte_range
        known = (
            unchanged.pop(text.data[start:end], None)
            if unchanged and not text.is_patched(start, end)
            else None
        )
        return known or Item(reader(language, dialect, text, node), node)

    items = [*old[:first], *map(item_of, nodes), *old[last:]]
    starts = old_starts[:first] + [node.start_byte for node in nodes]
    starts += [start + shift for start in old_starts[last:]] if shift else old_starts[last:]

    touched = range(first, first + len(nodes))
    reread = tuple(index for index in _near_patches(text, items, starts, previous) if index not in touched)
    for index in reread:
        (node,) = _top_level(parsed.tree_of(starts[index], starts[index] + items[index].width))
        items[index] = item_of(node)
    return Items(items, _source_starts(text, starts), starts, replaced, touched, reread)


def _changed(parsed: Parsed, previous: Items) -> tuple[range, list[Node]]:
    """Finds which old items the change may affect, and the nodes that stand in their place."""
    old, starts = previous.items, previous.parsed_starts
    changed, old_end, new_end = parsed.change
    shift = new_end - old_end
    # The item before the change is parsed again too: an `else` may have joined it.
    first = max(0, bisect_left(starts, changed) - 2)
    start = starts[first] if first else 0
    last = bisect_right(starts, old_end)
    if last < len(old):
        # If the next item comes out where it was, then from there on the same text parses the same way.
        following = Span(starts[last] + shift, starts[last] + shift + old[last].width)
        tree = parsed.tree_of(start, following.end)
        nodes = _top_level(tree)
        if not tree.root_node.has_error and nodes and nodes[-1].byte_range == following:
            return range(first, last), nodes[:-1]
    rest = parsed.tree_of(start, len(parsed.text.data)) if start else parsed.tree
    return range(first, len(old)), _top_level(rest)


def _top_level(tree: Tree) -> list[Node]:
    return [node for node in tree.root_node.children if not node.is_extra]


def _near_patches(text: PatchedText, items: list[Item], starts: list[int], previous: Items) -> set[int]:
    """Equal patched text may hide different source, so what a patch touches or touched is read again."""
    had_patches = previous.starts is not previous.parsed_starts
    found = set(compress(count(), map(attrgetter("is_patched"), items))) if had_patches else set()
    for start, end in zip(text.starts, text.ends, strict=True):
        near = range(max(0, bisect_left(starts, start) - 2), bisect_right(starts, end))
        found.update(index for index in near if starts[index] + items[index].width >= start)
    return found


def _source_starts(text: PatchedText, starts: list[int]) -> list[int]:
    """Gives the `source_start` of each, a run between two patches at a time."""
    if not text.patches:
        return starts
    cuts = [bisect_left(starts, start) for start in text.starts] + [len(starts)]
    found = starts[: cuts[0]]
    for patch, end, low, high in zip(text.patches, text.ends, cuts, cuts[1:], strict=False):
        inside, shift = bisect_left(starts, end, low, high), patch.end - end
        found += [patch.start] * (inside - low) + [start + shift for start in starts[inside:high]]
    return found
