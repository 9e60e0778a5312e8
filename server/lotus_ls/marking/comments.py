"""Expectations in a program's comments."""

import re
from collections.abc import Iterable, Iterator

import tree_sitter

from lotus_lang.analysis.document import Analysis
from lotus_lang.diagnostics.model import SEVERITIES
from lotus_ls.marking.model import RUNTIME_ERROR, Expectations, Mark

# One space follows the colon; any more belong to the text.
_LINE = re.compile(r"\s*(expect|input): ?(.*)", re.DOTALL)
# A code with no heading of its own is of the same kind as the one before it.
_CODE = re.compile(rf"\s*(?:expect ({'|'.join((*SEVERITIES, RUNTIME_ERROR))}):\s*)?([\w-]+)\s*(,?)")


def comments(analysis: Analysis) -> Iterator[tuple[int, str]]:
    """Each comment's line, from 1, and its text after the marker."""
    language, parsed, text = analysis.language, analysis.parsed, analysis.text
    cursor = tree_sitter.QueryCursor(tree_sitter.Query(language.grammar, "(comment) @comment"))
    nodes = cursor.captures(parsed.tree.root_node).get("comment", [])
    for start in sorted(parsed.text.source_start(node.start_byte) for node in nodes):
        line = text.line_of(start)
        written = text.slice(start, text.line_span(line)[1])
        # The repair of a syntax error may have made a comment of something else.
        if written.startswith(language.comment):
            yield line + 1, written.removeprefix(language.comment)


def expectations_in(found: Iterable[tuple[int, str]]) -> Expectations | None:
    """None where the comments expect nothing."""
    lines: dict[str, list[str]] = {"expect": [], "input": []}
    marks: list[Mark] = []
    for line, text in found:
        at, kind = 0, None
        while True:
            if given := _LINE.match(text, at):
                lines[given[1]].append(given[2] + "\n")
                break
            code = _CODE.match(text, at)
            if not (code and (kind := code[1] or kind)):
                break
            marks.append(Mark(line, kind, code[2]))
            if not code[3]:
                break
            at = code.end()
    if not marks and not lines["expect"]:
        return None
    return Expectations(
        "".join(lines["input"]),
        "".join(lines["expect"]),
        tuple(each for each in marks if each.kind != RUNTIME_ERROR),
        tuple(each for each in marks if each.kind == RUNTIME_ERROR),
    )
