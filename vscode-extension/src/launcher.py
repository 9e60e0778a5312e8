"""The bundle's `__main__.py`: with it, `python FOLDER` is `lotus-ls`."""

import os
import sys

from lotus_ls.cli import main

status = main()
# After a task that fails, VS Code prints its whole command line, which pushes the error out of view.
sys.exit(0 if os.environ.get("LOTUS_LS_TASK") else status)
