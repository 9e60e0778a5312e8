"""Breakpoints: where they are, and whether one is hit now."""

import operator
import re
from collections.abc import Callable, Iterator
from typing import Any, Literal, NamedTuple

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.runtime.debugger.clock import Clock
from lotus_lang.runtime.debugger.inspection import Inspector
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.debugger.sites import Sites
from lotus_lang.runtime.debugger.values import GONE, Address, are_same
from lotus_lang.values.containers import deep_copy

# `stop` also logs. `find` is silent. `count` looks only at breakpoints that keep a count.
Heed = Literal["stop", "find", "count"]

_HIT_TESTS: dict[str, Callable[[int, int], bool]] = {
    **dict.fromkeys(("", "=", "=="), operator.eq),
    **{">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le},
    "%": lambda hits, every: hits % every == 0,
}
_PLACEHOLDER = r"\{([^{}]+)\}"


class Breakpoint(NamedTuple):
    # An offset in the text, a function's name, or the data to watch.
    target: int | str | Address
    condition: str = ""
    hit_condition: str = ""
    log_message: str = ""


class _Placed:
    def __init__(self, wanted: Breakpoint, sites: list[int], time: int) -> None:
        self.wanted = wanted
        self.sites = sites
        found = re.fullmatch(r"\s*([<>=]=?|%|)\s*([0-9]{1,18})\s*", wanted.hit_condition or ">0")
        if found is None or (found.group(1) == "%" and not int(found.group(2))):
            raise Refusal(message("debugger.hit-condition", text=wanted.hit_condition))
        self._test, self._number = _HIT_TESTS[found.group(1)], int(found.group(2))
        self.hits = 0
        # Hits count from when it was set.
        self.since = time
        self.logged_until = 0
        self.last: Any = GONE

    def counts(self, time: int) -> bool:
        if self.wanted.hit_condition and time <= self.since:
            return False
        self.hits += 1
        return self._test(self.hits, self._number)

    def has_changed(self, clock: Clock) -> bool:
        assert isinstance(self.wanted.target, Address)
        old, new = self.last, self.wanted.target.read(clock)
        if are_same(old, new):
            return False
        self.last = deep_copy(new) if type(new) is list else new
        return old is not GONE and new is not GONE


class Breakpoints:
    def __init__(self, sites: Sites, clock: Clock, inspector: Inspector, log: Callable[..., None]) -> None:
        self._sites = sites
        self._clock = clock
        self._inspector = inspector
        self._log = log
        self._placed: dict[Breakpoint, _Placed] = {}
        self._by_site: dict[int, list[_Placed]] = {}
        self._on_data: list[_Placed] = []

    def replace(self, everyone: list[Breakpoint]) -> dict[Breakpoint, int | Refusal | None]:
        """Gives each one's offset, or why it cannot be set. One that was set before keeps its count."""
        old, self._placed, self._by_site = self._placed, {}, {}
        outcomes: dict[Breakpoint, int | Refusal | None] = {}
        for wanted in dict.fromkeys(everyone):
            try:
                placed = self._placed[wanted] = old.get(wanted) or self._place(wanted)
            except Refusal as refusal:
                outcomes[wanted] = refusal
                continue
            outcomes[wanted] = self._sites.all[placed.sites[0]].start if placed.sites else None
            for site in placed.sites:
                self._by_site.setdefault(site, []).append(placed)
        self._on_data = [each for each in self._placed.values() if not each.sites]
        return outcomes

    def _place(self, wanted: Breakpoint) -> _Placed:
        target = wanted.target
        if isinstance(target, Address):
            placed = _Placed(wanted, [], self._clock.time)
            if self._clock.time:
                placed.has_changed(self._clock)
            return placed
        if isinstance(target, str):
            sites, missing = self._sites.first_of(target), message("names.undefined-function", name=target)
        else:
            sites, missing = self._sites.from_offset(target), message("debugger.no-statement")
        if not sites:
            raise Refusal(missing)
        if wanted.condition:
            # A loop's counter exists at the end of a pass, but not yet where the loop starts.
            self._inspector.check(wanted.condition, sites[-1], is_condition=True)
        return _Placed(
            wanted, [each for each in sites if self._fits(wanted, each)] or sites, self._clock.time
        )

    def _fits(self, wanted: Breakpoint, site: int) -> bool:
        try:
            for text in filter(None, (wanted.condition, *re.findall(_PLACEHOLDER, wanted.log_message))):
                self._inspector.check(text, site, is_condition=text is wanted.condition)
        except Refusal:
            return False
        return True

    def sites(self, heed: Heed) -> list[int] | None:
        """Where to look. None is everywhere."""
        heeded = [each for each in self._placed.values() if heed != "count" or each.wanted.hit_condition]
        return [site for each in heeded for site in each.sites] if all(e.sites for e in heeded) else None

    def hits(self, heed: Heed) -> list[Breakpoint]:
        """Called at most once for each time."""
        clock = self._clock
        here = () if clock.has_just_returned else self._by_site.get(clock.site, ())
        found = []
        for placed in (*here, *self._on_data):
            wanted = placed.wanted
            if heed == "count" and not wanted.hit_condition:
                continue
            if not placed.sites and not placed.has_changed(clock):
                continue
            if (wanted.condition and not self._holds(wanted, heed)) or not placed.counts(clock.time):
                continue
            if not wanted.log_message:
                found.append(wanted)
            elif heed == "stop" and clock.time > placed.logged_until:
                placed.logged_until = clock.time
                self._log(*self._filled(wanted.log_message))
        return found

    def _holds(self, wanted: Breakpoint, heed: Heed) -> bool:
        """A condition that fails stops the program, since that is seldom what the user meant."""
        call = wanted.target.call if isinstance(wanted.target, Address) else None
        try:
            return self._inspector.holds(wanted.condition, call[0] if call else self._inspector.depth)
        except Refusal as refusal:
            if heed == "stop":
                self._log(
                    message("debugger.condition-failed", text=wanted.condition, problem=refusal.message)
                )
            return True

    def _filled(self, template: str) -> Iterator[str | Message]:
        inspector = self._inspector
        for index, piece in enumerate(re.split(_PLACEHOLDER, template)):
            try:
                yield (
                    inspector.display.printed(inspector.evaluate(piece, inspector.depth))
                    if index % 2
                    else piece
                )
            except Refusal as refusal:
                yield message("debugger.log-failed", problem=refusal.message)

    def rewind(self, to: int) -> None:
        """Before a replay. A count that was set after `to` starts again from the program's start."""
        for placed in self._placed.values():
            placed.hits, placed.last = 0, GONE
            if to < placed.since:
                placed.since = 0

    def take_values(self) -> None:
        """What is there now is no change: the user put it there, or the program was not being watched."""
        for placed in self._on_data:
            placed.has_changed(self._clock)

    def forget_future(self, time: int) -> None:
        for placed in self._placed.values():
            placed.logged_until = min(placed.logged_until, time)
