"""Finds where a declaration must go, so that every use sees it and nothing starts it afresh."""

from itertools import pairwise

from lotus_lang.analysis.unknown_names.explanation import Inquiry
from lotus_lang.analysis.unknown_names.uses import LOOPS, Unknown, Use, path_to
from lotus_lang.diagnostics.model import Edit
from lotus_lang.source.spans import Span, encloses
from lotus_lang.syntax import nodes


def is_global(inquiry: Inquiry, unknown: Unknown) -> bool:
    return not inquiry.rules.SCOPING.has_locals or len(unknown.by_item) > 1 or not unknown.first.function


def starting_use(inquiry: Inquiry, unknown: Unknown) -> Use | None:
    """Finds an assignment that can become the declaration, as it gives the value for all the other uses."""
    first, last = unknown.first, unknown.uses[-1]
    if unknown.starts_with_value and first.unresolved.assigned and (first.is_statement or first.is_counter):
        scope = first.counted_loop or (first.path[-2] if first.is_statement and first.path[1:] else None)
        if scope is None or (last.index == first.index and encloses(scope, last.node)):
            return first
    # Where a variable may be declared below its use, any assignment that is sure to run will do.
    return next(filter(_always_runs, unknown.uses), None) if inquiry.rules.STARTS_UNSET else None


def _always_runs(use: Use) -> bool:
    is_outermost = all(isinstance(node, (nodes.Function, nodes.Block)) for node in use.path[:-1])
    return use.unresolved.assigned is not None and is_outermost


def in_assignment(inquiry: Inquiry, use: Use | None, type_name: str) -> tuple[Edit, ...]:
    if use is None or use.unresolved.assigned is None:
        return ()
    edits = inquiry.phrasing.declaring_here(use.unresolved.assigned[0], type_name)
    return tuple(edit.moved(use.base) for edit in edits)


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
