"""How a language writes the code that advice shows and fixes insert. This one writes as C does."""

from collections.abc import Sequence
from functools import cache

from lotus_lang.analysis.state import FileState
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.source.text import line_break_before
from lotus_lang.syntax import nodes


class Phrasing:
    """A language that differs has a `phrasing` module, which exports its subclass as `PHRASING`."""

    def __init__(self, rules: Rules) -> None:
        self.rules = rules

    @property
    def has_entry_point(self) -> bool:
        """Tells whether a function may be given the entry point's name, to make it run."""
        return True

    def call(self, name: str, arguments: Sequence[str]) -> str:
        return f"{name}({', '.join(arguments)})"

    def declaration(self, name: str, type_name: str, value: str = "") -> str:
        """Writes a declaration, without the end of the statement."""
        return f"{type_name} {name} = {value}" if value else f"{type_name} {name}"

    def how_to_declare(self, declaration: str) -> Message:
        return message("unknown.declare", declaration=declaration)

    def how_to_share(self, name: str) -> Message:
        return message("unknown.share", name=name)

    def how_to_replace_type(self, kind: str, declared: str) -> Message | None:
        """Says what to do without a kind of type. `declared` is the name that was given that type."""
        return None

    def declaring_here(self, assignment: nodes.Assignment, type_name: str) -> tuple[Edit, ...]:
        """Turns an assignment into a declaration, if the language has them among statements."""
        return (Edit(assignment.start, assignment.start, f"{type_name} "),)

    def declaring_local(self, file: FileState, index: int, before: int, declaration: str) -> Edit:
        """Adds a declaration to the item `index`, ahead of the statement that starts at `before`."""
        return Edit(before, before, declaration + gap_before(file.text.data, before))

    def declaring_global(self, file: FileState, index: int, declaration: str) -> Edit:
        """Adds a declaration that the item `index` sees, and every later one."""
        at = _above_comments(file, file.starts[index])
        is_line_start = at == 0 or line_break_before(file.text.data, at)
        gap = (line_break_before(file.text.data, at) or file.text.line_end()) if is_line_start else " "
        return Edit(at, at, declaration + gap)


def gap_before(source: bytes, offset: int) -> str:
    return line_break_before(source, offset) or " "


def _above_comments(file: FileState, offset: int) -> int:
    """Keeps a definition with the comment above it. The first lines stay, as they may hold settings."""
    text = file.text
    line = text.line_of(offset)
    if text.line_starts[line] != offset:
        return offset
    while line and text.line(line - 1).startswith(file.language.comment):
        line -= 1
    return text.line_starts[line] if line else offset


@cache
def phrasing_of(rules: Rules) -> Phrasing:
    own = rules.language.optional_part("phrasing")
    phrasing: Phrasing = (own.PHRASING if own else Phrasing)(rules)
    return phrasing
