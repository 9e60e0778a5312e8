"""The order of a file's top-level parts, and its entry point."""

from collections.abc import Iterator

from lotus_lang.analysis.state import FileState
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Label, message
from lotus_lang.diagnostics.selection import Finding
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
            if not file.text.data.startswith(word.encode(), start):
                # A repair supplied this section, and its error says where the declarations belong.
                continue
            if rank in firsts:
                text = message("flow.section-twice", word=word)
                yield Finding(start, Diagnostic("section-order", 0, len(word), text))
            elif later:
                text = message("flow.section-order", word=word, order=", ".join(sections.values()))
                fix = moving(file, start, start + len(item.source), min(later), word)
                yield Finding(0, Diagnostic("section-order", start, start + len(word), text, fixes=(fix,)))
        firsts.setdefault(rank, start)


def moving(file: FileState, start: int, end: int, to: int, name: str) -> Fix:
    moved, gap = file.text.slice(start, end), file.text.line_end() * 2
    insertion = Edit(to, to, moved + gap if to < start else gap + moved)
    return Fix(message("fix.move", name=name), tuple(sorted((Edit(start, end, ""), insertion))))


def move_entry_point(file: FileState, index: int) -> Fix:
    """Moves the function that is the item `index` below the last one."""
    start, function = file.starts[index], file.items[index].nodes[0]
    assert isinstance(function, nodes.Function)
    last_start, last = next(_functions(file))
    return moving(file, start, start + function.end, last_start + last.end, function.name.text)


def entry_point_problems(file: FileState, excused: set[str]) -> Iterator[Finding]:
    """`excused` has the names that some mistake probably meant, and may gain one."""
    entry = file.rules.ENTRY_POINT
    if entry is None or entry.name in file.parsed.repair.dropped_words:
        return
    if function_key(entry.name) not in file.environment:
        if entry.is_required or file.results.tallies.uncalled:
            from lotus_lang.analysis.entry_point import missing  # Late: most programs have one.

            if problem := missing(file, entry, excused):
                yield Finding(0, problem)
    elif entry.comes_last:
        functions = _functions(file)
        last_start, last = next(functions)
        if last.name.text != entry.name:
            start, function = next((at, other) for at, other in functions if other.name.text == entry.name)
            after = Label(
                last_start + last.name.start, last_start + last.name.end, message("flow.comes-after")
            )
            fix = move_entry_point(file, file.starts.index(start))
            at = start + function.name.start, start + function.name.end
            text = message("flow.entry-position", name=entry.name)
            yield Finding(0, Diagnostic("entry-point-position", *at, text, related=(after,), fixes=(fix,)))


def _functions(file: FileState) -> Iterator[tuple[int, nodes.Function]]:
    """Yields each function with its start, from the last to the first."""
    for start, item in zip(reversed(file.starts), reversed(file.items), strict=True):
        if item.nodes and isinstance(item.nodes[0], nodes.Function):
            yield start, item.nodes[0]
