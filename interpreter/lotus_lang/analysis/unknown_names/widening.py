"""Moves a declaration that comes too late, or stands in an inner block, to where every use sees it."""

from itertools import chain

from lotus_lang.analysis.unknown_names.explanation import Declared, Inquiry
from lotus_lang.analysis.unknown_names.placing import ahead_of
from lotus_lang.analysis.unknown_names.uses import LOOPS, Part, Unknown, path_to
from lotus_lang.diagnostics.model import Edit, Fix, message
from lotus_lang.source.spans import Located, Span
from lotus_lang.syntax import nodes


def widening(inquiry: Inquiry, unknown: Unknown, found: list[Declared]) -> tuple[Fix, ...]:
    """Offers one declaration for all that were found. Their values stay behind, as assignments."""
    if not _can_widen(inquiry, unknown, found):
        return ()
    file, first, symbol = inquiry.file, unknown.first, found[0].named.symbol
    paths = [path_to(file.items[declared.home].nodes, declared.named) for declared in found]
    if len(found) == 1 and _are_in_other_branches(paths[0], first.path):
        return ()
    value = _restarted_from(paths[0]) if len(found) == 1 else None
    if value:
        # Left in the loop, it would start a total afresh on every pass.
        stripped = [[_removal(inquiry, found[0].base, paths[0][-3])]]
    else:
        stripped = [_undeclaring(inquiry, *pair) for pair in zip(found, paths, strict=True)]
    if not all(stripped):
        return ()
    start = file.text.slice(found[0].base + value.start, found[0].base + value.end) if value else ""
    declaration = inquiry.phrasing.declaration(unknown.name, inquiry.rules.type_name(symbol.type), start)
    declaration += inquiry.rules.language.statement_end
    if symbol.is_global:
        added = inquiry.phrasing.declaring_global(file, first.index, declaration)
    else:
        places: list[Located] = [first.node, unknown.uses[-1].node, found[0].named, found[-1].named]
        stretch = Span(min(place.start for place in places), max(place.end for place in places))
        added = ahead_of(inquiry, first.index, stretch, declaration)
    edits = (added, *chain.from_iterable(stripped))
    title = message("unknown.declare-earlier", name=unknown.name)
    return (Fix(title, edits, is_guess=len(found) > 1 or value is not None),)


def _can_widen(inquiry: Inquiry, unknown: Unknown, found: list[Declared]) -> bool:
    symbol, items = found[0].named.symbol, inquiry.file.items
    is_alike = all(declared.named.symbol.type == symbol.type for declared in found)
    is_simple = symbol.kind == "variable" and symbol.type in inquiry.rules.TYPES.values()
    is_patched = unknown.first.item.is_patched or any(items[declared.home].is_patched for declared in found)
    # A value that comes later would not help a use above it.
    has_value = found[0].label.start < unknown.first.start or unknown.starts_with_value
    if not (is_alike and is_simple and has_value) or is_patched or not inquiry.trials.can_afford(unknown):
        return False
    return inquiry.trials.facts_with(unknown, symbol) is not None


def _are_in_other_branches(one: list[Part], other: list[Part]) -> bool:
    shared = [node for node, twin in zip(one, other, strict=False) if node is twin]
    return bool(shared) and isinstance(shared[-1], nodes.If)


def _restarted_from(path: list[Part]) -> nodes.Literal | None:
    """Finds the literal that a declaration directly inside a loop gives its one variable."""
    match path:
        case [*_, loop, nodes.Block(), nodes.Declaration(declarators=[only]), _, _] if isinstance(
            loop, LOOPS
        ):
            return only.value if isinstance(only.value, nodes.Literal) else None
    return None


def _undeclaring(inquiry: Inquiry, declared: Declared, path: list[Part]) -> list[Edit]:
    """Leaves only the assignment of a declaration's value. There are no edits if that cannot be done."""
    edits = []
    match path:
        case [*_, nodes.CountedLoop(type=nodes.Name(start=start), first=value), _] if value:
            edits = [Edit(start, declared.named.start, "")]
        case [*outer, nodes.Declaration(declarators=[only]) as whole, _, _]:
            if inquiry.rules.SECTIONS or (outer and not isinstance(outer[-1], nodes.Block)):
                return []
            if only.value:
                end = inquiry.rules.language.statement_end
                edits = [Edit(whole.start, only.start, ""), Edit(only.end, whole.end, end)]
            elif not any(isinstance(node, LOOPS) for node in outer):
                return [_removal(inquiry, declared.base, whole)]
    return [edit.moved(declared.base) for edit in edits]


def _removal(inquiry: Inquiry, base: int, statement: Located) -> Edit:
    """Takes the line too, if nothing else is on it."""
    text, start, end = inquiry.file.text, base + statement.start, base + statement.end
    line = text.line_of(start)
    if line and text.line(line).strip() == text.slice(start, end):
        return Edit(text.line_span(line - 1).end, text.line_span(line).end, "")
    return Edit(start, end, "")
