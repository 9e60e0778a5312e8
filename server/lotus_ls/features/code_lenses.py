"""Finds where the Run and Debug lenses stand."""

from lotus_lang.analysis.document import Analysis
from lotus_lang.syntax import nodes
from lotus_ls.features import names
from lotus_ls.features.names import Span


def start_of_program(analysis: Analysis) -> Span | None:
    """Finds the entry point's name or, in a language that can do without one, the first statement."""
    entry = analysis.rules.ENTRY_POINT
    function = names.function_named(analysis, entry.name) if entry else None
    if function and (declared := names.declaration(analysis, function)):
        return declared.span
    if entry and entry.is_required:
        return None
    statements = (
        start for start, item, _ in analysis if item.nodes and type(item.nodes[0]) is not nodes.Function
    )
    return next(((start, start) for start in statements), None)
