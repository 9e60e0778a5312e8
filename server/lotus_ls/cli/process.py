"""Runs the command line as a process of its own, which may tune the garbage collector as `main` may not."""

import gc

from lotus_ls.cli import main

# More objects than a command's imports make. Rare collections also speed up a debugged program's deep calls.
_YOUNG_OBJECTS = 100_000


def start() -> int:
    # Collecting during the imports, and again on exit, frees nothing and takes a fifth of a short run.
    gc.set_threshold(_YOUNG_OBJECTS)
    try:
        return main()
    finally:
        gc.freeze()
