"""Writes YAPL's calls, which have no parentheses, and its declarations, which have no type."""

from collections.abc import Sequence

from lotus_lang.analysis.phrasing import Phrasing
from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.syntax import nodes


class YaplPhrasing(Phrasing):
    @property
    def has_entry_point(self) -> bool:
        """The author's interpreter has none, and the name `start_point` would change a file's dialect."""
        return self.rules.dialect != "original"

    def call(self, name: str, arguments: Sequence[str]) -> str:
        if name in self.rules.BUILTINS:
            return f"{name} {', '.join(arguments)}"
        called = f"exec {name}" if self.rules.dialect == "original" else f"!{name}"
        return f"{called} <- {', '.join(arguments)}" if arguments else called

    def declaration(self, name: str, type_name: str, value: str = "") -> str:
        return f"set {name} <- {value}" if value else f"set {name}"

    def how_to_declare(self, declaration: str) -> Message:
        return message("unknown.declare-with-set", declaration=declaration)

    def declaring_here(self, assignment: nodes.Assignment, type_name: str) -> tuple[Edit, ...]:
        return super().declaring_here(assignment, "set")


PHRASING = YaplPhrasing
