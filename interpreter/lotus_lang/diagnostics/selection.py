"""Chooses which of a file's diagnostics to show."""

from collections.abc import Mapping

from lotus_lang import limits
from lotus_lang.diagnostics.model import SEVERITIES, Diagnostic, Severity, message

# A diagnostic, and the offset that its own offsets count from.
Finding = tuple[int, Diagnostic]

# A program with only these errors still has a meaning, so it runs if the settings lower them.
_RUNNABLE = frozenset(
    (
        *("identifier-case", "identifier-character", "identifier-length", "entry-point-position"),
        *("section-order", "division-by-zero", "index-out-of-range"),
    )
)


def select(findings: list[Finding], severities: Mapping[str, Severity | None]) -> list[Diagnostic]:
    """Past the limit, the least severe are left out and one more diagnostic says so."""
    levels: dict[Severity, list[Finding]] = {severity: [] for severity in SEVERITIES}
    for finding in findings:
        if severity := severities.get(finding[1].code, finding[1].severity):
            levels[severity].append(finding)
    shown: list[Diagnostic] = []
    note = None
    for severity, level in levels.items():
        level.sort(key=lambda finding: finding[0] + finding[1].start)
        room = limits.DIAGNOSTICS - len(shown)
        shown += [each.moved(base, severity) for base, each in level[:room]]
        if len(level) > room:
            base, first = level[room]
            text = message("limit.diagnostics", limit=limits.DIAGNOSTICS)
            level_of_note: Severity = "error" if severity == "error" else "information"
            note = Diagnostic("limit-exceeded", base + first.start, base + first.end, text, level_of_note)
            break
    shown.sort(key=lambda each: (each.start, each.end, each.code))
    return [*shown, note] if note else shown


def blockers(findings: list[Finding], severities: Mapping[str, Severity | None]) -> list[Diagnostic]:
    def blocks(each: Diagnostic) -> bool:
        is_meaningless = each.severity == "error" and each.code not in _RUNNABLE
        return is_meaningless or severities.get(each.code, each.severity) == "error"

    errors = [(base, each._replace(severity="error")) for base, each in findings if blocks(each)]
    return select(errors, {})
