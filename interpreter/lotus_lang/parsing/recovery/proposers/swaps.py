"""Proposes to exchange two neighbouring tokens, or to join the two halves of an operator."""

from collections.abc import Iterator
from itertools import pairwise, takewhile

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.punctuation import CLOSING_MARKS, INTERPOLATION_MARK, SEPARATORS
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

# The first of the two is looked for among this many tokens before the failing one.
_LOOK_BACK = 3
_PROOF = 3


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    for first, second in pairwise([*site.behind[-_LOOK_BACK:], *site.ahead[:2]]):
        is_code = first.kind != "text" and second.kind not in ("text", "end")
        if not is_code or second.starts_line or not (site.is_written(first) and site.is_written(second)):
            continue
        if first.text in site.words.closers and second.text == site.language.statement_end:
            yield from _end_outside_block(site, first, second)
            continue
        yield from _as_one_operator(site, first, second)
        if first.text != second.text and _fits_exchanged(site, first, second):
            yield _exchanged(site, first, second)


def _fits_exchanged(site: ErrorSite, first: RoughToken, second: RoughToken) -> bool:
    """Many exchanges get past the error by chance, so some tokens after the two must fit as well."""
    starts_statement = first.starts_line and first.text in site.language.keywords and second.text == "("
    if starts_statement or (first.text in site.language.type_names and site.is_name(second)):
        return False
    if second.text == site.language.statement_end and site.ends_line(second) and first.kind == "word":
        return False
    # What is moved into raw text becomes text, which always fits.
    is_end_of_text = (first.text, second.text) == (")", site.language.statement_end)
    if is_end_of_text or (second.text == INTERPOLATION_MARK and first.kind == "symbol"):
        return False
    later = [token for token in site.ahead if token.start > second.start][:_PROOF]
    proof = [*later[:1], *takewhile(lambda token: not token.starts_line, later[1:])]
    text = f"{second.text} {first.text}{site.text(second.end, (proof or [second])[-1].end)}"
    state = site.draft.before(first.start).state
    return states.after(site.words, state, text, site.rest_of_line((proof or [second])[-1].end)) is not None


def _end_outside_block(site: ErrorSite, closer: RoughToken, end: RoughToken) -> Iterator[Candidate]:
    last = next((token for token in reversed(site.behind) if token.start < closer.start), None)
    if last and last.text not in (end.text, *site.words.openers):
        edits = (Edit(last.end, last.end, end.text), site.edit(*end.span, ""))
        said = message("slips.end-outside-block", close=closer.text)
        title = message("slips.fix-move-before", text=end.text, before=closer.text)
        yield Candidate(costs.END_OUTSIDE_BLOCK, edits, said, (closer.start, end.end), title=title)


def _as_one_operator(site: ErrorSite, first: RoughToken, second: RoughToken) -> Iterator[Candidate]:
    if first.kind != "symbol" or second.kind != "symbol":
        return
    both = first._replace(end=second.end)
    found, joined, turned = shown(site.text(*both.span)), first.text + second.text, second.text + first.text
    if first.end < second.start and joined in site.words.symbols:
        said = message("slips.split-operator", found=found, right=joined)
        yield site.replacing(costs.SPLIT_OPERATOR, both, joined, said)
    elif first.end == second.start and turned != joined and turned in site.words.symbols:
        said = syntax("reversed-operator", found=found, right=turned)
        yield site.replacing(costs.REVERSED_OPERATOR, both, turned, said)


def _exchanged(site: ErrorSite, first: RoughToken, second: RoughToken) -> Candidate:
    gap = site.text(first.end, second.start)
    marks = (*CLOSING_MARKS, *SEPARATORS, site.language.statement_end)
    right = second.text + ("" if first.text in marks else gap) + first.text
    # A name or a value keeps its place in the source, and the other token moves round it.
    if first.kind == "symbol" or first.text in site.words.reserved:
        edits = (site.edit(first.start, second.start, ""), Edit(second.end, second.end, f" {first.text} "))
    else:
        edits = (Edit(first.start, first.start, f" {second.text} "), site.edit(first.end, second.end, ""))
    cost = _cost(site, first, second)
    return Candidate(
        cost,
        edits,
        message("slips.swapped", first=shown(first.text), second=shown(second.text), right=shown(right)),
        (first.start, second.end),
        title=titled("replace", right),
        fix=(site.edit(first.start, second.end, right),),
        is_fix_a_guess=cost == costs.SWAPPED_OPERATOR,
    )


def _cost(site: ErrorSite, first: RoughToken, second: RoughToken) -> float:
    words = site.words
    marks = (*CLOSING_MARKS, *SEPARATORS, *words.boundaries, "(", "[")
    if site.is_name(first) and second.text in words.declarers:
        return costs.SWAPPED_DECLARATION
    if first.text in marks and second.text in marks:
        return costs.SWAPPED_MARKS
    is_value = first.kind != "symbol" and first.text not in site.language.keywords
    is_operator = second.kind == "symbol" and second.text not in (*marks, site.language.assignment_sign)
    return costs.SWAPPED_OPERATOR if is_value and is_operator else costs.SWAPPED_TOKENS
