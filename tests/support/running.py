"""Checks and runs small programs in this process."""

from typing import NamedTuple

from lotus_lang.analysis.document import analyse
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.languages import all_languages
from lotus_lang.runtime.execution import compile_program, execute
from lotus_lang.runtime.failure import Failure
from lotus_lang.values.console import Console
from lotus_lang.values.lines import lines_of


class Outcome(NamedTuple):
    stdout: str
    failure: Failure | None
    notes: list[Diagnostic]


def analysed(language_id, source, dialect="spec"):
    return analyse(all_languages()[language_id], dialect, source.encode())


def problems(language_id, source, dialect="spec"):
    """Each diagnostic as its code and the text that it marks."""
    analysis = analysed(language_id, source, dialect)
    return [
        (problem.code, analysis.text.slice(problem.start, problem.end)) for problem in analysis.diagnostics
    ]


def run(language_id, source, stdin="", dialect="spec"):
    analysis = analysed(language_id, source, dialect)
    assert [render(problem.message) for problem in analysis.blockers({})] == []
    written, notes = [], []
    program = compile_program(analysis)
    console = Console(lines_of(stdin), written.append, notes.append)
    failure = program if isinstance(program, Failure) else execute(program, console)
    return Outcome("".join(written), failure, notes)
