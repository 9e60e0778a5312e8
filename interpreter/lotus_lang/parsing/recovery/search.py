"""Chooses the repair for an error. Where the best one does badly, two small ones in a row may do better."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from lotus_lang.diagnostics.model import apply_edits
from lotus_lang.parsing.recovery import costs, trials
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.trials import Trial

# This many repairs are followed to their next error: at one error, and in a whole file.
_FOLLOWED, _FOLLOWED_IN_ALL = 4, 80


class _Path(NamedTuple):
    first: Trial
    cost: float
    # The source parses up to this offset, or at least to the horizon.
    reach: int

    def score(self, furthest: int) -> float:
        return self.cost + (costs.ANOTHER_ERROR if self.reach < furthest else 0)


class Search:
    def __init__(self, propose: Callable[[ErrorSite], Iterable[Candidate]]) -> None:
        self._propose = propose
        self._followed = 0

    def best(self, site: ErrorSite) -> Candidate | None:
        tried = trials.tried(site, self._propose(site))
        winner = trials.winner(site, tried)
        if winner is None:
            return None
        if not (_is_small(winner) and winner.gets_through(site)):
            winner = self._with_a_second(site, winner, tried)
        if _has_rival(site, winner, tried):
            return winner.candidate._replace(is_fix_a_guess=True)
        return winner.candidate

    def _with_a_second(self, site: ErrorSite, winner: Trial, tried: list[Trial]) -> Trial:
        horizon = site.draft.source_start(trials.horizon(site))
        best = _Path(winner, winner.cost, _in_source(site, winner, horizon))
        starts = [trial for trial in tried if _may_start(site, trial, winner)][:_FOLLOWED]
        paths = [path for trial in starts if (path := self._followed_on(site, trial, horizon, _is_small))]
        if any(path.reach > best.reach for path in paths):
            best = self._followed_on(site, winner, horizon, lambda _: True) or best
        furthest = max(path.reach for path in (best, *paths))
        return min([best, *paths], key=lambda path: path.score(furthest)).first

    def _followed_on(
        self, site: ErrorSite, first: Trial, horizon: int, may_follow: Callable[[Trial], bool]
    ) -> _Path | None:
        """Makes a repair in a copy of the draft, and finds the best one for the next error."""
        if self._followed >= _FOLLOWED_IN_ALL:
            return None
        self._followed += 1
        draft = site.draft.copy()
        failure = draft.apply(first.candidate.edits)
        if failure < 0:
            return None
        later = ErrorSite(draft, site.words, site.dialect, failure, site.names)
        second = trials.winner(later, trials.tried(later, self._propose(later)))
        site.draft.work, site.draft.searched = draft.work, draft.searched
        if second is None or not may_follow(second) or not second.gets_on(later):
            return None
        cost = first.cost + second.cost + costs.SECOND_SLIP
        return _Path(first, cost, _in_source(later, second, horizon))


def _is_small(trial: Trial) -> bool:
    return trial.candidate.cost <= costs.DEAREST_SLIP and not trial.candidate.is_guess


def _may_start(site: ErrorSite, trial: Trial, winner: Trial) -> bool:
    """Says whether a repair that stops short is likely enough to be the first of two."""
    if trial.candidate is winner.candidate or trial.gets_through(site) or not trial.candidate.title:
        return False
    if trial.reach == winner.reach and trial.cost >= winner.cost and trial.mends(site):
        return False
    return _is_small(trial) and (trial.mends(site) or trial.cost <= costs.DEAREST_FIRST_OF_TWO)


def _in_source(site: ErrorSite, trial: Trial, horizon: int) -> int:
    return horizon if trial.gets_through(site) else min(horizon, site.draft.source_start(trial.reach))


def _has_rival(site: ErrorSite, winner: Trial, tried: list[Trial]) -> bool:
    """Says whether another fix is about as likely, does as well, and gives another program."""

    def outcome(trial: Trial) -> bytes:
        edits = [edit.moved(-start) for edit in trial.candidate.edits]
        return b"".join(apply_edits(site.data[start:end], edits).split())

    close = [
        trial
        for trial in tried
        if trial.candidate.title and trial.cost < winner.cost + costs.RIVAL and trial.reach == winner.reach
    ]
    start = min((edit.start for trial in close for edit in trial.candidate.edits), default=0)
    end = max((edit.end for trial in close for edit in trial.candidate.edits), default=0)
    return len(close) > 1 and len(set(map(outcome, close))) > 1
