"""The bundle's `__main__.py`: with it, `python FOLDER` is `lotus-ls`."""

import os
import sys

from lotus_ls.cli.process import start

status = start()
# After a task that fails, VS Code prints its whole command line, which pushes the error out of view.
sys.exit(0 if os.environ.get("LOTUS_LS_TASK") else status)
