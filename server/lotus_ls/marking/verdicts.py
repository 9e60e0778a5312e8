"""Decides whether what happened is what was expected."""

from collections import Counter
from collections.abc import Iterable, Sequence

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.diagnostics.terminal import printable
from lotus_ls.marking import outputs
from lotus_ls.marking.execution import RunOutcome
from lotus_ls.marking.model import RUNTIME_ERROR, CaseFailure, Expectations, Mark, Observed, Reason
from lotus_ls.run_report import RunReport

_SHOWN_DIAGNOSTICS = 5


def judge_diagnostics(expected: Sequence[Mark], found: Sequence[Observed], locale: str) -> CaseFailure | None:
    """Errors must match, but for what follows from one. Of the rest, only the expected ones matter."""
    wanted = Counter(expected)
    unexpected = []
    for finding in found:
        if wanted[finding.mark]:
            wanted[finding.mark] -= 1
        elif finding.mark.kind == "error":
            unexpected.append(finding)
    wanted -= Counter(mark for finding in found for mark in finding.repeats)
    unclear = {line for finding in found for line in finding.unclear_lines}
    wanted = Counter(mark for mark in wanted.elements() if mark.kind != "error" or mark.line not in unclear)
    missing = [_missing(mark) for mark in wanted.elements()]
    if not unexpected and not missing:
        return None
    heading = message("marking.errors", count=len(unexpected)) if unexpected else missing.pop(0)
    # What is on the line instead is usually the answer.
    lines = {mark.line for mark in wanted.elements()}
    instead = [finding for finding in found if finding.mark.line in lines and finding.mark.kind != "error"]
    texts = [render(absence, locale) for absence in missing[:_SHOWN_DIAGNOSTICS]]
    texts += [finding.text for finding in [*unexpected, *instead][:_SHOWN_DIAGNOSTICS]]
    return CaseFailure("diagnostics", heading, _lines(texts))


def judge_run(expected: Expectations, run: RunOutcome, locale: str) -> CaseFailure | None:
    difference = outputs.compare(expected.stdout, run.stdout, locale)
    error = run.error
    missing = [_missing(mark) for mark in expected.runtime_errors if not (error and _meets(error, mark))]
    details = difference.details if difference else ()
    if error and len(missing) == len(expected.runtime_errors):
        reason: Reason = "limit-exceeded" if error.code == "limit-exceeded" else "runtime-error"
        heading = message("marking.stopped", line=error.line, code=error.code)
        texts = [*(render(absence, locale) for absence in missing), error.text]
        if outputs.is_right_so_far(expected.stdout, run.stdout):
            # The error explains what is missing, and cases that stop alike can be shown as one.
            details = ()
        return CaseFailure(reason, heading, _lines(texts), _lines([error.details]), details)
    return CaseFailure("runtime-error", missing[0], details) if missing else difference


def _meets(error: RunReport, expected: Mark) -> bool:
    stretches = [[error.line, error.line], *error.repeated]
    return error.code == expected.code and any(first <= expected.line <= last for first, last in stretches)


def _missing(mark: Mark) -> Message:
    if mark.kind == RUNTIME_ERROR:
        return message("marking.did-not-stop", line=mark.line, code=mark.code)
    return message("marking.missing", line=mark.line, code=mark.code, severity=message(f"cli.{mark.kind}"))


def _lines(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(printable(line) for text in texts for line in text.splitlines())
