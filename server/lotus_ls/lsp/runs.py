"""Runs programs in child processes, none of which outlives the server."""

import os
import tempfile
from concurrent.futures import CancelledError
from typing import NamedTuple

from lotus_ls.children import GRACE_SECONDS, Children, RunLimits, run_arguments
from lotus_ls.statuses import RUNTIME_ERROR

SECONDS = 10
MOST_SECONDS = 600
MEGABYTES = 512
CHARACTERS = 1_000_000


class RunRequest(NamedTuple):
    name: str
    source: bytes
    options: list[str]
    stdin: bytes
    seconds: float
    # What to say if the child has to be killed.
    overdue: str


class RunResult(NamedTuple):
    stdout: str
    stderr: str
    exit_code: int


class Runs:
    """Knows each run by an object that stands for the request that asked for it."""

    def __init__(self) -> None:
        self._children: dict[object, Children] = {}

    def expect(self, request: object) -> None:
        """From now on the run can be stopped, even if it is still waiting for a thread."""
        self._children[request] = Children(hides_windows=True)

    def stop(self, request: object) -> None:
        if children := self._children.pop(request, None):
            children.kill_all()

    def stop_all(self) -> None:
        for request in list(self._children):
            self.stop(request)

    def run(self, request: object, run: RunRequest) -> RunResult | None:
        """Blocks until the program ends. Gives None if it was stopped before it began."""
        children = self._children.get(request)
        try:
            return _run_copy(children, run) if children else None
        except CancelledError:
            return None
        finally:
            self.stop(request)


def _run_copy(children: Children, run: RunRequest) -> RunResult:
    """Runs the editor's text, which may not have been saved, under the document's own name."""
    with tempfile.TemporaryDirectory(prefix="lotus-ls-", ignore_cleanup_errors=True) as folder:
        copy = os.path.join(folder, "program.txt")
        with open(copy, "wb") as file:
            file.write(run.source)
        limits = RunLimits(run.seconds, MEGABYTES, CHARACTERS)
        arguments = run_arguments(run.name, limits, [*run.options, f"--source={copy}"])
        child = children.run(arguments, run.stdin, run.seconds + GRACE_SECONDS, folder=folder)
    if child.was_overdue:
        return RunResult(_text(child.stdout), run.overdue, RUNTIME_ERROR)
    return RunResult(_text(child.stdout), _text(child.stderr), child.status)


def _text(data: bytes) -> str:
    return data.decode("utf-8", "replace").replace(os.linesep, "\n")
