"""Puts messages into words.

The entry `area.name` is the key `name` in `messages/<area>/<locale>.toml`. Where the area is a
language's id, the file is `languages/<id>/messages/<locale>.toml`, and the area `<id>:docs` is
`languages/<id>/docs/<locale>.toml`. `{x}` is an argument, `{{` and `}}` are braces, and backticks
enclose code.
"""

import os
from collections.abc import Callable
from functools import cache

from lotus_lang.diagnostics.model import Message

LOCALES = ("en", "pt", "pl")
_PACKAGE = os.path.dirname(os.path.dirname(__file__))

# Turns a stretch of a message, and whether it is code, into output.
Style = Callable[[str, bool], str]


def plain(text: str, is_code: bool) -> str:
    return f"`{text}`" if is_code else text


@cache
def entries(area: str, locale: str) -> dict[str, str]:
    import tomllib  # Late: a program that runs cleanly needs no message.

    language, _, part = area.partition(":")
    for folder in (("languages", language, part or "messages"), ("diagnostics", "messages", area)):
        path = os.path.join(_PACKAGE, *folder, f"{locale}.toml")
        if os.path.exists(path):
            with open(path, "rb") as file:
                return tomllib.load(file)
    return {}


def template(key: str, locale: str = "en") -> str | None:
    area, _, name = key.partition(".")
    return entries(area, locale).get(name) or entries(area, "en").get(name)


def render(message: Message, locale: str = "en", style: Style = plain) -> str:
    """Arguments stay text: a backtick or brace in one is never read as markup."""
    found = template(message.key, locale)
    if found is None:
        raise KeyError(message.key)
    arguments = {
        name: render(value, locale) if isinstance(value, Message) else value
        for name, value in message.arguments
    }
    stretches = enumerate(found.split("`"))
    return "".join(style(text.format_map(arguments), index % 2 == 1) for index, text in stretches if text)
