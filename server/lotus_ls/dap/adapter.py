"""Starts the adapter's threads: the session's, one that reads the editor, and one that keeps time."""

import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial

from lotus_ls.dap import output
from lotus_ls.dap.launch import Defaults
from lotus_ls.dap.session import DebugSession
from lotus_ls.dap.wire import Json, Wire
from lotus_ls.statuses import DONE

# How long the session gets to end by itself. It may be stuck in one long operation, or in a write.
_GRACE_SECONDS = 2
_FAREWELL_SECONDS = 0.5
# Other threads get a turn of this length, each time that the program has used this much of the processor.
_TURN_SECONDS = 0.001
_SECONDS_BETWEEN_TURNS = 0.1


def serve(wire: Wire, defaults: Defaults) -> None:
    session = DebugSession(wire, defaults)
    _start(partial(_read, wire, session))
    _start(partial(_keep_time, session))
    with _sharing_the_processor():
        session.serve_forever()


def _start(work: partial[None]) -> None:
    threading.Thread(target=work, daemon=True).start()


def _read(wire: Wire, session: DebugSession) -> None:
    with suppress(OSError):
        for incoming in wire:
            session.post(partial(session.receive, incoming))
            if incoming and incoming.get("command") in ("terminate", "disconnect"):
                is_served = threading.Event()
                session.post(is_served.set)
                _start(partial(_insist, wire, session, incoming, is_served))
    session.post(session.close)
    time.sleep(_GRACE_SECONDS)
    _exit(session)


def _insist(wire: Wire, session: DebugSession, request: Json, is_served: threading.Event) -> None:
    if is_served.wait(_GRACE_SECONDS):
        return
    # The editor may not be reading, so the farewell cannot be waited for.
    _start(partial(_say_farewell, wire, request))
    time.sleep(_FAREWELL_SECONDS)
    _exit(session)


def _say_farewell(wire: Wire, request: Json) -> None:
    wire.respond(request, body={})
    wire.event("terminated")


def _exit(session: DebugSession) -> None:
    if terminal := session.channels.terminal:
        terminal.abandon()
    os._exit(DONE)


def _keep_time(session: DebugSession) -> None:
    while True:
        time.sleep(output.INTERVAL)
        session.channels.output.flush()
        if run := session.run:
            run.runner.measure_memory()


@contextmanager
def _sharing_the_processor() -> Iterator[None]:
    """A long pattern match lets no other thread run, but it does call signal handlers.

    Windows has no such timer. There, an editor ends the process when it gets no answer.
    """
    if sys.platform != "win32" and threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGVTALRM, lambda *_: time.sleep(_TURN_SECONDS))
        signal.setitimer(signal.ITIMER_VIRTUAL, _SECONDS_BETWEEN_TURNS, _SECONDS_BETWEEN_TURNS)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    else:
        yield
