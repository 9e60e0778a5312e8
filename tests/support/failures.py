"""Makes small programs fail in this process, and writes what is said of them."""

from lotus_lang.diagnostics.model import message
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.runtime.execution import compile_program, execute
from lotus_lang.runtime.failure import Overrun
from lotus_lang.runtime.postmortem.report import failure_text
from lotus_lang.values.console import Console
from lotus_lang.values.lines import lines_of


def failure_of(analysis, stdin="", most_writes=100):
    """A program that prints too often is stopped there, which unlike a timeout is always at one moment."""
    assert analysis.blockers({}) == []
    written = []

    def write(text):
        written.append(text)
        if len(written) == most_writes:
            raise Overrun(message("limit.output", limit=most_writes))

    return execute(compile_program(analysis), Console(lines_of(stdin), write, lambda *_: None))


def listed(values):
    return ", ".join(f"{name} = {text}{' now' * is_changed}" for name, text, is_changed in values)


def as_shown(analysis, failure, locale="en"):
    return failure_text(TerminalFormat("program", analysis.text, locale), failure)
