"""Programs for feature tests: `$0` marks the cursor, and a line of `^^^` marks the text above it."""

import re
from pathlib import Path
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis, analyse
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.languages import all_languages, by_extension
from lotus_lang.settings import resolve
from lotus_lang.source.text import Text
from support.repairs import PROGRAMS, within

_EXAMPLES = Path(__file__).parents[2] / "examples"
_TOURS = Path(__file__).parents[1] / "features" / "tours"
# Every valid program at hand, as its language's id and its bytes.
SAMPLES = {
    f"{path.parent.name}/{path.name}": (by_extension(path.name).id, path.read_bytes())
    for path in [*sorted(_EXAMPLES.glob("*/*")), *PROGRAMS]
    if by_extension(path.name)
}


class Marked(NamedTuple):
    analysis: Analysis
    offset: int
    spans: list[tuple[int, int]]


def analysed(language_id, source, previous=None):
    language, text = all_languages()[language_id], Text(source)
    return analyse(language, resolve(language, text, None).dialect, text, previous)


def marked(language_id, code):
    """Statements go in the entry point, unless the code starts with `^`. Carets ignore the `$0`."""
    lines, offset, spans, length = [], 0, [], 0
    for line in within(language_id, code).splitlines(keepends=True):
        if re.fullmatch(rb" *\^[ ^]*\n", line):
            above = length - len(lines[-1])
            spans += [(above + carets.start(), above + carets.end()) for carets in re.finditer(rb"\^+", line)]
            continue
        if b"$0" in line:
            offset = length + line.index(b"$0")
        lines.append(line.replace(b"$0", b""))
        length += len(lines[-1])
    return Marked(analysed(language_id, b"".join(lines)), offset, spans)


def tour(language_id):
    """Analyses a short, correct program with every kind of name that the language has, in every role."""
    (path,) = (path for path in _TOURS.iterdir() if by_extension(path.name).id == language_id)
    analysis = analysed(language_id, path.read_bytes())
    assert errors(analysis) == []
    return analysis


def errors(analysis):
    return [diagnostic for diagnostic in analysis.diagnostics if diagnostic.severity == "error"]


def in_english(paragraph):
    """A catalogue entry becomes its words. The user's own text, or None, stays as it is."""
    return paragraph if paragraph is None or isinstance(paragraph, str) else render(paragraph, "en")


def underlined(analysis, notes):
    """Draws each `(start, end, note)` as carets under the program's line, for a snapshot to read."""
    text = analysis.text
    drawn = [[text.line(line)] for line in range(len(text.line_starts))]
    for start, end, note in notes:
        line, column = text.position(start)
        assert text.line_of(end) == line
        carets = " " * column + "^" * len(text.slice(start, end)) + " "
        drawn[line].append(carets + note.replace("\n", "\n" + " " * len(carets)))
    return "\n".join(row.rstrip() for rows in drawn for row in "\n".join(rows).split("\n")).rstrip()
