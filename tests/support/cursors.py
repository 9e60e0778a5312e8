"""Programs for feature tests: `$0` marks the cursor, and a line of `^^^` marks the text above it."""

import re
from pathlib import Path
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis, analyse
from lotus_lang.languages import all_languages, by_extension
from lotus_lang.settings import resolve
from lotus_lang.source.text import Text
from support.repairs import PROGRAMS, within

_EXAMPLES = Path(__file__).parents[2] / "examples"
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
            spans += [(above + each.start(), above + each.end()) for each in re.finditer(rb"\^+", line)]
            continue
        if b"$0" in line:
            offset = length + line.index(b"$0")
        lines.append(line.replace(b"$0", b""))
        length += len(lines[-1])
    return Marked(analysed(language_id, b"".join(lines)), offset, spans)


def errors(analysis):
    return [each for each in analysis.diagnostics if each.severity == "error"]
