"""Chooses among repairs by trying them: the cheapest wins, unless another lets more text parse."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import NamedTuple

from lotus_lang.diagnostics.model import apply_edits
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import LINE_REACH, to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.repair import PAUSED, TOO_DEEP
from tree_sitter_grammars._binding import advance

# Every repair is tried on a little text; those that are then still level, on much more.
_HEAT_BYTES, _FINAL_BYTES = 300, 12_000
_ANOTHER_ERROR = 5
# For each token short of this many that parse after a repair.
_CONVINCING_TOKENS, _UNCONVINCING = 3, 1.2
_RUNS_INTO_NEXT_LINE = 3
# The most that a known habit costs, and a slip of one token.
_HABIT, _SLIP = 1.8, 2.9


class _Result(NamedTuple):
    cost: float
    candidate: Candidate
    # In the text as it is before the repair.
    reach: int
    shape: bytes | None


def best(site: ErrorSite, candidates: Iterable[Candidate]) -> Candidate | None:
    horizon = site.token.end + _HEAT_BYTES
    results: list[_Result] = []
    enough = float("inf")
    for cost, candidate in sorted(
        ((_cost(site, each), each) for each in candidates), key=lambda pair: pair[0]
    ):
        if cost >= enough:
            break
        result = _Result(cost, candidate, *_try(site, candidate, horizon))
        if result.reach >= (site.token.start if candidate.settles else max(site.token.end, site.failure + 1)):
            results.append(result)
            if result.reach >= min(horizon, len(site.data) + 1):
                enough = min(enough, cost + _ANOTHER_ERROR)
    if not results:
        return None
    level: dict[bytes, _Result] = {}
    for result in results:
        if result.shape is not None:
            level.setdefault(result.shape + bytes([result.candidate.edits[-1].end > horizon]), result)
    if len(level) > 1:
        finalists = list(level.values())[:4]
        far = site.token.end + _FINAL_BYTES
        results = [each for each in results if each.shape is None]
        results += [each._replace(reach=_try(site, each.candidate, far)[0]) for each in finalists]
    furthest = max(result.reach for result in results)
    ranked = sorted(results, key=lambda result: _score(site, result, furthest))
    if ranked[0].candidate.is_guess:
        # Dropping code hides a second mistake at a stroke; two good messages are better.
        ranked = [each for each in ranked if _is_telling(site, each)] or ranked
    return ranked[0].candidate


def _is_telling(site: ErrorSite, result: _Result) -> bool:
    gets_on = len(site.ahead) > 2 and result.reach >= site.ahead[2].start
    is_likely = result.cost <= _HABIT or (gets_on and result.cost <= _SLIP)
    return is_likely and not result.candidate.is_guess


def _cost(site: ErrorSite, candidate: Candidate) -> float:
    """`x =` above `y = 2;` is an unfinished line, although `x = y == 2;` would parse."""
    breaks = site.line_breaks
    if breaks and candidate.edits[0].start > breaks[0] and not candidate.settles:
        return candidate.cost + _RUNS_INTO_NEXT_LINE
    return candidate.cost


def _score(site: ErrorSite, result: _Result, furthest: int) -> float:
    if result.reach > len(site.data):
        return result.cost
    ends = [token.end for token in site.ahead if token.kind != "end"]
    skipped = max((edit.end for edit in result.candidate.edits if edit.start <= site.token.end), default=0)
    parsed = bisect_right(ends, result.reach) - bisect_right(ends, skipped)
    at_end = result.reach == len(site.data)
    doubt = 0 if at_end or result.shape else max(0, _CONVINCING_TOKENS - parsed) * _UNCONVINCING
    return (
        result.cost
        + (doubt / 3 if result.candidate.settles else doubt)
        + _ANOTHER_ERROR * (result.reach < furthest)
    )


def _try(site: ErrorSite, candidate: Candidate, horizon: int) -> tuple[int, bytes | None]:
    """How far the text parses, and the shape of the state if that is up to the horizon."""
    edits, size = candidate.edits, len(site.data)
    start, state = site.draft.base(min(edits[0].start, site.failure))
    near = [edit for edit in edits if edit.start <= horizon]
    growth = [len(to_bytes(edit.text)) - (edit.end - edit.start) for edit in near]
    # A repair that swallows the horizon must still show that the text after it parses.
    stop = max(horizon, near[-1].end + 20) if near else horizon
    end = min(size, stop + LINE_REACH)
    window = apply_edits(site.data[start:end], [edit.moved(-start) for edit in edits if edit.start <= end])
    last = len(window) + 1 if stop >= size else stop - start + sum(growth)
    state, _, outcome = advance(site.language.id, state, window, 0, last)
    if outcome == PAUSED:
        return horizon, states.shape(state)
    if outcome < 0:
        return (0 if outcome == TOO_DEEP else size + 1), None
    reach = start + outcome
    for edit, grown in zip(near, growth, strict=True):
        if reach < edit.start:
            break
        if reach < edit.end + grown:
            if edit.start <= site.token.end:
                return edit.start - 1, None
            # Another error lies just before this part of the repair: it counts as at the next token.
            following = next(site.tokens_from(edit.end, edit.end + LINE_REACH), None)
            return min(following.start if following else size, horizon - 1 if stop < size else size), None
        reach -= grown
    return min(reach, horizon - 1) if stop < size else reach, None
