"""Chooses and words the warnings that are shown before a program runs."""

from lotus_lang.analysis.document import Analysis
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.lints import all_lints
from lotus_lang.loading import Source

# More would push the first, and the program's prompt, off a small terminal.
_MOST_SHOWN = 5


def warnings_text(source: Source, analysis: Analysis, locale: str, colour: bool = False) -> str:
    """Gives what goes above the program's output, or above its errors. That is empty if there are none."""
    severities = source.settings.severities
    # An error that a setting has lowered may still stop the run, and is shown as an error then.
    errors = {(error.code, error.start) for error in analysis.blockers(severities)}
    found = [
        problem
        for problem in analysis.reported(severities)
        if _is_worth_showing(problem) and (problem.code, problem.start) not in errors
    ]
    if not found:
        return ""
    surest = sorted(found, key=lambda problem: problem.severity != "warning")[:_MOST_SHOWN]
    style = TerminalFormat(source.path, source.text, locale, colour)
    paragraphs = [style.diagnostic(problem) for problem in found if problem in surest]
    if len(found) > _MOST_SHOWN:
        paragraphs.append(render(message("notes.more-warnings"), locale) + "\n")
    ending = "" if errors else render(message("notes.program-starts"), locale) + "\n"
    return "\n".join([*paragraphs, ending])


def _is_worth_showing(problem: Diagnostic) -> bool:
    """A lint's information is a guess at a mistake of logic. Any other is about style."""
    return problem.severity == "warning" or (
        problem.severity == "information" and problem.code in all_lints()
    )
