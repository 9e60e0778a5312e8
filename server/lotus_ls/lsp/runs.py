"""Runs programs in child processes, none of which outlives the server."""

import os
import subprocess
import tempfile
import threading
from typing import NamedTuple

from lotus_ls import children
from lotus_ls.statuses import RUNTIME_ERROR

SECONDS = 10
MOST_SECONDS = 600
MEGABYTES = 512
CHARACTERS = 1_000_000
# The child stops itself and says where. This is for one that is too stuck to.
_GRACE_SECONDS = 10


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
    """By the id of the request that asked for each."""

    def __init__(self) -> None:
        self._children: dict[object, subprocess.Popen[bytes] | None] = {}
        self._lock = threading.Lock()

    def expect(self, request: object) -> None:
        """From now on the run can be stopped, even if it is still waiting for a thread."""
        self._children[request] = None

    def stop(self, request: object) -> None:
        with self._lock:
            if child := self._children.pop(request, None):
                child.kill()

    def stop_all(self) -> None:
        for request in list(self._children):
            self.stop(request)

    def run(self, request: object, run: RunRequest) -> RunResult | None:
        """Blocks until the program ends. None if it was stopped before it began."""
        with tempfile.TemporaryDirectory(prefix="lotus-ls-", ignore_cleanup_errors=True) as folder:
            copy = os.path.join(folder, "program.txt")
            with open(copy, "wb") as file:
                file.write(run.source)
            with self._lock:
                if request not in self._children:
                    return None
                child = self._children[request] = _start(run, copy)
            try:
                output, errors = child.communicate(run.stdin, run.seconds + _GRACE_SECONDS)
                status = child.returncode
            except subprocess.TimeoutExpired:
                child.kill()
                output, errors, status = child.communicate()[0], run.overdue.encode(), RUNTIME_ERROR
            finally:
                self.stop(request)
        return RunResult(_text(output), _text(errors), status)


def _start(run: RunRequest, copy: str) -> "subprocess.Popen[bytes]":
    limits = ["--timeout", str(run.seconds), "--max-memory", str(MEGABYTES), "--max-output", str(CHARACTERS)]
    arguments = [*run.options, *limits, "--source", copy, "--", run.name]
    return subprocess.Popen(
        [*children.PYTHON, "-m", "lotus_ls", "run", *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        cwd=os.path.dirname(copy),
        env=children.piped_environment(),
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _text(data: bytes) -> str:
    return data.decode("utf-8", "replace").replace(os.linesep, "\n")
