"""Makes the messages of syntax errors and the titles of their fixes."""

from lotus_lang.diagnostics.model import Message, message

_LONGEST_QUOTE = 40
# What the student should write is quoted whole up to this length.
LONGEST_ADVICE = 80


def syntax(name: str, /, **arguments: object) -> Message:
    return Message(f"syntax.{name}", tuple(arguments.items()))


def shown(text: str, longest: int = _LONGEST_QUOTE) -> str:
    """Returns source text made fit to quote in a message."""
    text = " ".join(text.encode("utf-8", "replace").decode().split())
    return text if len(text) <= longest else text[: longest - 1] + "…"


def code_point(character: str) -> str:
    return f"U+{ord(character):04X}"


def titled(action: str, text: str) -> Message:
    return message(f"fix.{action}", text=shown(text))
