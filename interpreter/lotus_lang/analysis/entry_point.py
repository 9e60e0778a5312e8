"""Explains a program that has no entry point, and finds the function that was meant to be it."""

from collections.abc import Iterator

from lotus_lang.analysis.phrasing import phrasing_of
from lotus_lang.analysis.state import FileState
from lotus_lang.checking.naming import name_problem
from lotus_lang.checking.rules import EntryPoint
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Label, message
from lotus_lang.diagnostics.spelling import closest, folded
from lotus_lang.program.symbols import function_key
from lotus_lang.program.types import VOID
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes

# What people call the place where a program starts.
_USUAL_NAMES = (
    *("main", "start", "startpoint", "entrypoint", "begin", "run", "program"),
    *("principal", "inicio", "iniciar", "programa", "algoritmo"),
    *("glowna", "glowny", "poczatek"),
)
Placed = tuple[int, nodes.Function]


def missing(file: FileState, entry: EntryPoint, excused: set[str]) -> Diagnostic | None:
    """Gives the diagnostic with offsets in the file. The function that it is about joins `excused`."""
    functions = {function.name.text: (start, function) for start, function in _functions(file)}
    if "" in functions:
        return None
    uncalled = file.results.tallies.uncalled
    idle = {name: placed for name, placed in functions.items() if function_key(name) in uncalled}
    near = _misspelt(entry, idle)
    usual = next((name for name in idle if folded(name) in _USUAL_NAMES), None)
    meant = near or usual or _only_start(file, idle)
    if meant is None or (meant in excused and not near):
        return _absent(file, entry) if entry.is_required else None
    excused.add(meant)
    start, function = idle[meant]
    at = Span(start + function.name.start, start + function.name.end)
    if not phrasing_of(file.rules).has_entry_point:
        return _never_called(file, function, *at)
    is_in_place = not entry.comes_last or meant == next(reversed(functions))
    fixes = _renaming(file, entry, idle[meant], meant not in (near, usual)) if is_in_place else ()
    text = message("flow.entry-misspelt", name=entry.name, written=meant)
    if not entry.is_required:
        hint = message("unknown.never-runs", name=meant)
        return Diagnostic("missing-entry-point", *at, text, "warning", hint, fixes=fixes)
    # What is wrong with the name goes when it is changed.
    is_checked = meant.lower() != entry.name.lower()
    problem = name_problem(meant, "function", file.rules.NAMING, file.rules.not_names) if is_checked else None
    related = (Label(*at, problem.message, problem.code),) if problem else ()
    if near:
        return Diagnostic("missing-entry-point", *at, text, related=related, fixes=fixes)
    # The error stays on the first line, where users' `expect error:` comments have it.
    return _absent(file, entry)._replace(
        hint=message("unknown.rename-to-entry", name=meant, entry=entry.name),
        related=related or (Label(*at, message("names.declared-here", name=meant)),),
        fixes=fixes,
    )


def _absent(file: FileState, entry: EntryPoint) -> Diagnostic:
    text = message("flow.entry-missing", name=entry.name)
    return Diagnostic("missing-entry-point", *file.text.line_span(0), text)


def _functions(file: FileState) -> Iterator[Placed]:
    for start, item, _ in file:
        if item.nodes and isinstance(item.nodes[0], nodes.Function):
            yield start, item.nodes[0]


def _misspelt(entry: EntryPoint, idle: dict[str, Placed]) -> str | None:
    """`min(a, b)` is no slip for `main()`, as it has parameters."""
    names = (
        name
        for name, (_, function) in idle.items()
        if not function.parameters or folded(name) == folded(entry.name)
    )
    return closest(entry.name, names)


def _only_start(file: FileState, idle: dict[str, Placed]) -> str | None:
    """Finds the one function that could start a file in which nothing runs."""
    does_nothing = all(
        isinstance(node, (nodes.Function, nodes.Declaration)) for item in file.items for node in item.nodes
    )
    starts = [name for name, (_, function) in idle.items() if not function.parameters]
    is_named = not file.rules.reserved.intersection(starts)
    return starts[0] if does_nothing and is_named and len(starts) == 1 else None


def _renaming(file: FileState, entry: EntryPoint, placed: Placed, is_guess: bool) -> tuple[Fix, ...]:
    start, function = placed
    index = file.index_at(start)
    if function.parameters or index is None or file.items[index].is_patched:
        return ()
    key, rules = function_key(function.name.text), file.rules
    mentions = (named for named in file.facts[index].occurrences if named.symbol.key == key)
    edits = [Edit(named.start, named.end, entry.name) for named in mentions]
    result = function.result
    if entry.result and result and rules.TYPES.get(result.text) is not entry.result:
        if rules.TYPES.get(result.text) is not VOID:
            return ()
        edits.append(Edit(result.start, result.end, rules.type_name(entry.result)))
    title = message("fix.rename", name=entry.name)
    return (Fix(title, tuple(sorted(edits)), is_guess=is_guess).moved(start),)


def _never_called(file: FileState, function: nodes.Function, start: int, end: int) -> Diagnostic:
    """In a dialect without an entry point, only a call makes a function run."""
    name, text = function.name.text, file.text
    parameters = [parameter.declarators[0].name.text for parameter in function.parameters]
    call = phrasing_of(file.rules).call(name, parameters) + file.language.statement_end
    at, line_end = len(text.data), text.line_end()
    added = call + line_end if text.data.endswith((b"\n", b"\r")) else line_end + call
    fixes = () if parameters else (Fix(message("fix.insert", text=call), (Edit(at, at, added),)),)
    said = message("unknown.no-entry-point", name=name, dialect=file.rules.dialect)
    hint = message("unknown.call-at-end", call=call)
    return Diagnostic("missing-entry-point", start, end, said, "warning", hint, fixes=fixes)
