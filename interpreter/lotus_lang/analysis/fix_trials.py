"""Tries a quick fix on a copy of the program, so that one which would make things worse is never offered."""

from collections import Counter
from collections.abc import Iterable

from lotus_lang.analysis.document import Analysis, analyse
from lotus_lang.diagnostics.model import Diagnostic, Edit, apply_edits

# A trial costs about as much as a key, and more with each syntax error in the file.
MOST_TRIALS = 10


def does_harm(analysis: Analysis, diagnostic: Diagnostic, edits: Iterable[Edit]) -> bool:
    """Tells whether edits that are meant to mend a diagnostic leave that error, or add another."""
    source = apply_edits(analysis.text.data, edits)
    before = analysis.blockers({})
    after = analyse(analysis.language, analysis.rules.dialect, source, analysis).blockers({})
    if any(error.code == "limit-exceeded" for error in before):
        # Each error that goes makes room for one that was left out.
        return len(after) > len(before)
    alike = [sum(error.message == diagnostic.message for error in errors) for errors in (before, after)]
    if 0 < alike[0] <= alike[1]:
        return True
    mended = diagnostic.code, diagnostic.start, diagnostic.message
    staying = Counter(error.code for error in before if (error.code, error.start, error.message) != mended)
    return bool(Counter(error.code for error in after) - staying)


def without_harmful_fixes(analysis: Analysis, found: list[Diagnostic]) -> list[Diagnostic]:
    """Prepares diagnostics for a report that names their fixes. With many errors, none is tried."""
    if sum(diagnostic.severity == "error" for diagnostic in found) > MOST_TRIALS:
        return found
    return [
        _tried(analysis, diagnostic) if diagnostic.severity == "error" else diagnostic for diagnostic in found
    ]


def _tried(analysis: Analysis, error: Diagnostic) -> Diagnostic:
    # A renaming has no edits until an editor asks for them.
    kept = (fix for fix in error.fixes if fix.rename_to or not does_harm(analysis, error, fix.edits))
    return error._replace(fixes=tuple(kept))
