"""The catalogues' areas, and the parts of an entry."""

import re
import string
from pathlib import Path

import lotus_lang
from lotus_lang.diagnostics.catalogue import LOCALES, OVERLAYS
from lotus_lang.lints import all_lints

FULL_LOCALES = [locale for locale in LOCALES if locale not in OVERLAYS]
PACKAGE = Path(lotus_lang.__file__).parent
SHARED_FOLDERS = {path.parent.name: path.parent for path in PACKAGE.glob("diagnostics/messages/*/*.toml")}
FOLDERS = {
    **SHARED_FOLDERS,
    **{path.parts[-3]: path.parent for path in PACKAGE.glob("languages/*/messages/*.toml")},
    **{f"{path.parts[-3]}:docs": path.parent for path in PACKAGE.glob("languages/*/docs/*.toml")},
}
AREAS = sorted([*FOLDERS, *all_lints()])
SHARED_AREAS = sorted([*SHARED_FOLDERS, *all_lints()])


def arguments(text):
    """Stretch by stretch, as `render` reads it."""
    parse = string.Formatter().parse
    return {name for part in text.split("`") for _, name, _, _ in parse(part) if name is not None}


def prose(text):
    """Gives an entry's words, with a `#` for each argument and each piece of code."""
    return re.sub(r"`[^`]*`|\{\w+\}", "#", text)
