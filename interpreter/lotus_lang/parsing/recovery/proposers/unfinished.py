"""Proposes endings for statements that stop half-way, where several tokens are missing at once."""

from collections.abc import Iterator
from itertools import islice

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.hints import wanted
from lotus_lang.parsing.recovery.indentation import body_end
from lotus_lang.parsing.recovery.proposers.slips import may_close_sooner, missing
from lotus_lang.parsing.recovery.punctuation import CLOSING_MARKS, SEPARATORS
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax, titled

LONGEST_ENDING = 10


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    """Tries the end of each line of the statement, and the error itself if that token ends something."""
    is_cut_short = site.token.text in (*CLOSING_MARKS, *SEPARATORS, *site.words.boundaries)
    for last in site.statement:
        if site.ends_line(last) or (last is site.previous and is_cut_short):
            yield from _endings(site, last)


def _endings(site: ErrorSite, last: RoughToken) -> Iterator[Candidate]:
    state = site.draft.before(last.end).state
    hint = wanted(site, states.expected(site.words, state))
    pieces: list[str] = []
    for piece, ends_statement in islice(states.completion(site.words, state), LONGEST_ENDING):
        if (
            piece == site.language.block_close
            and site.language.block_open in pieces
            and _has_body(site, last)
        ):
            return
        pieces.append(piece)
        if len(pieces) > 1:
            found = _completed(site, last, pieces)
            settles = ends_statement and site.ends_line(last) and last is site.previous
            joins_lines = not ends_statement and last.end in site.line_breaks
            cost = found.cost + (costs.EXTRA_FOR_JOINING_LINES if joins_lines else 0)
            yield found._replace(cost=cost, hint=found.hint or hint, settles=settles)
        if ends_statement:
            return


def _has_body(site: ErrorSite, last: RoughToken) -> bool:
    """Says whether an indented body and its closer follow a header, which then needs no empty block."""
    following = site.following(last)
    is_indented = following is not None and site.draft.depth(following.start) > site.draft.depth(
        site.first.start
    )
    return is_indented and body_end(site, site.first.start, last.end).is_closed


def _completed(site: ErrorSite, last: RoughToken, pieces: list[str]) -> Candidate:
    end, after = site.language.statement_end, site.quoted(last)
    text = " ".join(pieces).replace(" )", ")").replace(f" {end}", end)
    cost = costs.UNFINISHED + costs.PER_MISSING_TOKEN * len(pieces)
    if last is not site.previous:
        cost += costs.EXTRA_FOR_EARLIER_LINE
    if text == "()":
        return missing(site, last, text, cost)
    found = Candidate(
        cost, (site.edit(last.end, last.end, text),), syntax("unfinished", after=after), last.span
    )
    if not site.ends_line(last):
        said = syntax("incomplete", after=after, before=site.quoted(site.token))
        found = found._replace(cost=cost + costs.EXTRA_FOR_GAP_WITHIN_LINE, message=said)
    if pieces[0] == ":" and site.words.first_type_in(frozenset(pieces)):
        return found._replace(message=syntax("missing-type", after=after), hint=syntax("type-after-colon"))
    if last.text == "," and pieces == ["_", end]:
        fix = (Edit(last.start, last.end, end),)
        hint = message("slips.go-on-or-end")
        return found._replace(hint=hint, title=titled("replace", end), fix=fix, is_fix_a_guess=True)
    is_clear = all(piece in (*CLOSING_MARKS, end) for piece in pieces)
    if is_clear:
        hint, is_guess = message("slips.end-with", text=text), may_close_sooner(site, last)
        return found._replace(hint=hint, title=titled("insert", text), is_fix_a_guess=is_guess)
    return found
