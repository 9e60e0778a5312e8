"""Reads the expectations in a program's comments."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import tree_sitter

from lotus_lang.analysis.document import Analysis
from lotus_lang.diagnostics.model import SEVERITIES
from lotus_ls.marking.model import RUNTIME_ERROR, Expectations, Mark

# One space follows the colon; any more belong to the text.
_LINE = re.compile(r"\s*(?P<heading>expect|input): ?(?P<text>.*)", re.DOTALL)
_KINDS = "|".join((*SEVERITIES, RUNTIME_ERROR))
# A code with no heading of its own is of the same kind as the one before it.
_CODE = re.compile(rf"\s*(?:expect (?P<kind>{_KINDS}):\s*)?(?P<code>[\w-]+)\s*(?P<comma>,?)")


class WrittenComment(NamedTuple):
    # Lines count from 1.
    line: int
    # This is what follows the marker.
    text: str


def comments(analysis: Analysis) -> Iterator[WrittenComment]:
    language, parsed, text = analysis.language, analysis.parsed, analysis.text
    cursor = tree_sitter.QueryCursor(tree_sitter.Query(language.grammar, "(comment) @comment"))
    nodes = cursor.captures(parsed.tree.root_node).get("comment", [])
    for start in sorted(parsed.text.source_start(node.start_byte) for node in nodes):
        line = text.line_of(start)
        _, line_end = text.line_span(line)
        written = text.slice(start, line_end)
        # The repair of a syntax error may have made a comment of something else.
        if written.startswith(language.comment):
            yield WrittenComment(line + 1, written.removeprefix(language.comment))


def expectations_in(found: Iterable[WrittenComment]) -> Expectations | None:
    """Gives None where the comments expect nothing."""
    lines: dict[str, list[str]] = {"expect": [], "input": []}
    marks: list[Mark] = []
    for line, text in found:
        at, kind = 0, None
        while True:
            if given := _LINE.match(text, at):
                lines[given["heading"]].append(given["text"] + "\n")
                break
            code = _CODE.match(text, at)
            if not (code and (kind := code["kind"] or kind)):
                break
            marks.append(Mark(line, kind, code["code"]))
            if not code["comma"]:
                break
            at = code.end()
    if not marks and not lines["expect"]:
        return None
    return Expectations(
        "".join(lines["input"]),
        "".join(lines["expect"]),
        tuple(mark for mark in marks if mark.kind != RUNTIME_ERROR),
        tuple(mark for mark in marks if mark.kind == RUNTIME_ERROR),
    )
