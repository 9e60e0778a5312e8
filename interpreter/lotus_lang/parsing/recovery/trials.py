"""Chooses among repairs by trying them: the cheapest wins, unless another lets more text parse."""

from bisect import bisect_right
from collections.abc import Iterable
from operator import itemgetter
from typing import NamedTuple

from lotus_lang.diagnostics.model import apply_edits
from lotus_lang.parsing.recognizer import ACCEPTED, PAUSED, TOO_DEEP
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import LINE_REACH, to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from tree_sitter_grammars._binding import advance

# Every repair is tried on a little text; a few of those that are then still level, on much more.
_HEAT_BYTES, _FINAL_BYTES = 300, 12_000
_FINALISTS = 4
# A repair that swallows the horizon must still show that this much text after it parses.
_BYTES_AFTER_REPAIR = 20
# A repair convinces if this many tokens parse after it.
_CONVINCING_TOKENS = 3
# A repair gets on if this many tokens parse, counting the failing one.
_TOKENS_TO_GET_ON = 2


class _Trial(NamedTuple):
    cost: float
    candidate: Candidate
    # The text parses up to this offset, counted as before the repair. Past the end, all of it parses.
    reach: int
    # The recogniser's state has this shape, if it got to the horizon.
    shape: bytes | None


def best(site: ErrorSite, candidates: Iterable[Candidate]) -> Candidate | None:
    horizon = site.token.end + _HEAT_BYTES
    trials = _final(site, _heat(site, candidates, horizon), horizon)
    if not trials:
        return None
    furthest = max(trial.reach for trial in trials)
    ranked = sorted(trials, key=lambda trial: _score(site, trial, furthest))
    if ranked[0].candidate.is_guess:
        # Dropping code hides a second mistake at a stroke; two good messages are better.
        ranked = [trial for trial in ranked if _is_telling(site, trial)] or ranked
    return ranked[0].candidate


def _heat(site: ErrorSite, candidates: Iterable[Candidate], horizon: int) -> list[_Trial]:
    """Tries the candidates that can still win, cheapest first, and keeps those that mend the error."""
    trials = []
    hopeless = float("inf")
    priced = ((_cost(site, candidate), candidate) for candidate in candidates)
    for cost, candidate in sorted(priced, key=itemgetter(0)):
        if cost >= hopeless:
            break
        trial = _Trial(cost, candidate, *_try(site, candidate, horizon))
        if trial.reach >= (site.token.start if candidate.settles else max(site.token.end, site.failure + 1)):
            trials.append(trial)
            if trial.reach >= min(horizon, len(site.data) + 1):
                hopeless = min(hopeless, cost + costs.ANOTHER_ERROR)
    return trials


def _final(site: ErrorSite, trials: list[_Trial], horizon: int) -> list[_Trial]:
    """Tries further those that got to the horizon. Of any that would fare alike, the cheapest will do."""
    level: dict[tuple[bytes, bool], _Trial] = {}
    for trial in trials:
        if trial.shape is not None:
            edits_further_on = trial.candidate.edits[-1].end > horizon
            level.setdefault((trial.shape, edits_further_on), trial)
    if len(level) <= 1:
        return trials
    final = [trial for trial in trials if trial.shape is None]
    for trial in list(level.values())[:_FINALISTS]:
        reach, _ = _try(site, trial.candidate, site.token.end + _FINAL_BYTES)
        final.append(trial._replace(reach=reach))
    return final


def _is_telling(site: ErrorSite, trial: _Trial) -> bool:
    gets_on = len(site.ahead) > _TOKENS_TO_GET_ON and trial.reach >= site.ahead[_TOKENS_TO_GET_ON].start
    is_likely = trial.cost <= (costs.DEAREST_SLIP if gets_on else costs.DEAREST_HABIT)
    return is_likely and not trial.candidate.is_guess


def _cost(site: ErrorSite, candidate: Candidate) -> float:
    breaks = site.line_breaks
    if breaks and candidate.edits[0].start > breaks[0] and not candidate.settles:
        return candidate.cost + costs.RUNS_INTO_NEXT_LINE
    return candidate.cost


def _score(site: ErrorSite, trial: _Trial, furthest: int) -> float:
    if trial.reach > len(site.data):
        return trial.cost
    ends = [token.end for token in site.ahead if token.kind != "end"]
    skipped = max((edit.end for edit in trial.candidate.edits if edit.start <= site.token.end), default=0)
    parsed = bisect_right(ends, trial.reach) - bisect_right(ends, skipped)
    is_convincing = trial.reach == len(site.data) or trial.shape
    doubt = 0 if is_convincing else max(0, _CONVINCING_TOKENS - parsed) * costs.PER_UNCONVINCING_TOKEN
    if trial.candidate.settles:
        doubt /= costs.SETTLING_DIVISOR
    return trial.cost + doubt + (costs.ANOTHER_ERROR if trial.reach < furthest else 0)


def _try(site: ErrorSite, candidate: Candidate, horizon: int) -> tuple[int, bytes | None]:
    """Returns how far the text parses, and the shape of the state if that is up to the horizon."""
    edits, size = candidate.edits, len(site.data)
    start, state = site.draft.base(min(edits[0].start, site.failure))
    near = [edit for edit in edits if edit.start <= horizon]
    growth = [len(to_bytes(edit.text)) - (edit.end - edit.start) for edit in near]
    stop = max(horizon, near[-1].end + _BYTES_AFTER_REPAIR) if near else horizon
    end = min(size, stop + LINE_REACH)
    window = apply_edits(site.data[start:end], [edit.moved(-start) for edit in edits if edit.start <= end])
    last = len(window) + 1 if stop >= size else stop - start + sum(growth)
    state, _, outcome = advance(site.language.id, state, window, 0, last)
    if outcome == PAUSED:
        return horizon, states.shape(state)
    if outcome in (ACCEPTED, TOO_DEEP):
        return (size + 1 if outcome == ACCEPTED else 0), None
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
