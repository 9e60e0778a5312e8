"""One folder a language. Each folder's `LANGUAGE` is found here by listing them."""

import os
import re
from functools import cache
from importlib import import_module

from lotus_lang.language import Language


@cache
def all_languages() -> dict[str, Language]:
    folders = sorted(entry.name for entry in os.scandir(os.path.dirname(__file__)) if entry.is_dir())
    return {name: import_module(f"{__name__}.{name}").LANGUAGE for name in folders if name[0] not in "_."}


def by_extension(path: str) -> Language | None:
    extension = os.path.splitext(path)[1].lower()
    return next((each for each in all_languages().values() if extension in each.extensions), None)


def by_content(text: str) -> Language | None:
    """The language whose signs the text shows most, or None where that does not decide."""
    code = re.sub(r'"[^"\r\n]*"|(?:#|--)[^\r\n]*', " ", text[:100_000])
    scores = [
        (sum(1 for sign in language.signs if re.search(sign, code)), language)
        for language in all_languages().values()
    ]
    scores.sort(key=lambda pair: -pair[0])
    return scores[0][1] if scores[0][0] > scores[1][0] else None
