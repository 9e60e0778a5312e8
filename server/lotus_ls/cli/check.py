"""Carries out `lotus-ls check`."""

import argparse
import json
import sys
from collections import Counter

from lotus_lang.analysis.fix_trials import without_harmful_fixes
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.loading import LoadError, Source
from lotus_ls import streams
from lotus_ls.cli import programs
from lotus_ls.locales import locale_of
from lotus_ls.statuses import DONE, FAILED, USAGE


def run(options: argparse.Namespace) -> int:
    records = []
    severities: Counter[str] = Counter()
    files, has_unreadable = 0, False
    for source in programs.load_all(options):
        if isinstance(source, LoadError):
            streams.complain_of_loading(source, options.locale)
            has_unreadable = True
            continue
        analysis = source.analyse()
        found = source.diagnostics(analysis)
        files += 1
        severities.update(diagnostic.severity for diagnostic in found)
        locale = locale_of(source)
        if options.format == "json":
            records += _records(source, found, locale)
        else:
            style = TerminalFormat(source.path, source.text, locale, streams.wants_colour(sys.stdout))
            shown = without_harmful_fixes(analysis, found)
            sys.stdout.writelines(style.diagnostic(diagnostic) + "\n" for diagnostic in shown)
    if options.format == "json":
        print(json.dumps(records, indent=2))
    elif files:
        summary = message(
            "cli.summary", files=files, errors=severities["error"], warnings=severities["warning"]
        )
        print(render(summary, locale))
    return USAGE if has_unreadable else FAILED if severities["error"] else DONE


def _records(source: Source, found: list[Diagnostic], locale: str) -> list[dict[str, object]]:
    """Scripts count on a record for each use of an unknown name. The later ones point at the first."""
    placed = []
    for diagnostic in found:
        first = _record(source, diagnostic, locale)
        placed.append((diagnostic.start, first))
        same_as = {"same_as": {"line": first["line"], "column": first["column"]}}
        placed += [
            (other.start, _record(source, other, locale) | same_as) for other in diagnostic.repetitions()
        ]
    is_cut_short = bool(found) and found[-1].message.key == "limit.diagnostics"
    # The note that there are more stays last.
    last = [placed.pop()] if is_cut_short else []
    return [record for _, record in [*sorted(placed, key=lambda pair: pair[0]), *last]]


def _record(source: Source, found: Diagnostic, locale: str) -> dict[str, object]:
    line, column = source.text.position(found.start)
    end_line, end_column = source.text.position(found.end)
    return {
        "path": source.path,
        "line": line + 1,
        "column": column + 1,
        "end_line": end_line + 1,
        "end_column": end_column + 1,
        "severity": found.severity,
        "code": found.code,
        "message": " ".join(render(text, locale) for text in (found.message, found.hint) if text),
    }
