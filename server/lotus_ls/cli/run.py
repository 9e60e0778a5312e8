"""Carries out `lotus-ls run`."""

import argparse
import gc
import os
import sys
from collections.abc import Callable
from types import FrameType

from lotus_lang import loading
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.loading import LoadError, Source
from lotus_lang.runtime import watchdog
from lotus_lang.runtime.compiler import Program
from lotus_lang.runtime.execution import compile_program, execute
from lotus_lang.runtime.failure import Failure, StackEntry, interrupted_at
from lotus_lang.values.console import Console
from lotus_lang.values.faults import Fault
from lotus_lang.values.lines import LineReader
from lotus_ls import streams
from lotus_ls.cli.arguments import flag_settings
from lotus_ls.statuses import DONE, FAILED, RUNTIME_ERROR, USAGE


def run(options: argparse.Namespace) -> int:
    # No value of these languages can form a cycle, so collecting would only cost time.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return _run(options)
    finally:
        if was_collecting:
            gc.enable()


def _run(options: argparse.Namespace) -> int:
    try:
        source = loading.load(options.file, options.language, flag_settings(options), copy=options.source)
        loading.require_dialect(source.language, options.dialect)
    except LoadError as error:
        streams.complain_of_loading(error, options.locale)
        return USAGE
    analysis = source.analyse()
    # A setting that was not understood may be the dialect, so the program might silently misbehave.
    _show(source, list(source.settings.diagnostics))
    if errors := analysis.blockers(source.settings.severities):
        _show(source, errors)
        return FAILED
    report = _failure_reporter(source, options.report_to)
    program = compile_program(analysis)
    failure = program if isinstance(program, Failure) else _execute(source, program, options, report)
    if failure is None:
        return DONE
    report(failure)
    return RUNTIME_ERROR


def _execute(
    source: Source, program: Program, options: argparse.Namespace, report: Callable[[Failure], object]
) -> Failure | None:
    def stop(fault: Fault, frame: FrameType | None) -> None:
        try:
            report(interrupted_at(program, frame, fault))
        finally:
            os._exit(RUNTIME_ERROR)

    def read() -> bytes:
        sys.stdout.flush()
        return streams.read_some()

    write = _limited(options.max_output) if options.max_output else sys.stdout.write
    lines = LineReader(read, source.language.code_page)
    console = Console(lines.next_line, write, lambda remark: streams.complain(remark, source.settings.locale))
    with watchdog.Watchdog(options.timeout, options.max_memory, stop):
        return execute(program, console)


def _limited(most: int) -> Callable[[str], None]:
    room = most

    def write(text: str) -> None:
        nonlocal room
        sys.stdout.write(text[:room])
        room -= len(text)
        if room < 0:
            raise Fault("limit-exceeded", message("limit.output", limit=most))

    return write


def _failure_reporter(source: Source, report_path: str | None) -> Callable[[Failure], object]:
    """Gives a function that shows a failure and, if a report was asked for, writes that too."""

    def show(failure: Failure) -> str:
        return _show(source, [failure.diagnostic], failure.stack)

    if report_path is None:
        return show
    # This is imported before the run, because a program that passes a limit goes on until it is reported.
    from lotus_ls.run_report import RunReport, write_report

    def show_and_write(failure: Failure) -> None:
        line = source.text.line_of(failure.diagnostic.start) + 1
        write_report(report_path, RunReport(failure.diagnostic.code, line, show(failure)))

    return show_and_write


def _show(source: Source, found: list[Diagnostic], stack: tuple[StackEntry, ...] = ()) -> str:
    """Prints diagnostics after the program's own output, and gives what it printed."""
    if not found:
        return ""
    from lotus_lang.diagnostics.terminal import TerminalFormat
    from lotus_ls.locales import locale_or_system

    locale = locale_or_system(source.settings.locale)
    style = TerminalFormat(source.path, source.text, locale, streams.wants_colour(sys.stderr))
    text = "\n".join(map(style.diagnostic, found)) + style.stack(stack)
    try:
        sys.stdout.flush()
    finally:
        sys.stderr.write(text)
        sys.stderr.flush()
    return text
