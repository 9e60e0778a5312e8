"""The fixes of diagnostics, as edits that are ready to apply."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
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
    """For the diagnostics on the lines of this stretch, those that touch it first."""
    text = analysis.text
    low, high = text.line_starts[text.line_of(start)], text.line_span(text.line_of(end))[1]
    near = [each for each in shown if each.fixes and each.start <= high and low <= each.end]
    near.sort(key=lambda each: not (each.start <= end and start <= each.end))
    return [fix for each in near for fix in fixes_of(analysis, each)]


def fixes_of(analysis: Analysis, diagnostic: Diagnostic) -> Iterator[QuickFix]:
    for position, fix in enumerate(diagnostic.fixes):
        title, edits = fix.title, _tidied(analysis.text, fix.edits)
        if fix.rename_to:
            uses = _uses(analysis, diagnostic.start)
            if not uses:
                continue
            name = _free_name(analysis, uses, fix.rename_to)
            title, edits = message("fix.rename", name=name), tuple(Edit(*each.span, name) for each in uses)
        yield QuickFix(title, edits, diagnostic, position == 0)


def _uses(analysis: Analysis, offset: int) -> list[Mention]:
    named = names.mention_at(analysis, offset)
    if named is None or named.symbol.name in analysis.parsed.repair.dropped_words:
        return []
    if not analysis.rules.SCOPING.allows_redeclaring or named.symbol.kind != "variable":
        return names.mentions(analysis, named)
    # The name is reported once, however many variables take it in turn.
    alike = {
        names.placed(analysis, index, each)
        for index, facts in enumerate(analysis.facts)
        for each in facts.occurrences
        if each.symbol.name == named.symbol.name and each.symbol.kind == "variable"
    }
    return sorted({each.start: each for each in alike}.values())


def _free_name(analysis: Analysis, uses: list[Mention], wanted: str) -> str:
    rules, symbol = analysis.rules, uses[0].symbol
    if symbol.kind == "function" and rules.ENTRY_POINT and wanted == rules.ENTRY_POINT.name:
        return wanted
    taken = {each.name for each in analysis.environment.values()}
    for index in {each.item for each in uses}:
        taken.update(each.symbol.name for each in analysis.facts[index].occurrences)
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
