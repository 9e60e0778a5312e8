"""Keeps what the editor said of itself, and speaks to it in its own terms."""

from typing import NamedTuple

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Message
from lotus_lang.settings import supported_locale
from lotus_lang.source.text import Text
from lotus_ls.dap.wire import Json, optional, required


class LineAndColumn(NamedTuple):
    """Both count from 0, and the column counts UTF-16 units."""

    line: int
    column: int

    def offset_in(self, text: Text) -> int:
        return text.offset(self.line, self.column, "utf-16")


class DebugClient:
    def __init__(self, locale: str) -> None:
        self.locale = self.own_locale = locale
        self.describe({})

    def describe(self, arguments: Json) -> None:
        """Takes the arguments of `initialize`."""
        self.own_locale = supported_locale(optional(arguments, "locale", str)) or self.own_locale
        self.first_line = int(optional(arguments, "linesStartAt1", bool) is not False)
        self.first_column = int(optional(arguments, "columnsStartAt1", bool) is not False)
        self.wants_uris = arguments.get("pathFormat") == "uri"
        self.shows_types = bool(arguments.get("supportsVariableType"))
        self.has_terminal = bool(arguments.get("supportsRunInTerminalRequest"))

    def say(self, text: Message) -> str:
        return render(text, self.locale)

    def position(self, text: Text, offset: int) -> Json:
        line, column = text.position(offset, "utf-16")
        return {"line": line + self.first_line, "column": column + self.first_column}

    def place(self, arguments: Json) -> LineAndColumn:
        line = required(arguments, "line", int) - self.first_line
        column = (optional(arguments, "column", int) or 0) - self.first_column
        return LineAndColumn(max(0, line), max(0, column))
