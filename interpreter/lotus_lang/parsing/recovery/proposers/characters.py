"""Proposes plain forms for characters that were pasted from a PDF or a word processor."""

import unicodedata
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, Message
from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import code_point, syntax

LOOK_ALIKES = {
    **dict.fromkeys("‐‑‒–—―−", "-"),
    **dict.fromkeys("×∗·⋅", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys("∼˜", "~"),
    **{"≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "≠": "!=", "←": "<-", "ˆ": "^", "\u037e": ";"},
}
_NO_BREAK_SPACES = "\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}"
# These are Unicode's general categories. A surrogate stands for a byte that is not UTF-8.
_SEPARATORS, _INVISIBLE, _SURROGATE = ("Zs", "Zl", "Zp"), ("Cf", "Cc"), "Cs"


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    token = site.token
    if token.kind != "symbol" or (token.text.isascii() and token.text.isprintable()):
        return
    character = token.text[0]
    category, code = unicodedata.category(character), code_point(character)
    if category in _SEPARATORS:
        key = "no-break-space" if character in _NO_BREAK_SPACES else "odd-space"
        yield _all_on_line(site, " ", syntax(key, code=code), syntax("fix-space"))
    elif category in _INVISIBLE:
        yield _all_on_line(site, "", syntax("invisible", code=code), syntax("fix-invisible"))
    else:
        plain = LOOK_ALIKES.get(character) or unicodedata.normalize("NFKC", character)
        if plain.isascii() and not plain.isalnum() and plain.strip():
            said = syntax("look-alike", found=character, code=code, right=plain)
            yield site.replacing(costs.PASTED_CHARACTER, token, plain, said)
        if category != _SURROGATE:
            said = syntax("strange-character", found=character, code=code, language=site.language.title)
            yield site.replacing(costs.STRANGE_CHARACTER, token, "", said)._replace(is_guess=True)


def _all_on_line(site: ErrorSite, text: str, said: Message, title: Message) -> Candidate:
    """Replaces the failing character wherever it is on the rest of the line, with one error for all."""
    token = site.token
    line = site.tokens_from(token.start, site.draft.line_end(token.start))
    alike = [other for other in line if other.text == token.text] or [token]
    edits = tuple(Edit(other.start, other.end, text) for other in alike)
    return Candidate(costs.PASTED_CHARACTER, edits, said, token.span, title=title, settles=True)
