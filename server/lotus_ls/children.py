"""Starts, limits and ends other processes of this same copy of the project."""

import os
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import IO, NamedTuple

Process = subprocess.Popen[bytes]

# With -P, a Python file in a student's folder is never imported.
PYTHON = (sys.executable, "-P")
# A child stops itself at its time limit, and says where. One that is too stuck to is killed this much later.
GRACE_SECONDS = 10.0
_PACKAGES = ("lotus_ls", "lotus_lang", "tree_sitter_grammars", "tree_sitter")


def package_path() -> str:
    """Gives a PYTHONPATH, since a copy that an editor carries is nowhere that a fresh Python would look."""
    homes = (os.path.dirname(os.path.abspath(import_module(name).__path__[0])) for name in _PACKAGES)
    return os.pathsep.join(dict.fromkeys(homes))


class RunLimits(NamedTuple):
    seconds: float
    megabytes: int
    characters: int


def run_arguments(path: str, limits: RunLimits, options: Sequence[str]) -> list[str]:
    """Gives the arguments that make Python carry out `lotus-ls run`."""
    return [
        *("-m", "lotus_ls", "run", *options),
        f"--timeout={limits.seconds}",
        f"--max-memory={limits.megabytes}",
        f"--max-output={limits.characters}",
        *("--", path),
    ]


class EndedChild(NamedTuple):
    status: int
    stdout: bytes
    # This is empty if standard error went to a file.
    stderr: bytes
    was_overdue: bool


class Children:
    """Keeps track of child processes, so that any thread can end them all."""

    def __init__(self, hides_windows: bool = False) -> None:
        self._lock = threading.Lock()
        self._living: set[Process] = set()
        self._is_closed = False
        self._environment = {**os.environ, "PYTHONPATH": package_path(), "PYTHONIOENCODING": "utf-8"}
        # Windows opens a console window for the child of a process that has none.
        self._creation_flags = getattr(subprocess, "CREATE_NO_WINDOW", 0) if hides_windows else 0

    def start(
        self, arguments: list[str], stderr: IO[bytes] | int = subprocess.DEVNULL, folder: str | None = None
    ) -> Process:
        """Starts Python with piped input and output. After `kill_all`, this raises `CancelledError`."""
        with self._lock:
            if self._is_closed:
                raise CancelledError
            process = subprocess.Popen(
                [*PYTHON, *arguments],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=stderr,
                cwd=folder,
                env=self._environment,
                creationflags=self._creation_flags,
            )
            self._living.add(process)
        return process

    def run(
        self,
        arguments: list[str],
        stdin: bytes,
        seconds: float,
        stderr: IO[bytes] | int = subprocess.PIPE,
        folder: str | None = None,
    ) -> EndedChild:
        """Starts Python and waits for it to end, or kills it after `seconds`."""
        process = self.start(arguments, stderr, folder)
        try:
            with killed_after(seconds, process) as was_killed:
                output, errors = process.communicate(stdin)
        finally:
            self.end(process)
        # It may have finished just as its time ran out.
        was_overdue = was_killed.is_set() and process.returncode != 0
        return EndedChild(process.returncode, output, errors or b"", was_overdue)

    def end(self, process: Process) -> None:
        process.kill()
        process.wait()
        for stream in filter(None, (process.stdin, process.stdout, process.stderr)):
            with suppress(OSError):
                stream.close()
        with self._lock:
            self._living.discard(process)

    def kill_all(self) -> None:
        """Kills every child, and lets no more start."""
        with self._lock:
            self._is_closed = True
            for process in self._living:
                process.kill()


@contextmanager
def killed_after(seconds: float, process: Process) -> Iterator[threading.Event]:
    """Kills the process if the block takes too long. The event tells whether it came to that."""
    was_killed = threading.Event()

    def kill() -> None:
        was_killed.set()
        process.kill()

    timer = threading.Timer(min(seconds, threading.TIMEOUT_MAX), kill)
    timer.daemon = True
    timer.start()
    try:
        yield was_killed
    finally:
        timer.cancel()
