"""Reports a run that is stopped from outside: by a limit that the watchdog keeps, or by Ctrl+C."""

import _thread
import os
import sys
from collections.abc import Callable
from types import FrameType

from lotus_lang.diagnostics.model import message
from lotus_lang.runtime.compiler import Program
from lotus_lang.runtime.failure import Failure, Overrun
from lotus_lang.runtime.postmortem.calls import leading_to, unwound_by
from lotus_lang.runtime.postmortem.explaining import Scene
from lotus_lang.values.faults import Fault
from lotus_ls import streams
from lotus_ls.statuses import INTERRUPTED

# How long the program's last output may take to be read, before the report goes ahead without it.
_PATIENCE_SECONDS = 3

Report = Callable[[Failure], object]


def report_limit(
    program: Program, fault: Fault, frame: FrameType | None, is_waiting: bool, report: Report
) -> None:
    scene = Scene(program, leading_to(frame))
    failure = scene.stopped(fault, is_waiting)
    if not isinstance(fault, Overrun):
        # Memory is used up by what a statement makes, even in a loop that would end.
        failure = scene.failed(fault)._replace(repeated=failure.repeated)
    report(failure if _delivers_output() else _with_unread_output(failure))


def report_interrupt(
    program: Program, interrupt: KeyboardInterrupt, is_waiting: bool, report: Report
) -> None:
    scene = Scene(program, unwound_by(interrupt))
    if not scene.calls:
        return
    failure = scene.stopped(Fault("", message("limit.interrupted")), is_waiting)
    is_delivered = _delivers_output()
    if sys.stderr.isatty():
        # The terminal has just shown `^C`.
        print(file=sys.stderr)
    if is_delivered:
        report(failure)
        return
    try:
        report(_with_unread_output(failure))
    finally:
        # Python would wait for the output as it exits.
        os._exit(INTERRUPTED)


def _delivers_output() -> bool:
    """Flushes the program's output, and tells whether that took no more than a while."""
    busy = _thread.allocate_lock()

    def flush() -> None:
        try:
            # Ctrl+C also ends the other commands of a pipeline.
            streams.discard_unwritable_output()
        finally:
            busy.release()

    busy.acquire()
    _thread.start_new_thread(flush, ())
    return busy.acquire(timeout=_PATIENCE_SECONDS)


def _with_unread_output(failure: Failure) -> Failure:
    return failure._replace(diagnostic=failure.diagnostic._replace(hint=message("limit.unread-output")))
