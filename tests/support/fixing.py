"""What must hold of every message and quick fix, whatever the program."""

import re
from collections import Counter

from lotus_lang.analysis.document import analyse
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import apply_edits
from lotus_ls.features.quick_fixes import fixes_of, quick_fixes
from support.cursors import errors

_PLACEHOLDER = re.compile(r"(?<!\w)_+(?!\w)")
_QUOTED = re.compile(r"`([^`]*)`")
_WORD_OR_NUMBER = re.compile(r"[^\W\d]\w*|\d+")
# Removing the code is the whole point of these fixes.
_REMOVALS = ("unused-variable", "unreachable-code")


def said(diagnostic, locale="en"):
    """The message and its hint, as an editor shows them."""
    return " ".join(render(part, locale) for part in (diagnostic.message, diagnostic.hint) if part)


def after(analysis, fix):
    return analyse(analysis.language, analysis.rules.dialect, apply_edits(analysis.text.data, fix.edits))


def placeholders(analysis):
    """Lists what is said or written that has a run of underscores which the student never wrote."""
    if _PLACEHOLDER.search(_source(analysis)):
        return []
    texts = []
    for found in analysis.diagnostics:
        # These messages are about the character itself.
        if found.code != "identifier-character":
            texts += [said(found), *(render(label.message) for label in found.related)]
        for fix in fixes_of(analysis, found):
            texts += [render(fix.title), *(f"`{edit.text}`" for edit in fix.edits)]
    return [text for text in texts if _PLACEHOLDER.search(" ".join(_QUOTED.findall(text)))]


def proposed(analysis):
    return [fix for found in analysis.diagnostics for fix in fixes_of(analysis, found)]


def offered(analysis):
    """Lists the fixes that pass their trial, as an editor gets them for each diagnostic in turn."""
    return [
        fix
        for found in analysis.diagnostics
        for fix in quick_fixes(analysis, [found], found.start, found.end)
    ]


def harms(analysis, fixes=None):
    """Describes each way in which one of these fixes, or else of all that are proposed, does harm."""
    return [
        f"[{render(fix.title)}] {harm}"
        for fix in (proposed(analysis) if fixes is None else fixes)
        for harm in _harms(analysis, fix, after(analysis, fix))
    ]


def _harms(analysis, fix, mended):
    def alike(version):
        return sum(found.message == fix.diagnostic.message for found in version.diagnostics)

    if alike(mended) >= alike(analysis):
        yield "leaves its diagnostic"
    staying = Counter(found.code for found in errors(analysis) if found != fix.diagnostic)
    if added := Counter(found.code for found in errors(mended)) - staying:
        yield f"adds {[said(found) for found in errors(mended) if found.code in added]}"
    if fix.diagnostic.code not in _REMOVALS and (lost := _lost(analysis, fix, mended)):
        yield f"loses {lost}"


def _lost(analysis, fix, mended):
    """Finds the names and numbers that are gone, though the student was not told that they are wrong."""
    before, now = (Counter(_WORD_OR_NUMBER.findall(_source(version))) for version in (analysis, mended))
    gone, new = before - now, now - before
    found = fix.diagnostic
    blamed = _WORD_OR_NUMBER.findall(f"{analysis.text.slice(found.start, found.end)} {said(found)}")
    names = {use.symbol.name for facts in analysis.facts for use in facts.occurrences}
    # A translated loop may name its counter less often, and have its limit changed by one.
    kept = _WORD_OR_NUMBER.findall(render(fix.title))
    has_new_number = any(word[0].isdigit() for word in new)
    return [
        word
        for word in gone
        if word not in (*blamed, *kept) and (word in names or (word.isdigit() and not has_new_number))
    ]


def mended(analysis, most=10):
    """Takes the first fix of the first error that has one, again and again."""
    for _ in range(most):
        fix = next((fix for found in errors(analysis) for fix in fixes_of(analysis, found)), None)
        if fix is None:
            break
        analysis = after(analysis, fix)
    return analysis


def _source(analysis):
    return analysis.text.data.decode(errors="replace")
