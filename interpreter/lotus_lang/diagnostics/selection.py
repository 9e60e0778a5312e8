"""Chooses which of a file's diagnostics to show."""

from collections.abc import Mapping
from typing import NamedTuple

from lotus_lang import limits
from lotus_lang.diagnostics.model import SEVERITIES, Diagnostic, Severity, message

# A program with only these errors still has a meaning, so it runs if the settings lower them.
_RUNNABLE = frozenset(
    (
        *("identifier-case", "identifier-character", "identifier-length", "entry-point-position"),
        *("section-order", "division-by-zero", "index-out-of-range"),
    )
)


class Finding(NamedTuple):
    # The offset in the file that the diagnostic's own offsets count from.
    base: int
    diagnostic: Diagnostic

    @property
    def start(self) -> int:
        return self.base + self.diagnostic.start


def select(findings: list[Finding], severities: Mapping[str, Severity | None]) -> list[Diagnostic]:
    """Puts them in order. Past the limit, the least severe are left out, and one more says so."""
    levels: dict[Severity, list[Finding]] = {severity: [] for severity in SEVERITIES}
    for finding in findings:
        if severity := severities.get(finding.diagnostic.code, finding.diagnostic.severity):
            levels[severity].append(finding)
    shown: list[Diagnostic] = []
    note = None
    for severity, level in levels.items():
        level.sort(key=lambda finding: finding.start)
        room = limits.DIAGNOSTICS - len(shown)
        shown += [diagnostic.moved(base, severity) for base, diagnostic in level[:room]]
        if len(level) > room:
            base, first = level[room]
            text = message("limit.diagnostics", limit=limits.DIAGNOSTICS)
            level_of_note: Severity = "error" if severity == "error" else "information"
            note = Diagnostic("limit-exceeded", base + first.start, base + first.end, text, level_of_note)
            break
    shown.sort(key=lambda diagnostic: (diagnostic.start, diagnostic.end, diagnostic.code))
    return [*shown, note] if note else shown


def is_meaningless(found: Diagnostic) -> bool:
    """Tells whether an error leaves the program with nothing to run, whatever the settings say."""
    return found.severity == "error" and found.code not in _RUNNABLE


def blockers(findings: list[Finding], severities: Mapping[str, Severity | None]) -> list[Diagnostic]:
    def blocks(found: Diagnostic) -> bool:
        return is_meaningless(found) or severities.get(found.code, found.severity) == "error"

    errors = [Finding(base, found._replace(severity="error")) for base, found in findings if blocks(found)]
    return select(errors, {})


def without_repeats(findings: list[Finding]) -> list[Finding]:
    """Drops each finding that another has as a related place."""
    covered = {
        (base + label.start, label.repeats): found
        for base, found in findings
        for label in found.related
        if label.repeats
    }
    return [
        finding
        for finding in findings
        if covered.get((finding.start, finding.diagnostic.code), finding.diagnostic) is finding.diagnostic
    ]
