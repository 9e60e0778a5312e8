import os
import sys
from contextlib import suppress

from lotus_ls.cli.process import start

# `python -m` looks in the current folder first, where a student's file or an unbuilt clone may hide a module.
with suppress(OSError):
    if not sys.flags.safe_path and sys.path[0] == os.getcwd():
        sys.path.append(sys.path.pop(0))

sys.exit(start())
