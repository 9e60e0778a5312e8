"""The runner's child processes, none of which outlives it."""

import subprocess
import threading
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import IO

from lotus_ls import children

Process = subprocess.Popen[bytes]

# What a child may take beyond its time limit, to start and to stop, before it is killed.
GRACE_SECONDS = 10.0


class Children:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._living: set[Process] = set()
        self._is_closed = False
        self._environment = children.piped_environment()

    def start(self, arguments: list[str], stderr: IO[bytes] | int = subprocess.DEVNULL) -> Process:
        with self._lock:
            if self._is_closed:
                raise CancelledError
            process = subprocess.Popen(
                [*children.PYTHON, *arguments],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=stderr,
                env=self._environment,
            )
            self._living.add(process)
        return process

    def end(self, process: Process) -> None:
        process.kill()
        process.wait()
        for stream in filter(None, (process.stdin, process.stdout)):
            with suppress(OSError):
                stream.close()
        with self._lock:
            self._living.discard(process)

    def kill_all(self) -> None:
        """From any thread. No more can start."""
        with self._lock:
            self._is_closed = True
            for process in self._living:
                process.kill()


@contextmanager
def killed_after(seconds: float, process: Process) -> Iterator[threading.Event]:
    """The event tells whether it came to that."""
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
