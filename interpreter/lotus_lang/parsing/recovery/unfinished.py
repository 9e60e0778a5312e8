"""Statements that stop half-way: several tokens are missing at once."""

from collections.abc import Iterator
from itertools import islice

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.slips import first_type_in, missing, wanted
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

_LONGEST_COMPLETION = 10


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    """At the end of each line of the statement, and at the error if that token ends something."""
    is_cut_short = site.token.text in (*")]$:,", *site.words.boundaries)
    for last in site.statement:
        if site.ends_line(last) or (last is site.previous and is_cut_short):
            state = site.draft.before(last.end)[1]
            hint = wanted(site, states.expected(site.words, state))
            pieces: list[str] = []
            for piece, ends in islice(states.completion(site.words, state), _LONGEST_COMPLETION):
                pieces.append(piece)
                if len(pieces) > 1:
                    found = _completed(site, last, pieces)
                    settles = ends and site.ends_line(last) and last is site.previous
                    # `p.` above `f(x);` could become `p._ = f(x);`, but that line is a statement of its own.
                    cost = found.cost + (not ends and last.end in site.line_breaks)
                    yield found._replace(cost=cost, hint=found.hint or hint, settles=settles)
                if ends:
                    break


def _completed(site: ErrorSite, last: RoughToken, pieces: list[str]) -> Candidate:
    text, after = " ".join(pieces).replace(" )", ")").replace(" ;", ";"), shown(last.text)
    cost = 2.6 + 0.15 * len(pieces) + 0.2 * (last is not site.previous)
    edits = (site.edit(last.end, last.end, text),)
    found = Candidate(cost, edits, syntax("unfinished", after=after), (last.start, last.end))
    if text == "()":
        return missing(site, last, text, cost)
    if not site.ends_line(last):
        said = syntax("incomplete", after=after, before=shown(site.token.text))
        found = found._replace(cost=cost + 1, message=said)
    if pieces[0] == ":" and first_type_in(site, frozenset(pieces)):
        return found._replace(message=syntax("missing-type", after=after), hint=syntax("type-after-colon"))
    if last.text == "," and text == "_;":
        return found._replace(title=titled("replace", ";"), fix=(Edit(last.start, last.end, ";"),))
    is_clear = all(each in (")", "]", "$", ";") for each in pieces)
    return found._replace(title=titled("insert", text)) if is_clear else found
