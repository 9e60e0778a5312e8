"""What a running program is on its way to."""

from typing import Literal, NamedTuple

from lotus_lang.runtime.debugger.breakpoints import Breakpoint, Heed
from lotus_lang.runtime.debugger.clock import NEVER, Clock
from lotus_lang.runtime.failure import Failure

Stride = Literal["in", "over", "out"]


class Stop(NamedTuple):
    reason: Literal["entry", "step", "breakpoint", "pause", "error", "restart"]
    hits: tuple[Breakpoint, ...] = ()
    failure: Failure | None = None
    # Inside a statement: at an error, or waiting for input.
    is_midway: bool = False


class Goal:
    """This one runs on to the next breakpoint."""

    heed: Heed = "stop"
    # The time from which it looks at every statement, and at the end of every call.
    statements_from = returns_from = NEVER

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> "Stop | Replay | None":
        return Stop("breakpoint", tuple(hits)) if hits else None


class Entry(Goal):
    statements_from = 0

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> Stop:
        return Stop("entry")


class Step(Goal):
    returns_from = 0

    def __init__(self, stride: Stride, clock: Clock, finish: int | None) -> None:
        self._stride = stride
        self._depth = len(clock.calls)
        self._finish = finish
        self.statements_from = NEVER if stride == "out" else 0

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> Stop | None:
        if hits:
            return Stop("breakpoint", tuple(hits))
        deeper = len(clock.calls) - self._depth
        is_skipped = self._stride == "out" or (self._stride == "over" and deeper > 0)
        # A call that is stepped over runs at full speed.
        self.statements_from = NEVER if is_skipped else 0
        is_statement = not clock.has_just_returned and clock.site != self._finish
        return Stop("step") if deeper < 0 or (is_statement and not is_skipped) else None


class Replay(Goal):
    """Runs from the start to a time in the past."""

    heed: Heed = "count"

    def __init__(self, time: int, stop: Stop) -> None:
        self.time = self.statements_from = self.returns_from = max(time, 1)
        self.stop = stop

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> "Stop | Replay | None":
        return self.stop if clock.time >= self.time else None


class Search(Replay):
    """A replay that finds the last breakpoint hit up to its time, and then goes back to it."""

    heed: Heed = "find"

    def __init__(self, time: int) -> None:
        super().__init__(time, Stop("entry"))
        self._last = time
        self._found = 1

    def reached(self, clock: Clock, hits: list[Breakpoint]) -> Stop | Replay | None:
        if hits and clock.time <= self._last:
            self._found, self.stop = clock.time, Stop("breakpoint", tuple(hits))
        if clock.time < self.time:
            return None
        return self.stop if self._found == clock.time else Replay(self._found, self.stop)
