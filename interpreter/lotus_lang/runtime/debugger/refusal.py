"""The debugger has one error of its own."""

from lotus_lang.diagnostics.model import Message, message


class Refusal(Exception):
    """What the user asked for cannot be done."""

    def __init__(self, text: Message, hint: Message | None = None) -> None:
        super().__init__(text.key)
        self.message = message("debugger.with-hint", problem=text, hint=hint) if hint else text
