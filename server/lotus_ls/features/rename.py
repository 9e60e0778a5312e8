"""Renames a symbol and its uses, or says why that would change the program."""

from collections import Counter

from lotus_lang.analysis.document import Analysis, analyse
from lotus_lang.checking.naming import name_problem
from lotus_lang.diagnostics.model import Diagnostic, Edit, Message, apply_edits, message
from lotus_lang.parsing.recovery.vocabulary import vocabulary
from lotus_ls.features import names
from lotus_ls.features.concrete import node_at, span_of, standard_word
from lotus_ls.features.names import Mention


class RenameError(Exception):
    """A rename is refused, for a `reason` that the user is shown."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason.key)
        self.reason = reason


def prepare_rename(analysis: Analysis, offset: int) -> Mention:
    named = names.mention_at(analysis, offset)
    if named is None:
        raise RenameError(_why_not(analysis, offset))
    if names.is_entry_point(analysis, named.symbol):
        raise RenameError(message("editor.rename-entry-point", name=named.symbol.name))
    if named.symbol.name in analysis.parsed.repair.dropped_words:
        raise RenameError(message("editor.rename-unread", name=named.symbol.name))
    return named


def _why_not(analysis: Analysis, offset: int) -> Message:
    for at in (offset, max(0, offset - 1)):
        node = node_at(analysis, at)
        word = "" if node.child_count else analysis.text.slice(*span_of(analysis, node))
        if standard_word(analysis, word) in analysis.rules.reserved:
            return message("editor.rename-built-in", name=word, language=analysis.language.title)
    return message("editor.rename-nothing")


def rename(analysis: Analysis, offset: int, new_name: str) -> list[Edit]:
    named, rules, name = prepare_rename(analysis, offset), analysis.rules, new_name.strip()
    symbol, entry = named.symbol, rules.ENTRY_POINT
    if name == symbol.name:
        return []
    if not name:
        raise RenameError(message("editor.rename-empty"))
    if not (symbol.kind == "function" and entry and name == entry.name):
        problem = name_problem(name, symbol.kind, rules.NAMING, unusable_names(analysis))
        if problem and problem.severity == "error":
            raise RenameError(problem.message)
    is_flat_variable = rules.SCOPING.allows_redeclaring and symbol.kind == "variable"
    if is_flat_variable and names.variable_named(analysis, name):
        raise RenameError(message("editor.rename-taken", name=name))
    edits = [Edit(mention.start, mention.end, name) for mention in names.mentions(analysis, named)]
    _try_out(analysis, edits, name)
    return edits


def unusable_names(analysis: Analysis) -> frozenset[str]:
    """Gives the reserved words, and those that are keywords in another spelling or dialect."""
    return analysis.rules.reserved | vocabulary(analysis.language).reserved


def _try_out(analysis: Analysis, edits: list[Edit], name: str) -> None:
    """Analyses the renamed program, so that every language's scope rules count without being repeated."""
    source = apply_edits(analysis.text.data, edits)
    renamed = analyse(analysis.language, analysis.rules.dialect, source, analysis)
    if new := _new_error(analysis, renamed):
        is_spelling = new.code in ("reserved-word", "syntax-error")
        raise RenameError(message("names.reserved" if is_spelling else "editor.rename-taken", name=name))
    growth = len(name) - (edits[0].end - edits[0].start)
    wanted = {edit.start + count * growth for count, edit in enumerate(edits)}
    first = names.mention_at(renamed, edits[0].start)
    found = {mention.start for mention in names.mentions(renamed, first)} if first else set()
    # A name that stood for nothing may come to stand for this symbol: that is how a slip gets mended.
    captured = (start - growth * sum(renamed_at < start for renamed_at in wanted) for start in found - wanted)
    if wanted - found or any(names.mention_at(analysis, start) for start in captured):
        raise RenameError(message("editor.rename-captures", name=name))


def _new_error(before: Analysis, after: Analysis) -> Diagnostic | None:
    known = Counter(diagnostic.code for diagnostic in before.diagnostics if diagnostic.severity == "error")
    for diagnostic in after.diagnostics:
        if diagnostic.severity == "error":
            known[diagnostic.code] -= 1
            if known[diagnostic.code] < 0:
                return diagnostic
    return None
