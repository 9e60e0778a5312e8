"""Programs with their diagnostics drawn under them, as `^^^ code`."""

import re
import textwrap

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import apply_edits
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.lints import all_lints
from support.running import analysed

LOGIC_CODES = frozenset(code for code, lint in all_lints().items() if isinstance(lint, LogicLint))
_MARKS = re.compile(r"^ *\^+ [a-z-]+( \(\+\d+ lines?\))?\n", re.MULTILINE)


def unmarked(program):
    return _MARKS.sub("", _tidy(program))


def check(language, program, ignoring=()):
    """Asserts that the program has the diagnostics that are drawn, and no other but of the codes `ignoring`.

    Under one that goes on past its first line, the code is followed by `(+2 lines)`. Gives their words.
    """
    analysis = analysed(language, unmarked(program))
    text = analysis.text
    lines = [f"{text.line(number)}\n" for number in range(len(text.line_starts) - 1)]
    diagnostics = [found for found in analysis.diagnostics if found.code not in ignoring]
    for found in diagnostics:
        (first, column), (last, end) = text.position(found.start), text.position(found.end)
        width = (end if last == first else len(text.line(first))) - column
        more = f" (+{last - first} line{'s' * (last - first > 1)})" if last > first else ""
        lines[first] += f"{' ' * column}{'^' * max(width, 1)} {found.code}{more}\n"
    assert "".join(lines) == _tidy(program)
    return [render(found.message) for found in diagnostics]


def fixed(language, program, code):
    """Gives the program after the fix of its one diagnostic with this code, or None if there is no fix."""
    analysis = analysed(language, unmarked(program))
    (found,) = (found for found in analysis.diagnostics if found.code == code)
    return apply_edits(analysis.text.data, found.fixes[0].edits).decode().strip() if found.fixes else None


def _tidy(program):
    return textwrap.dedent(program).strip("\n") + "\n"
