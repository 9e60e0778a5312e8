"""Runs a program once, in a process of its own."""

import os
import tempfile
from typing import IO, NamedTuple

from lotus_lang.diagnostics.model import message
from lotus_lang.diagnostics.terminal import printable
from lotus_lang.source.text import encode
from lotus_ls import statuses
from lotus_ls.children import GRACE_SECONDS, Children, RunLimits, run_arguments
from lotus_ls.marking.inspection import Inspection
from lotus_ls.marking.model import CaseFailure, Options
from lotus_ls.run_report import RunReport, read_report

# Remarks on bad input can fill standard error, and whatever tells of a crash comes after them.
_LAST_BYTES = 200_000
_LAST_LINES = 10


class RunOutcome(NamedTuple):
    stdout: str
    error: RunReport | None


def execute(
    children: Children, options: Options, path: str, program: Inspection, stdin: str
) -> RunOutcome | CaseFailure:
    limits = RunLimits(options.timeout, options.max_memory, options.max_output)
    flags = [f"--language={program.language}", f"--dialect={program.dialect}", f"--locale={options.locale}"]
    # The child's own clock starts only after it has checked and compiled the program.
    seconds = 2 * options.timeout + GRACE_SECONDS
    with (
        tempfile.TemporaryDirectory(prefix="lotus-ls-", ignore_cleanup_errors=True) as folder,
        tempfile.TemporaryFile() as errors,
    ):
        report_path = os.path.join(folder, "report.json")
        arguments = run_arguments(path, limits, [*flags, f"--report-to={report_path}"])
        child = children.run(arguments, encode(stdin), seconds, errors)
        stdout = child.stdout.decode("utf-8", "replace")
        if child.status == statuses.DONE:
            return RunOutcome(stdout, None)
        if child.was_overdue:
            return CaseFailure("limit-exceeded", message("limit.time", limit=f"{options.timeout:g}"))
        if child.status == statuses.RUNTIME_ERROR and (report := read_report(report_path)):
            return RunOutcome(stdout, report)
        return CaseFailure("crash", message("marking.crash", status=child.status), _last_lines(errors))


def _last_lines(file: IO[bytes]) -> tuple[str, ...]:
    size = file.seek(0, os.SEEK_END)
    file.seek(max(0, size - _LAST_BYTES))
    lines = file.read().decode("utf-8", "replace").splitlines()
    return tuple(map(printable, lines[-_LAST_LINES:]))
