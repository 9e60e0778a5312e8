"""Chooses the human language of the messages."""

import os
import sys
from typing import TYPE_CHECKING

from lotus_lang.diagnostics.catalogue import worded
from lotus_lang.settings import supported_locale

if TYPE_CHECKING:
    from lotus_lang.loading import Source

# The first of these that is set names the system's locale.
_VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")


def locale_or_system(chosen: str | None = None) -> str:
    """Gives the locale that was chosen, or else the system's, or else English."""
    return chosen or next(filter(None, map(supported_locale, _system_locales())), "en")


def locale_of(source: "Source") -> str:
    """Gives the locale for what is said of a program, in its language's wording."""
    return worded(locale_or_system(source.settings.locale), source.language.wording)


def _system_locales() -> list[str]:
    """Gives the system's names for the locales that its user prefers, best first."""
    names = next(filter(None, map(os.environ.get, _VARIABLES)), None)
    if names is None and sys.platform == "win32":
        import ctypes
        import locale

        names = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage())
    return (names or "").split(":")
