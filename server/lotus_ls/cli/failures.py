"""Shows how `lotus-ls run` ended badly."""

import sys

from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.loading import Source
from lotus_lang.runtime.failure import Failure
from lotus_lang.runtime.postmortem.report import details_text
from lotus_ls import streams
from lotus_ls.locales import locale_of
from lotus_ls.run_report import RunReport, write_report


def show_failure(source: Source, failure: Failure, report_path: str | None) -> None:
    """Prints a failure and, if a report was asked for, writes that too."""
    locale = locale_of(source)
    style = TerminalFormat(source.path, source.text, locale, streams.wants_colour(sys.stderr))
    text, details = style.diagnostic(failure.diagnostic), details_text(style, failure)
    sys.stderr.write(text + details)
    sys.stderr.flush()
    if report_path is not None:
        line_of = source.text.line_of
        repeated = [[line_of(start) + 1, line_of(end) + 1] for start, end in failure.repeated]
        line = line_of(failure.diagnostic.start) + 1
        write_report(report_path, RunReport(failure.diagnostic.code, line, text, details, repeated))
