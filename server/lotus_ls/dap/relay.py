"""Runs in the editor's terminal: shows what the program prints, and passes on what is typed."""

import os
import shutil
import sys
import threading
from contextlib import suppress
from multiprocessing import AuthenticationError
from multiprocessing.connection import Client

from lotus_lang.diagnostics.model import message
from lotus_ls import streams
from lotus_ls.dap.terminal import KEY_VARIABLE, THE_END, Link
from lotus_ls.statuses import DONE, FAILED, INTERRUPTED

_CURSOR_TO_TOP = "\x1b[H"


def _pass_on_input(connection: Link) -> None:
    with suppress(OSError):
        while data := streams.read_some():
            connection.send_bytes(data)
        connection.send_bytes(THE_END)


def main(address: str, locale: str) -> int:
    streams.prepare()
    try:
        connection = Client(address, authkey=os.environ.get(KEY_VARIABLE, "none").encode())
    except (AuthenticationError, EOFError, OSError):
        streams.complain(message("debugger.terminal-gone"), locale)
        return FAILED
    if streams.wants_colour(sys.stdout):
        # Scrolls away the long command that the editor typed to start this, and keeps what was above it.
        sys.stdout.write("\n" * shutil.get_terminal_size().lines + _CURSOR_TO_TOP)
        sys.stdout.flush()
    threading.Thread(target=_pass_on_input, args=(connection,), daemon=True).start()
    with suppress(EOFError, OSError):
        while data := connection.recv_bytes():
            sys.stdout.write(data.decode())
            sys.stdout.flush()
    return DONE


if __name__ == "__main__":
    status = INTERRUPTED
    with suppress(KeyboardInterrupt):
        status = main(*sys.argv[1:])
    # The other thread is still reading, which a normal exit would wait for.
    os._exit(status)
