"""The order of a file's top-level parts, and its entry point."""

from collections.abc import Iterator

from lotus_lang.analysis.state import FileState
from lotus_lang.checking.rules import EntryPoint
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Label, Severity, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.diagnostics.spelling import closest
from lotus_lang.program.symbols import function_key
from lotus_lang.syntax import nodes


def section_problems(file: FileState) -> Iterator[Finding]:
    sections = file.rules.SECTIONS
    if not sections:
        return
    ranks = {kind: rank for rank, kind in enumerate(sections)}
    # Where the first item of each rank starts. Functions rank after every section.
    firsts: dict[int, int] = {}
    for start, item in zip(file.starts, file.items, strict=True):
        rank = ranks.get(item.kind, len(ranks))
        if rank < len(ranks):
            word = sections[item.kind]
            later = [at for other, at in firsts.items() if other > rank]
            if rank in firsts:
                text = message("flow.section-twice", word=word)
                yield Finding(start, Diagnostic("section-order", 0, len(word), text))
            elif later:
                text = message("flow.section-order", word=word, order=", ".join(sections.values()))
                fix = _move(file, start, start + len(item.source), min(later), word)
                yield Finding(0, Diagnostic("section-order", start, start + len(word), text, fixes=(fix,)))
        firsts.setdefault(rank, start)


def _move(file: FileState, start: int, end: int, to: int, name: str) -> Fix:
    moved, gap = file.text.slice(start, end), file.text.line_end() * 2
    insertion = Edit(to, to, moved + gap if to < start else gap + moved)
    return Fix(message("fix.move", name=name), tuple(sorted((Edit(start, end, ""), insertion))))


def entry_point_problems(file: FileState) -> Iterator[Finding]:
    entry = file.rules.ENTRY_POINT
    if entry is None or entry.name in file.parsed.repair.dropped_words:
        return
    if function_key(entry.name) not in file.environment:
        yield from _missing(file, entry)
    elif entry.comes_last:
        functions = _functions(file)
        last_start, last = next(functions)
        if last.name.text != entry.name:
            start, function = next((at, other) for at, other in functions if other.name.text == entry.name)
            after = Label(
                last_start + last.name.start, last_start + last.name.end, message("flow.comes-after")
            )
            fix = _move(file, start, start + function.end, last_start + last.end, entry.name)
            at = start + function.name.start, start + function.name.end
            text = message("flow.entry-position", name=entry.name)
            yield Finding(0, Diagnostic("entry-point-position", *at, text, related=(after,), fixes=(fix,)))


def _functions(file: FileState) -> Iterator[tuple[int, nodes.Function]]:
    """Yields each function with its start, from the last to the first."""
    for start, item in zip(reversed(file.starts), reversed(file.items), strict=True):
        if item.nodes and isinstance(item.nodes[0], nodes.Function):
            yield start, item.nodes[0]


def _missing(file: FileState, entry: EntryPoint) -> Iterator[Finding]:
    names = {function.name.text: (start, function.name) for start, function in _functions(file)}
    if near := closest(entry.name, names):
        start, name = names[near]
        text = message("flow.entry-misspelt", name=entry.name, written=near)
        fix = Fix(message("fix.rename", name=entry.name), rename_to=entry.name)
        severity: Severity = "error" if entry.is_required else "warning"
        yield Finding(
            start, Diagnostic("missing-entry-point", name.start, name.end, text, severity, fixes=(fix,))
        )
    elif entry.is_required and "" not in names:
        at = file.text.line_span(0)
        yield Finding(
            0, Diagnostic("missing-entry-point", *at, message("flow.entry-missing", name=entry.name))
        )
