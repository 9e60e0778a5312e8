"""Notices that the editor has died."""

import os
import sys
import threading
import time
from collections.abc import Callable

_POLL_SECONDS = 0.5


def watch(process_id: int, on_death: Callable[[], None]) -> None:
    """Calls `on_death` from another thread once the process has ended.

    A process that cannot be seen at all is not watched: the editor may be outside this container.
    """
    if process_id <= 0 or not is_alive(process_id):
        return

    def wait() -> None:
        while is_alive(process_id):
            time.sleep(_POLL_SECONDS)
        on_death()

    threading.Thread(target=wait, daemon=True).start()


if sys.platform == "win32":
    import _winapi

    def is_alive(process_id: int) -> bool:
        # On Windows `os.kill` would end the process.
        try:
            handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, process_id)
        except OSError as error:
            return isinstance(error, PermissionError)
        try:
            return _winapi.WaitForSingleObject(handle, 0) == _winapi.WAIT_TIMEOUT
        finally:
            _winapi.CloseHandle(handle)

else:

    def is_alive(process_id: int) -> bool:
        try:
            os.kill(process_id, 0)
        except (OSError, OverflowError) as error:
            return isinstance(error, PermissionError)
        return True
