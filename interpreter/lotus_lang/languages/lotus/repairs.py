"""Proposes repairs for a `$` in print text that starts no value."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.own_repairs import OwnRepairs
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import syntax


def _lone_dollars(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.nearby:
        if token.text == "$":
            escaped = site.replacing(costs.ESCAPED_INTERPOLATION_MARK, token, "\\$", syntax("lone-dollar"))
            yield escaped
            empty_value = (Edit(token.end, token.end, "_$"),)
            yield escaped._replace(cost=costs.EMPTY_INTERPOLATION, edits=empty_value, fix=escaped.edits)


REPAIRS = OwnRepairs(_lone_dollars)
