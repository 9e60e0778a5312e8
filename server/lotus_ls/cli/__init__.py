"""This is the `lotus-ls` command."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from lotus_ls.statuses import DONE, INTERRUPTED

__all__ = ["main"]


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs the command line, `sys.argv[1:]` by default, and gives its exit status."""
    try:
        return _run(sys.argv[1:] if arguments is None else list(arguments))
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        from lotus_ls import streams

        streams.discard_unwritable_output()
        return DONE


def _run(arguments: list[str]) -> int:
    from lotus_ls import streams
    from lotus_ls.cli import arguments as command_line

    streams.prepare()
    try:
        options = command_line.parse(arguments)
    except SystemExit as stop:
        return int(stop.code or 0)
    try:
        # Each command is a module, so that none pays for another's imports.
        status: int = import_module(f"{__name__}.{options.command}").run(options)
        sys.stdout.flush()
    except BrokenPipeError:
        raise
    except Exception as error:
        if os.environ.get("LOTUS_LS_TRACEBACK"):
            raise
        if isinstance(error, OSError):
            streams.discard_unwritable_output()
        return streams.report_crash(error, options.locale)
    return status
