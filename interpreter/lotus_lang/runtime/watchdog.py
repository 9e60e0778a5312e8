"""Notices, from another thread, that this process has run too long or grown too large."""

import _thread
import faulthandler
import os
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from types import FrameType

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.values.faults import Fault

_INTERVAL = 0.05
_GRACE = 10


class Watchdog:
    """`stop` is given the watched thread's frame, and must end the process.

    Nothing is raised in the program, so this also works while it waits for input.
    """

    def __init__(
        self, seconds: float | None, megabytes: int, stop: Callable[[Fault, FrameType | None], object]
    ) -> None:
        self._seconds = seconds
        self._megabytes = megabytes
        self._stop = stop
        # Taken once: by whoever stops the program, or when it has ended.
        self._verdict = _thread.allocate_lock()

    def __enter__(self) -> None:
        _thread.start_new_thread(self._watch, (_thread.get_ident(), time.monotonic()))
        # One long call, such as a pattern match, starves that thread. A signal still gets through.
        self._set_alarm(min((self._seconds or 0) + 10 * _INTERVAL, 1e8))
        if self._seconds is not None:
            # The last resort needs no Python to run: for Windows, or for output that nobody reads.
            self._nowhere = os.open(os.devnull, os.O_WRONLY)
            faulthandler.dump_traceback_later(min(self._seconds + _GRACE, 1e6), file=self._nowhere, exit=True)

    def __exit__(self, *_: object) -> None:
        if self._seconds is not None:
            faulthandler.cancel_dump_traceback_later()
            os.close(self._nowhere)
        self._set_alarm(0)
        self._verdict.acquire()

    def _watch(self, watched: int, started: float) -> None:
        while not self._verdict.locked():
            time.sleep(_INTERVAL)
            if self._seconds is not None and time.monotonic() - started > self._seconds:
                self._out_of_time(sys._current_frames().get(watched))
            elif used_megabytes() > self._megabytes:
                self._end(message("limit.memory", limit=self._megabytes), sys._current_frames().get(watched))

    def _set_alarm(self, seconds: float) -> None:
        if self._seconds is not None and sys.platform != "win32":
            import signal

            with suppress(ValueError):  # Only the main thread may.
                signal.signal(signal.SIGALRM, lambda _, frame: self._out_of_time(frame))
                signal.setitimer(signal.ITIMER_REAL, seconds)

    def _out_of_time(self, frame: FrameType | None) -> None:
        self._end(message("limit.time", limit=f"{self._seconds:g}"), frame)

    def _end(self, text: Message, frame: FrameType | None) -> None:
        # The loser of a race waits here, and so does not go back to starving the winner.
        self._verdict.acquire()
        self._stop(Fault("limit-exceeded", text), frame)


def used_megabytes() -> float:
    if sys.platform == "win32":
        import ctypes

        # PROCESS_MEMORY_COUNTERS: two 32-bit fields, then the peak working set and seven more sizes.
        class Counters(ctypes.Structure):
            _fields_ = (
                ("size", ctypes.c_uint32),
                ("faults", ctypes.c_uint32),
                ("sizes", ctypes.c_size_t * 8),
            )

        counters = Counters(size=ctypes.sizeof(Counters))
        this_process = ctypes.c_void_p(-1)
        ctypes.windll.kernel32.K32GetProcessMemoryInfo(this_process, ctypes.byref(counters), counters.size)
        return float(counters.sizes[0] / 2**20)
    # Linux's `getrusage` would also count the parent's size before `exec`.
    if os.path.exists("/proc/self/statm"):
        with open("/proc/self/statm", "rb") as file:
            return int(file.read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
