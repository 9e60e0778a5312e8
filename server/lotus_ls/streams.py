"""Reads and writes the standard streams."""

import io
import os
import sys
from contextlib import suppress
from typing import TYPE_CHECKING, TextIO

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Message, message
from lotus_ls.statuses import RUNTIME_ERROR, USAGE

if TYPE_CHECKING:
    from lotus_lang.loading import LoadError

_WAKE_SECONDS = 0.2
_MOST_BYTES_AT_ONCE = 65536


def prepare() -> None:
    """No character may stop the output. Where nothing says which encoding is wanted, it is UTF-8."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, mode, encoding="utf-8"))  # noqa: SIM115 (lives until exit)
        elif mode == "w" and isinstance(stream, io.TextIOWrapper):
            is_guess = stream.encoding == "ascii" or (sys.platform == "win32" and not stream.isatty())
            encoding = "utf-8" if is_guess and not os.environ.get("PYTHONIOENCODING") else stream.encoding
            stream.reconfigure(encoding=encoding, errors="replace")


def read_some() -> bytes:
    """Waits for input, and gives what has come. At the end of the input it gives no bytes."""
    if sys.platform != "win32":
        from select import select

        # Python acts on a Ctrl+C that comes just before a wait only when that wait ends.
        with suppress(OSError, ValueError):  # A caller's own stream may have no descriptor.
            while not select([sys.stdin], [], [], _WAKE_SECONDS)[0]:
                pass
    data: bytes = sys.stdin.buffer.read1(_MOST_BYTES_AT_ONCE)  # type: ignore[union-attr]
    return data


def has_input_ready() -> bool:
    """Tells whether a read is sure not to wait."""
    if sys.platform != "win32":
        from select import select

        with suppress(OSError, ValueError):
            return bool(select([sys.stdin], [], [], 0)[0])
    return False


def discard_unwritable_output() -> None:
    """Flushes the output, or drops it if it cannot be written, or Python would complain as it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def wants_colour(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not stream.isatty():
        return False
    # The old Windows console prints escape codes as they are. The newer terminals set one of these.
    return sys.platform != "win32" or "WT_SESSION" in os.environ or "TERM_PROGRAM" in os.environ


def complain(text: Message, locale: str | None) -> None:
    from lotus_lang.diagnostics.terminal import printable
    from lotus_ls.locales import locale_or_system

    print(f"lotus-ls: {printable(render(text, locale_or_system(locale)))}", file=sys.stderr)


def complain_of_loading(error: "LoadError", locale: str | None) -> None:
    complain(message("cli.limit", problem=error.message) if error.is_limit else error.message, locale)


def report_crash(error: Exception, locale: str | None) -> int:
    if isinstance(error, OSError):
        complain(message("cli.system", reason=error.strerror or error), locale)
        return USAGE
    if isinstance(error, MemoryError):
        complain(message("cli.limit", problem=message("limit.no-memory")), locale)
    else:
        complain(message("cli.internal", reason=f"{type(error).__name__}: {error}"), locale)
    return RUNTIME_ERROR
