"""Makes one error of all those that come from one wrong declaration."""

from collections.abc import Iterable

from lotus_lang.analysis.state import FileState
from lotus_lang.checking.facts import Misdeclared
from lotus_lang.diagnostics.model import Label, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.program.symbols import Namespace


def with_consequences(file: FileState, found: list[Finding], noisy: Iterable[int]) -> list[Finding]:
    """Gives the first error that blames a declaration the others that it explains, as related places."""
    blamed = [(index, blame) for index in noisy for blame in file.facts[index].blames]
    errors = {finding.start: finding for finding in found if finding.diagnostic.code == "type-mismatch"}
    leaders: dict[tuple[int | None, Misdeclared], int] = {}
    # Where each error is, and where the one is that it goes with.
    placed: dict[int, int] = {}
    for index, blame in sorted(blamed, key=lambda pair: (not pair[1].is_cause, pair[0], pair[1].start)):
        start = file.starts[index] + blame.start
        subject = index if blame.subject.key.namespace is Namespace.LOCAL else None, blame.subject
        if start in errors and start not in placed and (blame.is_cause or subject in leaders):
            placed[start] = leaders.setdefault(subject, start)
    labels: dict[int, list[Label]] = {}
    for start, leader in sorted(placed.items()):
        if start != leader:
            base, repeat = errors[start]
            label = Label(repeat.start, repeat.end, message("advice.same-mistake"), repeat.code)
            labels.setdefault(leader, []).append(label.moved(base - errors[leader].base))
    return [
        _with_labels(finding, labels[finding.start])
        if finding.start in labels and finding is errors[finding.start]
        else finding
        for finding in found
    ]


def _with_labels(finding: Finding, labels: list[Label]) -> Finding:
    return Finding(finding.base, finding.diagnostic._replace(related=(*finding.diagnostic.related, *labels)))
