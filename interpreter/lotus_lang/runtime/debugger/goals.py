"""A goal is what a running program is on its way to."""

from enum import Enum, auto
from typing import Literal, NamedTuple

from lotus_lang.runtime.debugger.breakpoints import Breakpoint, Heed
from lotus_lang.runtime.debugger.clock import FIRST_TIME, NEVER, NOW, Clock
from lotus_lang.runtime.failure import Failure


class Stride(Enum):
    IN = auto()
    OVER = auto()
    OUT = auto()


class Stop(NamedTuple):
    reason: Literal["entry", "step", "breakpoint", "pause", "error", "restart"]
    hits: tuple[Breakpoint, ...] = ()
    failure: Failure | None = None
    # The program is inside a statement: at an error, or waiting for input.
    is_midway: bool = False


class Goal:
    """The plainest goal runs on to the next breakpoint."""

    heed = Heed.STOP
    # The time from which it looks at every statement, and at the end of every call.
    statements_from = returns_from = NEVER

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> "Stop | Replay | None":
        return Stop("breakpoint", tuple(hits)) if hits else None


class FirstStatement(Goal):
    """Stops before the program has done anything."""

    statements_from = NOW

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> Stop:
        return Stop("entry")


class NextStatement(Goal):
    """Stops at the next statement that the stride does not skip, or when the call ends."""

    returns_from = NOW

    def __init__(self, stride: Stride, clock: Clock, finish: int | None) -> None:
        self._leaves_call = stride is Stride.OUT
        self._enters_calls = stride is Stride.IN
        self._depth = len(clock.calls)
        self._finish = finish
        self.statements_from = NEVER if self._leaves_call else NOW

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> Stop | None:
        if hits:
            return Stop("breakpoint", tuple(hits))
        deeper = len(clock.calls) - self._depth
        is_skipped = self._leaves_call or (deeper > 0 and not self._enters_calls)
        # A call that is stepped over runs at full speed.
        self.statements_from = NEVER if is_skipped else NOW
        is_statement = not clock.has_just_returned and clock.site != self._finish
        return Stop("step") if deeper < 0 or (is_statement and not is_skipped) else None


class Replay(Goal):
    """Runs from the start to a time in the past."""

    heed = Heed.COUNT

    def __init__(self, time: int, stop: Stop) -> None:
        self.time = self.statements_from = self.returns_from = max(time, FIRST_TIME)
        self.stop = stop

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> "Stop | Replay | None":
        return self.stop if clock.time >= self.time else None


class Search(Replay):
    """Replays to find the last breakpoint hit up to a time, and then goes back to that hit."""

    heed = Heed.FIND

    def __init__(self, time: int) -> None:
        super().__init__(time, Stop("entry"))
        self._latest_allowed = time
        self._time_of_hit = FIRST_TIME

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> Stop | Replay | None:
        if hits and clock.time <= self._latest_allowed:
            self._time_of_hit, self.stop = clock.time, Stop("breakpoint", tuple(hits))
        if clock.time < self.time:
            return None
        return self.stop if self._time_of_hit == clock.time else Replay(self._time_of_hit, self.stop)
