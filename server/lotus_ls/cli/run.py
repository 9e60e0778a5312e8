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
from lotus_lang.runtime.failure import Failure, Overrun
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
    if sys.stderr.isatty() if options.warnings is None else options.warnings:
        from lotus_ls.cli.asides import show_warnings

        show_warnings(source, analysis)
    if errors := source.errors(analysis):
        _show(source, errors)
        return FAILED

    def report(failure: Failure) -> None:
        from lotus_ls.cli.failures import show_failure

        show_failure(source, failure, options.report_to)

    program = compile_program(analysis)
    failure = program if isinstance(program, Failure) else _execute(source, program, options, report)
    if failure is None:
        return DONE
    try:
        sys.stdout.flush()
    finally:
        report(failure)
    return RUNTIME_ERROR


def _execute(
    source: Source, program: Program, options: argparse.Namespace, report: Callable[[Failure], object]
) -> Failure | None:
    is_waiting = has_input_ended = False

    def stop(fault: Fault, frame: FrameType | None) -> None:
        try:
            from lotus_ls.cli.stopping import report_limit

            report_limit(program, fault, frame, is_waiting, report)
        finally:
            os._exit(RUNTIME_ERROR)

    def read() -> bytes:
        nonlocal is_waiting, has_input_ended
        is_waiting = not (has_input_ended or streams.has_input_ready())
        sys.stdout.flush()
        data = streams.read_some()
        is_waiting, has_input_ended = False, not data
        return data

    def note(found: Diagnostic) -> None:
        if shown := source.shown_note(program.analysis, found):
            from lotus_ls.cli.asides import show_note

            show_note(source, shown)

    write = _limited(options.max_output) if options.max_output else sys.stdout.write
    lines = LineReader(read, source.language.code_page)
    console = Console(lines.next_line, write, note)
    try:
        return execute(program, console, watchdog.Watchdog(options.timeout, options.max_memory, stop))
    except KeyboardInterrupt as interrupt:
        from lotus_ls.cli.stopping import report_interrupt

        report_interrupt(program, interrupt, is_waiting, report)
        raise


def _limited(most: int) -> Callable[[str], None]:
    room = most

    def write(text: str) -> None:
        nonlocal room
        sys.stdout.write(text[:room])
        room -= len(text)
        if room < 0:
            raise Overrun(message("limit.output", limit=most))

    return write


def _show(source: Source, found: list[Diagnostic]) -> None:
    """Prints diagnostics after the program's own output."""
    if not found:
        return
    from lotus_lang.diagnostics.terminal import TerminalFormat
    from lotus_ls.locales import locale_of

    locale = locale_of(source)
    style = TerminalFormat(source.path, source.text, locale, streams.wants_colour(sys.stderr))
    text = "\n".join(map(style.diagnostic, found))
    try:
        sys.stdout.flush()
    finally:
        sys.stderr.write(text)
        sys.stderr.flush()
