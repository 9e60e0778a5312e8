"""Turns the fixes of diagnostics into edits that are ready to apply."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.analysis.fix_trials import MOST_TRIALS, does_harm
from lotus_lang.checking.naming import legal_name
from lotus_lang.diagnostics.model import Diagnostic, Edit, Message, message
from lotus_lang.source.text import Text
from lotus_ls.features import names
from lotus_ls.features.names import Mention
from lotus_ls.features.rename import unusable_names


class QuickFix(NamedTuple):
    title: Message
    edits: tuple[Edit, ...]
    diagnostic: Diagnostic
    is_preferred: bool


def quick_fixes(analysis: Analysis, shown: Iterable[Diagnostic], start: int, end: int) -> list[QuickFix]:
    """Lists the harmless fixes for the lines of this stretch. Those of diagnostics that touch it lead."""
    text = analysis.text
    lines_start, _ = text.line_span(text.line_of(start))
    _, lines_end = text.line_span(text.line_of(end))
    near = [
        diagnostic
        for diagnostic in shown
        if diagnostic.fixes and _touches(diagnostic, lines_start, lines_end)
    ]
    near.sort(key=lambda diagnostic: not _touches(diagnostic, start, end))
    proposed = (fix for diagnostic in near for fix in fixes_of(analysis, diagnostic))
    return [
        fix for fix in islice(proposed, MOST_TRIALS) if not does_harm(analysis, fix.diagnostic, fix.edits)
    ]


def _touches(diagnostic: Diagnostic, start: int, end: int) -> bool:
    return diagnostic.start <= end and start <= diagnostic.end


def fixes_of(analysis: Analysis, diagnostic: Diagnostic) -> Iterator[QuickFix]:
    """Yields what the diagnostic proposes, untried."""
    for position, fix in enumerate(diagnostic.fixes):
        title, edits = fix.title, _tidied(analysis.text, fix.edits)
        if fix.rename_to:
            uses = _uses(analysis, diagnostic.start)
            if not uses:
                continue
            name = _free_name(analysis, uses, fix.rename_to)
            title, edits = message("fix.rename", name=name), tuple(Edit(*use.span, name) for use in uses)
        yield QuickFix(title, edits, diagnostic, is_preferred=position == 0 and not fix.is_guess)


def _uses(analysis: Analysis, offset: int) -> list[Mention]:
    named = names.mention_at(analysis, offset)
    if named is None or named.symbol.name in analysis.parsed.repair.dropped_words:
        return []
    if not analysis.rules.SCOPING.allows_redeclaring or named.symbol.kind != "variable":
        return names.mentions(analysis, named)
    # The name is reported once, however many variables take it in turn.
    alike = {
        names.placed(analysis, index, occurrence)
        for index, facts in enumerate(analysis.facts)
        for occurrence in facts.occurrences
        if occurrence.symbol.name == named.symbol.name and occurrence.symbol.kind == "variable"
    }
    return sorted({mention.start: mention for mention in alike}.values())


def _free_name(analysis: Analysis, uses: list[Mention], wanted: str) -> str:
    rules, symbol = analysis.rules, uses[0].symbol
    if symbol.kind == "function" and rules.ENTRY_POINT and wanted == rules.ENTRY_POINT.name:
        return wanted
    taken = {known.name for known in analysis.environment.values()}
    for index in {use.item for use in uses}:
        taken.update(occurrence.symbol.name for occurrence in analysis.facts[index].occurrences)
    return legal_name(wanted, symbol.kind, rules.NAMING, unusable_names(analysis), taken)


def _tidied(text: Text, edits: tuple[Edit, ...]) -> tuple[Edit, ...]:
    """A lone removal that would leave its line blank takes the line with it."""
    if len(edits) != 1 or edits[0].text:
        return edits
    start, end, _ = edits[0]
    first, following = text.line_of(start), text.line_of(end) + 1
    low = text.line_starts[first]
    high = text.line_starts[following] if following < len(text.line_starts) else len(text.data)
    is_alone = not (text.data[low:start].strip() or text.data[end:high].strip())
    return (Edit(low, high, ""),) if is_alone else edits
