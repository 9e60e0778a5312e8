"""Carries out `lotus-ls explain`."""

import argparse
import difflib
import re
import shutil
import textwrap
from collections.abc import Iterator

from lotus_lang.codes import CODES
from lotus_lang.diagnostics.catalogue import render, worded
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.explanations import can_give, explanation
from lotus_lang.languages import all_languages
from lotus_ls import streams
from lotus_ls.features.explaining import as_plain_text, page_of
from lotus_ls.locales import locale_or_system
from lotus_ls.statuses import DONE, USAGE

_NARROWEST, _WIDEST = 20, 100
# A shorter piece of a code would be found in too many.
_SHORTEST_PIECE = 3


def run(options: argparse.Namespace) -> int:
    locale = locale_or_system(options.locale)
    if options.language:
        locale = worded(locale, all_languages()[options.language].wording)
    if options.code is None:
        print(*_listing(options.language, locale), sep="\n")
        return DONE
    code = _code_in(options.code)
    if code not in CODES:
        streams.complain(_unknown(code), locale)
        return USAGE
    print(as_plain_text(page_of(code, all_languages().get(options.language)), locale, _wrapped))
    return DONE


def _code_in(typed: str) -> str:
    """Reads a code as it is copied from a diagnostic, `error[type-mismatch]:`, or as it is said."""
    _, _, after_bracket = typed.rpartition("[")
    return re.sub(r"[_ ]", "-", after_bracket.strip("]: ").lower())


def _listing(language_id: str | None, locale: str) -> Iterator[str]:
    width = max(map(len, CODES))
    for code in CODES:
        if language_id is None or can_give(all_languages()[language_id], code):
            yield f"{code:<{width}}  {render(explanation(code).title, locale)}"
    yield "\n" + render(message("explain.listed"), locale)


def _unknown(code: str) -> Message:
    holding = [known for known in CODES if len(code) >= _SHORTEST_PIECE and code in known]
    if nearest := holding or difflib.get_close_matches(code, CODES, n=1):
        return message("explain.nearest", code=code, nearest=nearest[0])
    return message("explain.unknown", code=code)


def _wrapped(paragraph: str) -> str:
    width = max(_NARROWEST, min(_WIDEST, shutil.get_terminal_size((_WIDEST, 0)).columns - 1))
    return textwrap.fill(paragraph, width, break_on_hyphens=False, break_long_words=False)
