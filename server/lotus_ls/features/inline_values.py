"""The variables whose values a stopped debugger should show beside the code."""

from lotus_lang.analysis.document import Analysis
from lotus_lang.syntax import nodes
from lotus_ls.features import names
from lotus_ls.features.names import Mention
from lotus_ls.features.scope import symbols_at


def inline_values(analysis: Analysis, start: int, end: int, stopped: int) -> list[Mention]:
    """Once a line, down to the line where it stopped, each variable that its name stands for there."""
    text = analysis.text
    line_start, line_end = text.line_span(text.line_of(stopped))
    here = names.items_in(analysis, line_end, line_end)
    indexes = [
        index
        for index in names.items_in(analysis, start, min(end, line_end))
        if index in here
        or not (_is_function(analysis, index) or any(_is_function(analysis, at) for at in here))
    ]
    # The debugger looks a value up by name, so a variable that is hidden or gone would show another's.
    meant: dict[str, str] = {}
    for symbol in symbols_at(analysis, line_end - len(text.data[line_start:line_end].lstrip()) + 1):
        if symbol.kind not in ("function", "struct"):
            meant.setdefault(symbol.name, symbol.key)
    found: dict[tuple[int, str], Mention] = {}
    for index in indexes:
        for each in sorted(analysis.facts[index].occurrences, key=lambda each: each.start):
            named = names.placed(analysis, index, each)
            if meant.get(each.symbol.name) == each.symbol.key and start <= named.start <= min(end, line_end):
                found.setdefault((text.line_of(named.start), each.symbol.key), named)
    return list(found.values())


def _is_function(analysis: Analysis, index: int) -> bool:
    return nodes.Function in map(type, analysis.items[index].nodes)
