"""The order of a file's top-level parts, and its entry point."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Label, Severity, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.diagnostics.spelling import closest
from lotus_lang.program.symbols import function_key
from lotus_lang.syntax import nodes

if TYPE_CHECKING:
    from lotus_lang.analysis.document import Analysis
    from lotus_lang.checking.rules import EntryPoint


def section_problems(analysis: Analysis) -> Iterator[Finding]:
    sections = analysis.rules.SECTIONS
    if not sections:
        return
    ranks = {kind: rank for rank, kind in enumerate(sections)}
    # Where the first item of each rank starts. Functions rank after every section.
    firsts: dict[int, int] = {}
    for start, item in zip(analysis.starts, analysis.items, strict=True):
        rank = ranks.get(item.kind, len(ranks))
        if rank < len(ranks):
            word = sections[item.kind]
            later = [at for other, at in firsts.items() if other > rank]
            if rank in firsts:
                text = message("flow.section-twice", word=word)
                yield start, Diagnostic("section-order", 0, len(word), text)
            elif later:
                text = message("flow.section-order", word=word, order=", ".join(sections.values()))
                fix = _move(analysis, start, start + len(item.source), min(later), word)
                yield 0, Diagnostic("section-order", start, start + len(word), text, fixes=(fix,))
        firsts.setdefault(rank, start)


def unreachable_items(analysis: Analysis, endless: int) -> Iterator[Finding]:
    """The first run of top-level statements after the one that never ends."""
    later = zip(analysis.starts[endless + 1 :], analysis.items[endless + 1 :], strict=True)
    for is_function, run in groupby(later, key=lambda pair: pair[1].kind == "function_definition"):
        if not is_function:
            items = list(run)
            end = items[-1][0] + len(items[-1][1].source)
            yield 0, Diagnostic("unreachable-code", items[0][0], end, message("flow.unreachable"), "warning")
            return


def _move(analysis: Analysis, start: int, end: int, to: int, name: str) -> Fix:
    moved, gap = analysis.text.slice(start, end), analysis.text.line_end() * 2
    insertion = Edit(to, to, moved + gap if to < start else gap + moved)
    return Fix(message("fix.move", name=name), tuple(sorted((Edit(start, end, ""), insertion))))


def entry_point_problems(analysis: Analysis) -> Iterator[Finding]:
    entry = analysis.rules.ENTRY_POINT
    if entry is None or entry.name in analysis.parsed.repair.dropped_words:
        return
    if function_key(entry.name) not in analysis.environment:
        yield from _missing(analysis, entry)
    elif entry.comes_last:
        functions = _functions(analysis)
        last_start, last = next(functions)
        if last.name.text != entry.name:
            start, function = next(pair for pair in functions if pair[1].name.text == entry.name)
            after = Label(
                last_start + last.name.start, last_start + last.name.end, message("flow.comes-after")
            )
            fix = _move(analysis, start, start + function.end, last_start + last.end, entry.name)
            at = start + function.name.start, start + function.name.end
            text = message("flow.entry-position", name=entry.name)
            yield 0, Diagnostic("entry-point-position", *at, text, related=(after,), fixes=(fix,))


def _functions(analysis: Analysis) -> Iterator[tuple[int, nodes.Function]]:
    """Last first."""
    for start, item in zip(reversed(analysis.starts), reversed(analysis.items), strict=True):
        if item.nodes and isinstance(item.nodes[0], nodes.Function):
            yield start, item.nodes[0]


def _missing(analysis: Analysis, entry: EntryPoint) -> Iterator[Finding]:
    names = {function.name.text: (start, function.name) for start, function in _functions(analysis)}
    if near := closest(entry.name, names):
        start, name = names[near]
        text = message("flow.entry-misspelt", name=entry.name, written=near)
        fix = Fix(message("fix.rename", name=entry.name), rename_to=entry.name)
        severity: Severity = "error" if entry.is_required else "warning"
        yield start, Diagnostic("missing-entry-point", name.start, name.end, text, severity, fixes=(fix,))
    elif entry.is_required and "" not in names:
        at = analysis.text.line_span(0)
        yield 0, Diagnostic("missing-entry-point", *at, message("flow.entry-missing", name=entry.name))
