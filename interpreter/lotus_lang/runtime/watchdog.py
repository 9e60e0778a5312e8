"""Notices, from another thread, that this process has run too long or grown too large."""

import _signal  # type: ignore[import-not-found]  # Already loaded, unlike `signal`.
import _thread
import faulthandler
import os
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from types import FrameType

from lotus_lang.diagnostics.model import message
from lotus_lang.runtime.compiler import FILE_NAME
from lotus_lang.runtime.failure import Overrun
from lotus_lang.values.faults import Fault

_INTERVAL = 0.05
_GRACE = 10
# How long a program is given to come to a standstill. One that takes longer is waiting for input or output.
_BRAKING_SECONDS = 0.3
# This is only ever simulated. Windows never sends the first, and the second is ignored by default.
_BRAKE = _signal.SIGTERM if sys.platform == "win32" else _signal.SIGURG


class Watchdog:
    """`stop` is given the watched thread's frame, and must end the process.

    Nothing is raised in the program, so this also works while it waits for input. The program is held
    still instead, so that the values which are shown belong to one moment.
    """

    def __init__(
        self, seconds: float | None, megabytes: int, stop: Callable[[Fault, FrameType | None], object]
    ) -> None:
        self._seconds = seconds
        self._megabytes = megabytes
        self._stop = stop
        # Taken once: by whoever stops the program, or when it has ended.
        self._verdict = _thread.allocate_lock()
        self._is_held = False
        self._usual_handler: object = None

    def __enter__(self) -> None:
        with suppress(ValueError):  # Only the main thread may.
            self._usual_handler = _signal.signal(_BRAKE, self._brake)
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
        if self._usual_handler is not None:
            _signal.signal(_BRAKE, self._usual_handler)

    def _watch(self, watched: int, started: float) -> None:
        while not self._verdict.locked():
            time.sleep(_INTERVAL)
            if self._seconds is not None and time.monotonic() - started > self._seconds:
                self._end(self._out_of_time(), watched)
            elif used_megabytes() > self._megabytes:
                self._end(Fault("limit-exceeded", message("limit.memory", limit=self._megabytes)), watched)

    def _set_alarm(self, seconds: float) -> None:
        if self._seconds is not None and sys.platform != "win32":
            with suppress(ValueError):  # Only the main thread may.
                _signal.signal(_signal.SIGALRM, self._on_alarm)
                _signal.setitimer(_signal.ITIMER_REAL, seconds)

    def _out_of_time(self) -> Fault:
        return Overrun(message("limit.time", limit=f"{self._seconds:g}"))

    def _on_alarm(self, _: int, frame: FrameType | None) -> None:
        # The loser of a race waits here, and so does not go back to starving the winner.
        self._verdict.acquire()
        self._stop(self._out_of_time(), frame)

    def _end(self, fault: Fault, watched: int) -> None:
        self._verdict.acquire()
        _thread.interrupt_main(_BRAKE)
        deadline = time.monotonic() + _BRAKING_SECONDS
        while not self._is_held and time.monotonic() < deadline:
            time.sleep(_INTERVAL / 10)
        self._stop(fault, sys._current_frames().get(watched))

    def _brake(self, _: int, frame: FrameType | None) -> None:
        """Holds the program at its next line. Right here it may have a lock, such as that of its output."""
        while frame and frame.f_code.co_filename != FILE_NAME:
            frame = frame.f_back
        if frame and self._verdict.locked():
            frame.f_trace = self._hold
            sys.settrace(self._hold)

    def _hold(self, frame: FrameType, *_: object) -> None:
        if frame.f_code.co_filename == FILE_NAME:
            self._is_held = True
            self._verdict.acquire()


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
