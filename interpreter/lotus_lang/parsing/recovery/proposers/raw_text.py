"""Proposes the `;` that ends raw print text. Without it in its place, the text reads on over other code."""

import re
from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import syntax, titled


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    if site.first.text in site.words.habits.raw_text_after:
        yield from _unended(site)
        yield from _ended_inside(site)


def _unended(site: ErrorSite) -> Iterator[Candidate]:
    """Ends each text on the line that has code after it. To end only one would make text of the others."""
    end, closer = site.language.statement_end, site.language.block_close
    keywords = "|".join(site.language.keywords)
    statement = rf"(?:{keywords}) *[(;]|\w+ *{re.escape(site.language.assignment_sign)}[^()]*{end}"
    pattern = rf"\)(?= *(?:{re.escape(closer)}(?P<late>{end})?|{statement}))"
    line = (site.first.end, site.draft.line_end(site.first.end))
    places = list(re.compile(to_bytes(pattern)).finditer(site.data, *line))
    if not places:
        return
    edits = [Edit(place.end(), place.end(), end) for place in places]
    edits += [Edit(*place.span("late"), "") for place in places if place["late"]]
    said, title, span = syntax("missing-semicolon"), titled("insert", end), places[0].span()
    if places[0]["late"]:
        said = message("slips.end-outside-block", close=closer)
        title = message("slips.fix-move-before", text=end, before=closer)
        span = (places[0].start("late") - len(closer), places[0].end("late"))
    yield Candidate(costs.MISSING_END_AFTER_TEXT, tuple(sorted(edits)), said, span, title=title)


def _ended_inside(site: ErrorSite) -> Iterator[Candidate]:
    """Finds `;)`, where the `;` was read as part of the text."""
    end = site.language.statement_end
    for text, closer in pairwise(site.nearby):
        written = text.text.rstrip(" ")
        if text.kind == "text" and written.endswith(end) and closer.text == ")":
            both = closer._replace(start=text.start + len(to_bytes(written.removesuffix(end))))
            said = message("slips.swapped", first=end, second=")", right=f"){end}")
            found = site.replacing(costs.END_INSIDE_TEXT, both, f"){end}", said)
            # After a space it may be a wink.
            yield found._replace(is_fix_a_guess=written.endswith(f" {end}"))
