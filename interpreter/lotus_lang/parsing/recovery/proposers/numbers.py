"""Proposes the plain form of a number such as `3,14`, `.5` or `2.5f`."""

import re
from collections.abc import Iterator

from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import shown, syntax

_WITH_COMMA = re.compile(r"(?P<whole>\d+),(?P<fraction>\d+)\b")
_WITH_POINT = re.compile(r"(?P<whole>\d*)\.(?P<fraction>\d*)(?<=\d)(?:[fF]\b)?|(?P<bare>\d+)\.(?!\w)")
_LONGEST_NUMBER = 60
# The parser may read `3,14` as this many tokens before it fails.
_MOST_TOKENS = 3


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.nearby[-_MOST_TOKENS:]:
        text = site.text(token.start, token.start + _LONGEST_NUMBER)
        if token.kind == "number" and (found := _WITH_COMMA.match(text)):
            key, right = "decimal-comma", f"{found['whole']}.{found['fraction']}"
        elif found := _WITH_POINT.match(text):
            key, right = "number", f"{found['whole'] or found['bare'] or 0}.{found['fraction'] or 0}"
        else:
            continue
        if right != found[0]:
            number = token._replace(end=token.start + len(to_bytes(found[0])))
            said = syntax(key, found=shown(found[0]), right=shown(right))
            yield site.replacing(costs.FOREIGN_NUMBER, number, right, said)
