"""One run of a program, in a process of its own."""

import os
import re
import tempfile
from typing import NamedTuple

from lotus_lang.diagnostics.model import message
from lotus_lang.diagnostics.terminal import printable
from lotus_lang.source.text import encode
from lotus_ls.marking import processes
from lotus_ls.marking.inspection import Inspection
from lotus_ls.marking.model import RUNTIME_ERROR, Failure, Finding, Mark, Options

# Remarks on bad input can fill standard error, and the runtime error comes after them.
_STDERR_BYTES = 200_000


class Run(NamedTuple):
    stdout: str
    error: Finding | None


def execute(
    children: processes.Children, options: Options, path: str, program: Inspection, stdin: str
) -> Run | Failure:
    arguments = [
        *("-m", "lotus_ls", "run", f"--language={program.language}", f"--dialect={program.dialect}"),
        *(f"--locale={options.locale}", f"--timeout={options.timeout}"),
        *(f"--max-memory={options.max_memory}", f"--max-output={options.max_output}", "--", path),
    ]
    # The child's own clock starts only after it has checked and compiled the program.
    seconds = 2 * options.timeout + processes.GRACE_SECONDS
    with tempfile.TemporaryFile() as errors:
        process = children.start(arguments, errors)
        try:
            with processes.killed_after(seconds, process) as was_killed:
                stdout = process.communicate(encode(stdin))[0].decode("utf-8", "replace")
        finally:
            children.end(process)
        errors.seek(max(0, errors.seek(0, os.SEEK_END) - _STDERR_BYTES))
        stderr = errors.read().decode("utf-8", "replace")
    if process.returncode == 0:
        return Run(stdout, None)
    if was_killed.is_set():
        return Failure("limit-exceeded", message("limit.time", limit=f"{options.timeout:g}"))
    if process.returncode == 3 and (error := _runtime_error(path, stderr)):
        return Run(stdout, error)
    details = tuple(map(printable, stderr.splitlines()[-10:]))
    return Failure("crash", message("marking.crash", status=process.returncode), details)


def _runtime_error(path: str, stderr: str) -> Finding | None:
    heading = rf"^{re.escape(printable(path))}:([0-9]+):[0-9]+: [^\[\n]+\[([\w-]+)\]: "
    found = list(re.finditer(heading, stderr, re.MULTILINE))
    if not found:
        return None
    last = found[-1]
    return Finding(Mark(int(last[1]), RUNTIME_ERROR, last[2]), stderr[last.start() :])
