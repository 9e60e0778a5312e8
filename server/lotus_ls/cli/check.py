"""`lotus-ls check`."""

import argparse
import json
import sys
from collections import Counter

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.loading import LoadError, Source
from lotus_ls import streams
from lotus_ls.cli import programs
from lotus_ls.locales import locale_or_system
from lotus_ls.statuses import DONE, FAILED, USAGE


def run(options: argparse.Namespace) -> int:
    records = []
    counts: Counter[str] = Counter()
    for _, source in programs.load_all(options):
        if isinstance(source, LoadError):
            streams.complain(programs.complaint(source), options.locale)
            counts["unreadable"] += 1
            continue
        found = source.diagnostics(source.analyse())
        counts.update(["file", *(each.severity for each in found)])
        locale = locale_or_system(source.settings.locale)
        if options.format == "json":
            records += [_record(source, each, locale) for each in found]
        else:
            style = TerminalFormat(source.path, source.text, locale, streams.wants_colour(sys.stdout))
            sys.stdout.writelines(style.diagnostic(each) + "\n" for each in found)
    if options.format == "json":
        print(json.dumps(records, indent=2))
    elif counts["file"]:
        summary = message(
            "cli.summary", files=counts["file"], errors=counts["error"], warnings=counts["warning"]
        )
        print(render(summary, locale))
    return USAGE if counts["unreadable"] else FAILED if counts["error"] else DONE


def _record(source: Source, found: Diagnostic, locale: str) -> dict[str, object]:
    (line, column), (end_line, end_column) = (
        source.text.position(found.start),
        source.text.position(found.end),
    )
    return {
        "path": source.path,
        **{"line": line + 1, "column": column + 1, "end_line": end_line + 1, "end_column": end_column + 1},
        "severity": found.severity,
        "code": found.code,
        "message": " ".join(render(each, locale) for each in (found.message, found.hint) if each),
    }
