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


class Trial(NamedTuple):
    cost: float
    candidate: Candidate
    # The text parses up to this offset, counted as before the repair. Past the end, all of it parses.
    reach: int
    # The recogniser's state has this shape, if it got to the horizon.
    shape: bytes | None

    def mends(self, site: ErrorSite) -> bool:
        """Says whether the error is gone. If not, the repair may still be one of two that it needs."""
        passed = site.token.start if self.candidate.settles else max(site.token.end, site.failure + 1)
        return self.reach >= passed

    def gets_on(self, site: ErrorSite) -> bool:
        is_at_end = self.reach > len(site.data)
        ahead = site.ahead[_TOKENS_TO_GET_ON:]
        return is_at_end or (bool(ahead) and self.reach >= ahead[0].start)

    def gets_through(self, site: ErrorSite) -> bool:
        return self.reach >= min(horizon(site), len(site.data) + 1)


def horizon(site: ErrorSite) -> int:
    return site.token.end + _HEAT_BYTES


def tried(site: ErrorSite, candidates: Iterable[Candidate]) -> list[Trial]:
    """Tries the candidates that can still win, cheapest first, and keeps those that add no earlier error."""
    trials = []
    hopeless = float("inf")
    priced = ((_cost(site, candidate), candidate) for candidate in candidates)
    for cost, candidate in sorted(priced, key=itemgetter(0)):
        if cost >= hopeless:
            break
        trial = Trial(cost, candidate, *_try(site, candidate, horizon(site)))
        if trial.reach >= site.token.start:
            trials.append(trial)
            if trial.gets_through(site):
                hopeless = min(hopeless, cost + costs.ANOTHER_ERROR)
    return trials


def winner(site: ErrorSite, heat: list[Trial]) -> Trial | None:
    trials = _final(site, [trial for trial in heat if trial.mends(site)])
    if not trials:
        return None
    furthest = max(trial.reach for trial in trials)
    ranked = sorted(trials, key=lambda trial: _score(site, trial, furthest))
    if ranked[0].candidate.is_guess:
        # Dropping code hides a second mistake at a stroke; two good messages are better.
        ranked = [trial for trial in ranked if _is_telling(site, trial)] or ranked
    return next(trial for trial in heat if trial.candidate is ranked[0].candidate)


def _final(site: ErrorSite, trials: list[Trial]) -> list[Trial]:
    """Tries further those that got to the horizon. Of any that would fare alike, the cheapest will do."""
    level: dict[tuple[bytes, bool], Trial] = {}
    for trial in trials:
        if trial.shape is not None:
            edits_further_on = trial.candidate.edits[-1].end > horizon(site)
            level.setdefault((trial.shape, edits_further_on), trial)
    if len(level) <= 1:
        return trials
    final = [trial for trial in trials if trial.shape is None]
    for trial in list(level.values())[:_FINALISTS]:
        reach, _ = _try(site, trial.candidate, site.token.end + _FINAL_BYTES)
        final.append(trial._replace(reach=reach))
    return final


def _is_telling(site: ErrorSite, trial: Trial) -> bool:
    is_likely = trial.cost <= (costs.DEAREST_SLIP if trial.gets_on(site) else costs.DEAREST_HABIT)
    return is_likely and not trial.candidate.is_guess


def _cost(site: ErrorSite, candidate: Candidate) -> float:
    breaks = site.line_breaks
    if breaks and candidate.edits[0].start > breaks[0] and not candidate.settles:
        return candidate.cost + costs.RUNS_INTO_NEXT_LINE
    return candidate.cost


def _score(site: ErrorSite, trial: Trial, furthest: int) -> float:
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


def _try(site: ErrorSite, candidate: Candidate, limit: int) -> tuple[int, bytes | None]:
    """Returns how far the text parses, and the shape of the state if that is up to the limit."""
    edits, size = candidate.edits, len(site.data)
    start, state = site.draft.base(min(edits[0].start, site.failure))
    near = [edit for edit in edits if edit.start <= limit]
    growth = [len(to_bytes(edit.text)) - (edit.end - edit.start) for edit in near]
    stop = max(limit, near[-1].end + _BYTES_AFTER_REPAIR) if near else limit
    end = min(size, stop + LINE_REACH)
    window = apply_edits(site.data[start:end], [edit.moved(-start) for edit in edits if edit.start <= end])
    last = len(window) + 1 if stop >= size else stop - start + sum(growth)
    state, _, outcome = advance(site.language.id, state, window, 0, last)
    if outcome == PAUSED:
        return limit, states.shape(state)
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
            return min(following.start if following else size, limit - 1 if stop < size else size), None
        reach -= grown
    return min(reach, limit - 1) if stop < size else reach, None
