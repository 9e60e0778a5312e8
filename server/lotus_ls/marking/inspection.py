"""Analyses hand-ins in child processes. Each takes one file after another, and is replaced if one ends it."""

import os
import pickle
import sys
from contextlib import suppress
from typing import NamedTuple

from lotus_lang import loading
from lotus_lang.diagnostics.model import message
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.runtime.watchdog import Watchdog
from lotus_lang.settings import from_flags
from lotus_lang.values.faults import Fault
from lotus_ls.marking import processes
from lotus_ls.marking.comments import comments, expectations_in
from lotus_ls.marking.model import Expectations, Failure, Finding, Mark, Options

# A memory limit meant for small programs still leaves room to analyse them.
_LEAST_MEGABYTES = 512


class Inspection(NamedTuple):
    language: str
    dialect: str
    code_page: str
    findings: tuple[Finding, ...]
    commented: Expectations | None


class Inspectors:
    def __init__(self, children: processes.Children, options: Options) -> None:
        self._children = children
        self._options = options
        self._idle: list[processes.Process] = []

    def inspect(self, path: str) -> Inspection | Failure:
        try:
            process = self._idle.pop()
        except IndexError:
            process = self._children.start(["-c", f"import {__name__} as this; this.serve()"])
        assert process.stdin and process.stdout
        seconds = self._options.timeout + processes.GRACE_SECONDS
        answer: Inspection | Failure | None = None
        with (
            processes.killed_after(seconds, process) as was_killed,
            suppress(OSError, EOFError, pickle.UnpicklingError),
        ):
            pickle.dump((path, self._options, seconds + 1), process.stdin)
            process.stdin.flush()
            answer = pickle.load(process.stdout)
        if isinstance(answer, Inspection) and not was_killed.is_set():
            self._idle.append(process)
            return answer
        self._children.end(process)
        if was_killed.is_set():
            return Failure("limit-exceeded", message("marking.slow-check", limit=f"{seconds:g}"))
        return answer or Failure("crash", message("marking.crash", status=process.returncode))

    def close(self) -> None:
        while self._idle:
            self._children.end(self._idle.pop())


def serve() -> None:
    """The child's side. Its own time limit ends it even where the runner was killed."""

    def send(answer: Inspection | Failure) -> None:
        pickle.dump(answer, sys.stdout.buffer)
        sys.stdout.flush()

    def stop(fault: Fault, _: object) -> None:
        try:
            send(Failure("limit-exceeded", message("cli.limit", problem=fault.message)))
        finally:
            os._exit(1)

    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        path, options, seconds = pickle.load(sys.stdin.buffer)
        answer: Inspection | Failure
        with Watchdog(seconds, max(options.max_memory, _LEAST_MEGABYTES), stop):
            try:
                answer = _inspect(path, options)
            except loading.LoadError as error:
                answer = Failure("unreadable", error.message)
            except Exception as error:
                answer = Failure("crash", message("cli.internal", reason=f"{type(error).__name__}: {error}"))
        send(answer)


def _inspect(path: str, options: Options) -> Inspection:
    source = loading.load(path, options.language, from_flags(options.dialect))
    analysis = source.analyse()
    # An error that a setting lowered may stop the run all the same.
    found = analysis.blockers(source.settings.severities)
    found += [each for each in source.diagnostics(analysis) if each.severity != "error"]
    style = TerminalFormat(path, source.text, options.locale)
    findings = tuple(
        Finding(Mark(source.text.line_of(each.start) + 1, each.severity, each.code), style.diagnostic(each))
        for each in found
    )
    language = source.language
    commented = expectations_in(comments(analysis))
    return Inspection(language.id, source.settings.dialect, language.code_page, findings, commented)
