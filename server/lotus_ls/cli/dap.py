"""Carries out `lotus-ls dap`."""

import argparse
import os
import sys
from contextlib import redirect_stdout

from lotus_ls.cli.arguments import flag_settings
from lotus_ls.dap import adapter
from lotus_ls.dap.launch import Defaults
from lotus_ls.dap.wire import Wire
from lotus_ls.locales import locale_or_system
from lotus_ls.statuses import DONE


def run(options: argparse.Namespace) -> int:
    # A stream of its own: Python cannot exit while another thread is reading `sys.stdin`.
    incoming = os.fdopen(os.dup(sys.stdin.fileno()), "rb")
    wire = Wire(incoming, sys.stdout.buffer)
    defaults = Defaults(options.language, flag_settings(options), locale_or_system())
    with redirect_stdout(sys.stderr):
        adapter.serve(wire, defaults)
    return DONE
