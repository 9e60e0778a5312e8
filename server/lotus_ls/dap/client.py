"""What the editor said of itself, and how to speak to it."""

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Message
from lotus_lang.settings import supported_locale
from lotus_lang.source.text import Text
from lotus_ls.dap.wire import Json, optional, required


class Client:
    def __init__(self, locale: str) -> None:
        self.locale = self.own_locale = locale
        self.describe({})

    def describe(self, arguments: Json) -> None:
        """From the arguments of `initialize`."""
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

    def place(self, arguments: Json) -> tuple[int, int]:
        """A line and a column, counted from 0."""
        line = required(arguments, "line", int) - self.first_line
        return max(0, line), max(0, (optional(arguments, "column", int) or 0) - self.first_column)
