"""Analyses hand-ins in child processes. Each takes one file after another, and is replaced if one ends it."""

import os
import pickle
import sys
from contextlib import suppress
from typing import NamedTuple

from lotus_lang import loading
from lotus_lang.diagnostics.catalogue import worded
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.runtime.watchdog import Watchdog
from lotus_lang.settings import from_flags
from lotus_lang.source.spans import Located
from lotus_lang.source.text import Text
from lotus_lang.values.faults import Fault
from lotus_ls.children import GRACE_SECONDS, Children, Process, killed_after
from lotus_ls.marking.comments import comments, expectations_in
from lotus_ls.marking.model import CaseFailure, Expectations, Mark, Observed, Options
from lotus_ls.statuses import FAILED

# A memory limit meant for small programs still leaves room to analyse them.
_LEAST_MEGABYTES = 512


class Inspection(NamedTuple):
    language: str
    dialect: str
    code_page: str
    findings: tuple[Observed, ...]
    commented: Expectations | None


class _Question(NamedTuple):
    path: str
    options: Options
    # The child's own limit is later than the runner's, which gives the better message.
    own_seconds: float


class Inspectors:
    def __init__(self, children: Children, options: Options) -> None:
        self._children = children
        self._options = options
        self._idle: list[Process] = []

    def inspect(self, path: str) -> Inspection | CaseFailure:
        try:
            process = self._idle.pop()
        except IndexError:
            process = self._children.start(["-c", f"import {__name__} as this; this.serve()"])
        assert process.stdin and process.stdout
        seconds = self._options.timeout + GRACE_SECONDS
        answer: Inspection | CaseFailure | None = None
        with (
            killed_after(seconds, process) as was_killed,
            suppress(OSError, EOFError, pickle.UnpicklingError),
        ):
            pickle.dump(_Question(path, self._options, own_seconds=seconds + 1), process.stdin)
            process.stdin.flush()
            answer = pickle.load(process.stdout)
        if isinstance(answer, Inspection) and not was_killed.is_set():
            self._idle.append(process)
            return answer
        self._children.end(process)
        if was_killed.is_set():
            return CaseFailure("limit-exceeded", message("marking.slow-check", limit=f"{seconds:g}"))
        return answer or CaseFailure("crash", message("marking.crash", status=process.returncode))

    def close(self) -> None:
        while self._idle:
            self._children.end(self._idle.pop())


def serve() -> None:
    """Answers the runner, in the child. A time limit of its own ends it even if the runner was killed."""

    def send(answer: Inspection | CaseFailure) -> None:
        pickle.dump(answer, sys.stdout.buffer)
        sys.stdout.flush()

    def stop(fault: Fault, _: object) -> None:
        try:
            send(CaseFailure("limit-exceeded", message("cli.limit", problem=fault.message)))
        finally:
            os._exit(FAILED)

    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        question: _Question = pickle.load(sys.stdin.buffer)
        answer: Inspection | CaseFailure
        with Watchdog(question.own_seconds, max(question.options.max_memory, _LEAST_MEGABYTES), stop):
            try:
                answer = _inspect(question.path, question.options)
            except loading.LoadError as error:
                answer = CaseFailure("unreadable", error.message)
            except Exception as error:
                answer = CaseFailure(
                    "crash", message("cli.internal", reason=f"{type(error).__name__}: {error}")
                )
        send(answer)


def _inspect(path: str, options: Options) -> Inspection:
    source = loading.load(path, options.language, from_flags(options.dialect))
    analysis = source.analyse()
    # An error that a setting lowered may stop the run all the same.
    found = source.errors(analysis)
    found += [warning for warning in source.diagnostics(analysis) if warning.severity != "error"]
    style = TerminalFormat(path, source.text, worded(options.locale, source.language.wording))
    findings = [_observe(diagnostic, source.text, style.diagnostic(diagnostic)) for diagnostic in found]
    language = source.language
    commented = expectations_in(comments(analysis))
    return Inspection(language.id, source.settings.dialect, language.code_page, tuple(findings), commented)


def _observe(found: Diagnostic, text: Text, printed: str) -> Observed:
    mark, *repeats = (
        Mark(text.line_of(error.start) + 1, error.severity, error.code)
        for error in (found, *found.repetitions())
    )
    edits = found.fixes[0].edits if found.fixes else ()
    places: tuple[Located, ...] = (found, *found.related, *edits) if found.code == "syntax-error" else ()
    lines = (range(text.line_of(place.start), text.line_of(place.end) + 1) for place in places)
    return Observed(mark, printed, tuple(repeats), frozenset(line + 1 for span in lines for line in span))
