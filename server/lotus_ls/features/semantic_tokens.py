"""Says what each name is, so that an editor can colour it by meaning.

Keywords, literals and comments are left to the editor's grammar, which needs no analysis for them.
"""

from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.program.symbols import Occurrence

# The other kinds of symbol have the same name as their type of token.
_TYPES = {"constant": "variable", "field": "property"}


class SemanticToken(NamedTuple):
    """Types and modifiers have their standard LSP names."""

    start: int
    end: int
    type: str
    modifiers: tuple[str, ...] = ()


def item_tokens(analysis: Analysis, index: int) -> list[SemanticToken]:
    """Lists them in order. Offsets count from the item's start, so they last as long as its facts."""
    facts = analysis.facts[index]
    found = {occurrence.start: _name(analysis, occurrence) for occurrence in facts.occurrences}
    for site in facts.calls:
        if site.function is None:
            name = site.call.function
            found[name.start] = SemanticToken(name.start, name.end, "function", ("defaultLibrary",))
    return sorted(token for token in found.values() if token.start < token.end)


def _name(analysis: Analysis, occurrence: Occurrence) -> SemanticToken:
    start, end, symbol, role = occurrence
    is_result = symbol.kind == "function" and role in ("read", "write")
    kind = "variable" if is_result and analysis.rules.HAS_RESULT_VARIABLE else symbol.kind
    modifiers = {
        "declaration": role == "declaration",
        "modification": role == "write",
        "readonly": kind == "constant",
        "static": symbol.kind == "variable" and symbol.is_global and analysis.rules.SCOPING.has_locals,
    }
    return SemanticToken(
        start, end, _TYPES.get(kind, kind), tuple(name for name, has in modifiers.items() if has)
    )
