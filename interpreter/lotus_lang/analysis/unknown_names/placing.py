"""Finds where a declaration must go, so that every use sees it and nothing starts it afresh."""

from itertools import pairwise

from lotus_lang.analysis.unknown_names.explanation import Inquiry
from lotus_lang.analysis.unknown_names.uses import LOOPS, Part, Unknown, encloses, path_to
from lotus_lang.diagnostics.model import Edit
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes


def is_global(inquiry: Inquiry, unknown: Unknown) -> bool:
    return not inquiry.rules.SCOPING.has_locals or len(unknown.by_item) > 1 or not unknown.first.function


def in_first_assignment(inquiry: Inquiry, unknown: Unknown, type_name: str) -> tuple[Edit, ...]:
    """Makes the first use a declaration, if it gives the name a value for all the other uses."""
    first, last = unknown.first, unknown.uses[-1]
    if not (unknown.starts_with_value and first.unresolved.assigned):
        return ()
    has_locals = inquiry.rules.SCOPING.has_locals
    if first.counted_loop:
        scope: Part | None = first.counted_loop
    elif first.is_statement:
        scope = first.path[-2] if len(first.path) > 1 else None
    elif first.is_counter:
        scope = None
    else:
        return ()
    is_seen = scope is None or (last.index == first.index and encloses(scope, last.node))
    # Where every variable is global, one that a function sets first is there for all that it calls.
    is_set_first = not has_locals and first.function is not None and scope is first.function.body
    if not (is_seen or is_set_first):
        return ()
    edits = inquiry.phrasing.declaring_here(first.unresolved.assigned[0], type_name)
    return tuple(edit.moved(first.base) for edit in edits)


def ahead_of_uses(inquiry: Inquiry, unknown: Unknown, declaration: str) -> Edit:
    first = unknown.first
    if not is_global(inquiry, unknown):
        stretch = Span(first.node.start, unknown.uses[-1].node.end)
        return ahead_of(inquiry, first.index, stretch, declaration)
    # A function may be called from above its definition.
    is_early = not inquiry.rules.SCOPING.has_locals and any(use.function for use in unknown.uses)
    return inquiry.phrasing.declaring_global(inquiry.file, 0 if is_early else first.index, declaration)


def ahead_of(inquiry: Inquiry, index: int, stretch: Span, declaration: str) -> Edit:
    """Declares in the innermost block that holds a stretch of a function, and that no loop repeats."""
    file = inquiry.file
    before = stretch.start
    path = path_to(file.items[index].nodes, Span(stretch.start, stretch.start + 1))
    for outer, inner in pairwise(path):
        if isinstance(outer, LOOPS) or not encloses(outer, stretch):
            break
        if isinstance(outer, nodes.Block):
            before = inner.start
    return inquiry.phrasing.declaring_local(file, index, file.starts[index] + before, declaration)
