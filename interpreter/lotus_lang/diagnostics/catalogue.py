"""Puts messages into words.

The entry `area.name` is the key `name` in `diagnostics/messages/<area>/<locale>.toml`, except in these areas:

- a language's id: `languages/<id>/messages/<locale>.toml`;
- `<id>:docs`: `languages/<id>/docs/<locale>.toml`;
- a lint's code: the table `[<locale>]` of the TOML file beside the lint.

`{x}` is an argument, `{{` and `}}` are braces, and backticks enclose code.

A language with words of its own has a wording, such as `vector`. A locale that ends in `@vector` takes the
key `vector.name` before `name`.
"""

import os
from collections.abc import Callable
from functools import cache
from typing import Any

from lotus_lang.diagnostics.model import Message

LOCALES = ("en", "pt", "pt-PT", "pl")
# An overlay holds only the entries that differ from those of its base.
OVERLAYS = {"pt-PT": "pt"}
_PACKAGE = os.path.dirname(os.path.dirname(__file__))

# Turns a stretch of a message, and whether it is code, into output.
Style = Callable[[str, bool], str]


def plain(text: str, is_code: bool) -> str:
    return f"`{text}`" if is_code else text


def worded(locale: str, wording: str) -> str:
    """Gives the locale in which to speak of a program whose language has that wording."""
    return f"{locale}@{wording}" if wording else locale


@cache
def entries(area: str, locale: str) -> dict[str, str]:
    return {name: text for name, text in _table(area, locale).items() if isinstance(text, str)}


def variants(area: str, locale: str, wording: str) -> dict[str, str]:
    """Gives the entries that a locale words differently for a language with that wording."""
    found: dict[str, str] = _table(area, locale).get(wording, {})
    return found


@cache
def _table(area: str, locale: str) -> dict[str, Any]:
    language, _, part = area.partition(":")
    name = f"{locale}.toml"
    found: dict[str, Any] = (
        _read("languages", language, part or "messages", name)
        or _read("diagnostics", "messages", area, name)
        or lint_words(area).get(locale, {})
    )
    return found


def lint_words(code: str) -> dict[str, Any]:
    """Reads a lint's TOML file, which has a table for each locale, and its `examples`."""
    return _read("lints", f"{code.replace('-', '_')}.toml")


@cache
def _read(*parts: str) -> dict[str, Any]:
    import tomllib  # Late: a program that runs cleanly needs no message.

    path = os.path.join(_PACKAGE, *parts)
    if not os.path.exists(path):
        return {}
    with open(path, "rb") as file:
        return tomllib.load(file)


def template(key: str, locale: str = "en") -> str | None:
    area, _, name = key.partition(".")
    locale, _, wording = locale.partition("@")
    for source in (locale, OVERLAYS.get(locale, locale), "en"):
        if text := variants(area, source, wording).get(name) or entries(area, source).get(name):
            return text
    return None


def render(message: Message, locale: str = "en", style: Style = plain) -> str:
    """Puts a message into words. Arguments stay text: a backtick or brace in one is no markup."""
    found = template(message.key, locale)
    if found is None:
        raise KeyError(message.key)
    arguments = {
        name: render(value, locale) if isinstance(value, Message) else value
        for name, value in message.arguments
    }
    stretches = enumerate(found.split("`"))
    return "".join(style(text.format_map(arguments), index % 2 == 1) for index, text in stretches if text)
