"""Between offsets in a text and the editor's lines and columns."""

from lsprotocol import types

from lotus_lang.diagnostics.model import Edit
from lotus_lang.source.text import Text, Unit


class Positions:
    def __init__(self, text: Text, unit: Unit) -> None:
        self.text = text
        self.unit: Unit = unit

    def offset(self, position: types.Position) -> int:
        return self.text.offset(max(0, position.line), max(0, position.character), self.unit)

    def span(self, stretch: types.Range) -> tuple[int, int]:
        start, end = self.offset(stretch.start), self.offset(stretch.end)
        return min(start, end), max(start, end)

    def position(self, offset: int) -> types.Position:
        return types.Position(*self.text.position(offset, self.unit))

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(self.position(start), self.position(end))

    def edit(self, edit: Edit) -> types.TextEdit:
        return types.TextEdit(self.range(edit.start, edit.end), edit.text)
