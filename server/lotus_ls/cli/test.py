"""Carries out `lotus-ls test`."""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import closing

from lotus_lang import loading
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.languages import all_languages, by_extension
from lotus_lang.loading import LoadError
from lotus_ls import streams
from lotus_ls.cli import programs
from lotus_ls.locales import locale_or_system
from lotus_ls.marking import reports
from lotus_ls.marking.cases import is_case_file, shared_cases
from lotus_ls.marking.leftovers import passed_over
from lotus_ls.marking.model import Options
from lotus_ls.marking.runner import mark
from lotus_ls.statuses import DONE, FAILED, USAGE


def run(options: argparse.Namespace) -> int:
    locale = locale_or_system(options.locale)
    try:
        cases = [] if options.cases is None else shared_cases(options.cases)
    except LoadError as error:
        streams.complain(error.message, locale)
        return USAGE
    named = list(_named(options))
    problems = [problem for problem in named if isinstance(problem, Message)]
    for problem in problems:
        streams.complain(problem, locale)
    paths = list(dict.fromkeys(path for path in named if isinstance(path, str)))
    chosen = Options(
        timeout=options.timeout,
        max_memory=options.max_memory,
        max_output=options.max_output,
        jobs=options.jobs,
        language=options.language,
        dialect=options.dialect,
        locale=locale,
    )
    marked = []
    with (
        closing(_Progress(locale)) as progress,
        closing(mark(paths, chosen, cases, progress.show)) as marking,
    ):
        for results in marking:
            marked.append(results)
            if options.format == "text":
                progress.close()
                lines = reports.program_text(results, locale, streams.wants_colour(sys.stdout))
                print(*lines, sep="\n", flush=True)
    if options.format != "text":
        print((reports.as_json if options.format == "json" else reports.as_junit)(marked, locale))
    elif marked:
        print("\n" + reports.summary(marked, locale))
    # Last, so that it is not scrolled away.
    for remark in passed_over(options.paths, paths, has_cases=bool(cases)):
        streams.complain(remark, locale)
    has_failed = any(result.status == "failed" for results in marked for result in results)
    return USAGE if problems else FAILED if has_failed else DONE


def _named(options: argparse.Namespace) -> Iterator[str | Message]:
    """Gives each program's path, or what is wrong with the command line. No program is loaded here."""
    for given in options.paths:
        if os.path.isdir(given):
            found = [path for path in programs.in_folder(given, options.language) if not is_case_file(path)]
            yield from found
            if not found:
                yield message("cli.no-programs", path=given)
        elif not os.path.lexists(given):
            yield message("cli.not-found", path=given)
        else:
            try:
                if language := all_languages().get(options.language) or by_extension(given):
                    loading.require_dialect(language, options.dialect)
                yield given
            except LoadError as error:
                yield error.message


class _Progress:
    """Shows one line, and writes over it. That needs no escape codes, which some consoles lack."""

    def __init__(self, locale: str) -> None:
        self._locale = locale
        self._shown = ""

    def show(self, done: int, total: int) -> None:
        text = render(message("marking.progress", done=done, total=total), self._locale)
        if text != self._shown and sys.stderr.isatty():
            self._shown = text
            print(f"\r{text}", end="", file=sys.stderr, flush=True)

    def close(self) -> None:
        if self._shown:
            print(f"\r{' ' * (len(self._shown) + 2)}\r", end="", file=sys.stderr, flush=True)
            self._shown = ""
