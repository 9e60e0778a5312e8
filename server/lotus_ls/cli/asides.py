"""Shows what `run` has to say of a program that it does not stop: its warnings, and its notes."""

import os
import sys

from lotus_lang.analysis.document import Analysis
from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.loading import Source
from lotus_ls import streams
from lotus_ls.locales import locale_of


def show_warnings(source: Source, analysis: Analysis) -> None:
    from lotus_ls.run_warnings import warnings_text  # Late: it loads the lints, which a note does not need.

    locale = locale_of(source)
    _write(warnings_text(source, analysis, locale, streams.wants_colour(sys.stderr)))


def show_note(source: Source, note: Diagnostic) -> None:
    locale = locale_of(source)
    style = TerminalFormat(source.path, source.text, locale, streams.wants_colour(sys.stderr))
    sys.stdout.flush()
    # On a terminal the program may be in the middle of a line.
    gap = "\n" if sys.stderr.isatty() else ""
    _write(gap + style.diagnostic(note) + gap)


def _write(text: str) -> None:
    """The program runs the same even if standard error cannot be written."""
    try:
        sys.stderr.write(text)
        sys.stderr.flush()
    except OSError:
        # Python would fail on the same text again as it exits, and change the exit status.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())
