"""Writes Lotus's declarations, which have their type last."""

from lotus_lang.analysis.phrasing import Phrasing
from lotus_lang.diagnostics.model import Edit
from lotus_lang.syntax import nodes


class LotusPhrasing(Phrasing):
    def declaration(self, name: str, type_name: str, value: str = "") -> str:
        return f"let {name} = {value}: {type_name}" if value else f"let {name}: {type_name}"

    def declaring_here(self, assignment: nodes.Assignment, type_name: str) -> tuple[Edit, ...]:
        start, end = assignment.start, assignment.value.end
        return Edit(start, start, "let "), Edit(end, end, f": {type_name}")


PHRASING = LotusPhrasing
