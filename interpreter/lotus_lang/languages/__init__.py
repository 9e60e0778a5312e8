"""Each language has a folder here, whose `LANGUAGE` is found by listing them."""

import os
import re
from collections import Counter
from functools import cache
from importlib import import_module

from lotus_lang.language import Language

_SAMPLE_LENGTH = 100_000


@cache
def all_languages() -> dict[str, Language]:
    folders = sorted(entry.name for entry in os.scandir(os.path.dirname(__file__)) if entry.is_dir())
    return {
        name: import_module(f"{__name__}.{name}").LANGUAGE
        for name in folders
        if not name.startswith(("_", "."))
    }


def by_extension(path: str) -> Language | None:
    extension = os.path.splitext(path)[1].lower()
    return next((language for language in all_languages().values() if extension in language.extensions), None)


def by_content(text: str) -> Language | None:
    """Returns the language whose signs the text shows most, or None where that does not decide."""
    code = _prose().sub(" ", text[:_SAMPLE_LENGTH])
    scores = Counter(
        {
            language: sum(1 for sign in language.signs if re.search(sign, code))
            for language in all_languages().values()
        }
    )
    (leader, most), (_, second_most) = scores.most_common(2)
    return leader if most > second_most else None


@cache
def _prose() -> re.Pattern[str]:
    """Matches a string or a comment of any language, since the text's own is not yet known."""
    quotes = {re.escape(language.quotes[0]) for language in all_languages().values()}
    markers = {re.escape(language.comment) for language in all_languages().values()}
    strings = [rf"{quote}[^{quote}\r\n]*{quote}" for quote in sorted(quotes)]
    comments = [rf"{marker}[^\r\n]*" for marker in sorted(markers)]
    return re.compile("|".join(strings + comments))
