"""Finds the variables whose values a stopped debugger should show beside the code."""

from lotus_lang.analysis.document import Analysis
from lotus_lang.program.symbols import Symbol
from lotus_ls.features import names
from lotus_ls.features.names import Mention
from lotus_ls.features.scope import symbols_at


def inline_values(analysis: Analysis, start: int, end: int, stopped: int) -> list[Mention]:
    """Lists each variable in scope where the program stopped, once a line, down to that line."""
    text = analysis.text
    line_start, line_end = text.line_span(text.line_of(stopped))
    end = min(end, line_end)
    statement_start = line_end - len(text.data[line_start:line_end].lstrip())
    # The debugger looks a value up by name, so a variable that is hidden or gone would show another's.
    meant: dict[str, Symbol] = {}
    for symbol in symbols_at(analysis, statement_start + 1):
        if symbol.kind not in ("function", "struct"):
            meant.setdefault(symbol.name, symbol)
    found: dict[tuple[int, str], Mention] = {}
    for index in _running_items(analysis, start, end, line_end):
        for occurrence in sorted(analysis.facts[index].occurrences, key=lambda occurrence: occurrence.start):
            named = names.placed(analysis, index, occurrence)
            in_scope = meant.get(named.symbol.name)
            if in_scope and in_scope.key == named.symbol.key and start <= named.start <= end:
                found.setdefault((text.line_of(named.start), named.symbol.name), named)
    return list(found.values())


def _running_items(analysis: Analysis, start: int, end: int, stopped: int) -> list[int]:
    """Picks from this stretch the function that stopped or, at the top level, all that is in no function."""
    here, shown = names.items_in(analysis, stopped, stopped), names.items_in(analysis, start, end)
    if any(names.is_function_item(analysis, index) for index in here):
        return [index for index in shown if index in here]
    return [index for index in shown if not names.is_function_item(analysis, index)]
