"""Proposes repairs for a `$` in print text that starts no value."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.languages.lotus.currency import currency_signs
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import LINE_REACH, to_str
from lotus_lang.parsing.recovery.own_repairs import OwnRepairs
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import raw_text
from lotus_lang.parsing.recovery.wording import syntax

_PRINT = re.compile(rb"\bprint(?:ln)?\s*\(")


def _prices(site: ErrorSite) -> Candidate | None:
    """Escapes at once all the signs of one text that mean money."""
    opening = _PRINT.search(site.data, max(site.first.start, site.failure - LINE_REACH), site.failure)
    text = opening and raw_text(site.words).match(
        site.data, opening.end(), site.draft.line_end(opening.end())
    )
    if not text:
        return None

    def is_value(code: bytes) -> bool:
        return states.after(site.words, b"", f"print(${to_str(code)}$);") is not None

    signs = [text.start() + sign for sign in currency_signs(text[0], is_value)]
    if not signs:
        return None
    edits = tuple(Edit(sign, sign, "\\") for sign in signs)
    said, title = message("foreign.dollar-as-money"), message("foreign.fix-money")
    return Candidate(costs.UNRIVALLED, edits, said, (signs[0], signs[0] + 1), title=title, settles=True)


def _lone_dollars(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.nearby:
        if token.text == "$":
            escaped = site.replacing(costs.ESCAPED_INTERPOLATION_MARK, token, "\\$", syntax("lone-dollar"))
            escaped = escaped._replace(is_fix_a_guess=True)
            yield escaped
            empty_value = (Edit(token.end, token.end, "_$"),)
            yield escaped._replace(cost=costs.EMPTY_INTERPOLATION, edits=empty_value, fix=escaped.edits)


REPAIRS = OwnRepairs(_lone_dollars, _prices)
