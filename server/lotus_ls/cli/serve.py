"""`lotus-ls --stdio`."""

import argparse
import gc
import os
import sys
from typing import BinaryIO

from lotus_lang.settings import from_flags


def run(options: argparse.Namespace) -> int:
    reader, writer = _take_standard_streams()
    # The server chooses when to collect, and importing the protocol's types is much quicker without.
    gc.disable()
    from lotus_ls.lsp.stdio import serve

    flags = from_flags(options.dialect, options.locale)
    return serve(reader, writer, flags, options.language, options.clientProcessId)


def _take_standard_streams() -> tuple[int, BinaryIO]:
    """Keeps them for the protocol. Whatever else is printed, even by C code, goes to standard error."""
    sys.stdout.flush()
    reader, writer = os.dup(0), os.dup(1)
    if sys.platform == "win32":
        import msvcrt

        msvcrt.setmode(reader, os.O_BINARY)
    os.dup2(sys.stderr.fileno(), 1)
    sys.stdout = sys.stderr
    return reader, os.fdopen(writer, "wb")
