"""Places breakpoints, and says whether one is hit now."""

import operator
import re
from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.runtime.debugger.clock import Clock
from lotus_lang.runtime.debugger.inspection import Inspector
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.debugger.sites import StopSites
from lotus_lang.runtime.debugger.values import GONE, Address, are_same
from lotus_lang.values.containers import deep_copy

_HIT_TESTS: dict[str, Callable[[int, int], bool]] = {
    **dict.fromkeys(("", "=", "=="), operator.eq),
    **{">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le},
    "%": lambda hits, every: hits % every == 0,
}
_HIT_CONDITION = r"\s*(?P<sign>[<>=]=?|%|)\s*(?P<number>[0-9]{1,18})\s*"
_EVERY_HIT = ">0"
_PLACEHOLDER = r"\{(?P<expression>[^{}]+)\}"


class Heed(Enum):
    """Says how much notice a run takes of the breakpoints."""

    # It stops at them, and logs.
    STOP = auto()
    # It finds their hits in silence.
    FIND = auto()
    # It looks only at those that keep a count, so that the count is right afterwards.
    COUNT = auto()


class AtOffset(NamedTuple):
    """Aims a breakpoint at the first statement that starts at or after an offset."""

    offset: int


class InFunction(NamedTuple):
    """Aims a breakpoint at a function's first statement."""

    name: str


class Breakpoint(NamedTuple):
    # An address aims it at every change of the data there.
    target: AtOffset | InFunction | Address
    condition: str = ""
    hit_condition: str = ""
    log_message: str = ""


class _Placed:
    def __init__(self, wanted: Breakpoint, sites: list[int], time: int) -> None:
        self.wanted = wanted
        # A data breakpoint has none, since it is looked at everywhere.
        self.sites = sites
        found = re.fullmatch(_HIT_CONDITION, wanted.hit_condition or _EVERY_HIT)
        if found is None or (found["sign"] == "%" and not int(found["number"])):
            raise Refusal(message("debugger.hit-condition", text=wanted.hit_condition))
        self._test, self._number = _HIT_TESTS[found["sign"]], int(found["number"])
        self.hits = 0
        # Hits count from when it was set.
        self.since = time
        self.logged_until = 0
        self.last: object = GONE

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
    def __init__(
        self, sites: StopSites, clock: Clock, inspector: Inspector, log: Callable[..., None]
    ) -> None:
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
        self._on_data = [placed for placed in self._placed.values() if not placed.sites]
        return outcomes

    def _place(self, wanted: Breakpoint) -> _Placed:
        target = wanted.target
        if isinstance(target, Address):
            placed = _Placed(wanted, [], self._clock.time)
            if self._clock.time:
                placed.has_changed(self._clock)
            return placed
        if isinstance(target, InFunction):
            sites = self._sites.first_of(target.name)
            missing = message("names.undefined-function", name=target.name)
        else:
            sites = self._sites.from_offset(target.offset)
            missing = message("debugger.no-statement")
        if not sites:
            raise Refusal(missing)
        if wanted.condition:
            # A loop's counter exists at the end of a pass, but not yet where the loop starts.
            self._inspector.check(wanted.condition, sites[-1], is_condition=True)
        fitting = [site for site in sites if self._fits(wanted, site)]
        return _Placed(wanted, fitting or sites, self._clock.time)

    def _fits(self, wanted: Breakpoint, site: int) -> bool:
        try:
            for text in filter(None, (wanted.condition, *re.findall(_PLACEHOLDER, wanted.log_message))):
                self._inspector.check(text, site, is_condition=text is wanted.condition)
        except Refusal:
            return False
        return True

    def sites(self, heed: Heed) -> list[int] | None:
        """Gives the sites to look at, or None if a data breakpoint needs a look at all of them."""
        heeded = [
            placed
            for placed in self._placed.values()
            if heed is not Heed.COUNT or placed.wanted.hit_condition
        ]
        if not all(placed.sites for placed in heeded):
            return None
        return [site for placed in heeded for site in placed.sites]

    def hits(self, heed: Heed) -> list[Breakpoint]:
        """Gives the breakpoints that are hit now. It counts them, so call it at most once for each time."""
        clock = self._clock
        here = () if clock.has_just_returned else self._by_site.get(clock.site, ())
        found = []
        for placed in (*here, *self._on_data):
            wanted = placed.wanted
            if heed is Heed.COUNT and not wanted.hit_condition:
                continue
            if not placed.sites and not placed.has_changed(clock):
                continue
            if (wanted.condition and not self._holds(wanted, heed)) or not placed.counts(clock.time):
                continue
            if not wanted.log_message:
                found.append(wanted)
            elif heed is Heed.STOP and clock.time > placed.logged_until:
                placed.logged_until = clock.time
                self._log(*self._filled(wanted.log_message))
        return found

    def _holds(self, wanted: Breakpoint, heed: Heed) -> bool:
        """A condition that fails stops the program, since that is seldom what the user meant."""
        call = wanted.target.call if isinstance(wanted.target, Address) else None
        try:
            return self._inspector.holds(wanted.condition, call.depth if call else self._inspector.depth)
        except Refusal as refusal:
            if heed is Heed.STOP:
                self._log(
                    message("debugger.condition-failed", text=wanted.condition, problem=refusal.message)
                )
            return True

    def _filled(self, template: str) -> Iterator[str | Message]:
        copied = 0
        for placeholder in re.finditer(_PLACEHOLDER, template):
            yield template[copied : placeholder.start()]
            yield self._printed(placeholder["expression"])
            copied = placeholder.end()
        yield template[copied:]

    def _printed(self, expression: str) -> str | Message:
        inspector = self._inspector
        try:
            return inspector.display.printed(inspector.evaluate(expression, inspector.depth))
        except Refusal as refusal:
            return message("debugger.log-failed", problem=refusal.message)

    def rewind(self, to: int) -> None:
        """Prepares for a replay. A count that was set after `to` starts again from the program's start."""
        for placed in self._placed.values():
            placed.hits, placed.last = 0, GONE
            if to < placed.since:
                placed.since = 0

    def take_values(self) -> None:
        """Takes the data as unchanged: the user put it there, or the program was not being watched."""
        for placed in self._on_data:
            placed.has_changed(self._clock)

    def forget_future(self, time: int) -> None:
        for placed in self._placed.values():
            placed.logged_until = min(placed.logged_until, time)
