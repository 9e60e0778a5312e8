"""A running program keeps its clock up to date: the time, its calls and their variables.

Time counts the statements begun and the calls ended. A program is deterministic given its input,
so a time names one state of it.
"""

import sys
from collections.abc import Callable
from typing import Any

from lotus_lang import limits

# The first statement begins at this time.
FIRST_TIME = 1
# An alarm is a time. One of these two has always come, and the other never does.
NOW = 0
NEVER = sys.maxsize
# Among the alarms, this index stands for every place where a call has just ended.
RETURNS = -1


class Variables(dict[str, Any]):
    """Holds values by their symbol's `python_name`."""

    __slots__ = ()

    def __missing__(self, key: str) -> Any:
        raise NameError(name=key)


class ActiveCall:
    """Holds the state of a call in progress, or of the top level."""

    __slots__ = ("began", "entered", "resumed", "site", "variables")

    def __init__(self, time: int, began: int) -> None:
        self.variables = Variables()
        self.entered = time
        # When control last came to it, and when the statement that was then under way had begun.
        self.resumed = time
        self.began = began
        # The statement that it is in, once it has called another.
        self.site = 0


class Clock:
    """`on_alarm` is called at a site once the time has reached that site's alarm."""

    __slots__ = ("_departed", "alarms", "calls", "globals", "on_alarm", "site", "time")

    def __init__(self, site_count: int, on_alarm: Callable[[], None]) -> None:
        self.alarms = [NOW] * (site_count + 1)
        self.on_alarm = on_alarm
        self.reset()

    def reset(self) -> None:
        self.time = self.site = self._departed = 0
        self.calls: list[ActiveCall] = []
        self.globals = Variables()

    def tick(self, site: int) -> None:
        """The program calls this before each statement."""
        self.site = site
        self.time = time = self.time + 1
        if time >= self.alarms[site]:
            self.on_alarm()

    def depart(self) -> None:
        """The program calls this before each call of its own."""
        if len(self.calls) > limits.CALL_DEPTH:
            raise RecursionError
        caller = self.calls[-1]
        caller.site = self.site
        caller.began = self._departed = self.statement_time()

    def enter(self) -> Variables:
        call = ActiveCall(self.time, self._departed)
        self.calls.append(call)
        return call.variables

    def resume(self, _departure: None, result: Any) -> Any:
        """The program passes each call's result through this."""
        self.calls.pop()
        caller = self.calls[-1]
        self.site = caller.site
        self.time = caller.resumed = self.time + 1
        if self.time >= self.alarms[RETURNS]:
            self.on_alarm()
        return result

    def hand_over(self) -> None:
        """The entry point takes the top level's place, since nothing in the source calls it."""
        self.depart()
        self.calls.pop()

    @property
    def has_just_returned(self) -> bool:
        return self.calls[-1].resumed == self.time

    def statement_time(self) -> int:
        """Gives the time when the statement that is under way began."""
        call = self.calls[-1]
        return call.began if call.resumed == self.time else self.time

    def previous_time(self) -> int:
        """Gives the time when the statement before began, not counting those of the calls that it made."""
        call = self.calls[-1]
        return call.began if call.resumed >= self.time - 1 else self.time - 1

    def site_at(self, depth: int) -> int:
        return self.site if depth == len(self.calls) - 1 else self.calls[depth].site
