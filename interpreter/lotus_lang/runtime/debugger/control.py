"""Runs a program, stopping where asked. Going back is running it again from the start.

The program and the user's commands share one thread: commands are served from inside the clock's
alarm. Only `ring` and `measure_memory` may be called from another.
"""

import sys
from collections import deque
from typing import NamedTuple, Protocol

from lotus_lang import limits
from lotus_lang.analysis.document import Analysis
from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.runtime.compiler import TOP_LEVEL
from lotus_lang.runtime.debugger.breakpoints import Breakpoints
from lotus_lang.runtime.debugger.clock import NOW, RETURNS, Clock
from lotus_lang.runtime.debugger.compiler import DebugCompiler, surroundings, variables_of
from lotus_lang.runtime.debugger.goals import (
    FirstStatement,
    Goal,
    NextStatement,
    Replay,
    Search,
    Stop,
    Stride,
)
from lotus_lang.runtime.debugger.inspection import Inspector
from lotus_lang.runtime.debugger.memory import MemoryCap
from lotus_lang.runtime.debugger.recording import Recording
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.debugger.sandbox import Sandbox
from lotus_lang.runtime.debugger.sites import StopSites
from lotus_lang.runtime.debugger.values import Value, are_same
from lotus_lang.runtime.execution import compile_program, globals_for
from lotus_lang.runtime.failure import PROGRAM_ERRORS, Failure
from lotus_lang.runtime.postmortem.explaining import explain

# The clock limits the calls. This leaves room for a watch on top of them, and for outlined loops.
_PYTHON_FRAMES = 16 * limits.CALL_DEPTH
_REMEMBERED_STEPS = 100_000


class Host(Protocol):
    def next_line(self) -> str | None:
        """Gives a line of input, and calls `Debugger.wait` for as long as there is none."""

    def reopen_input(self) -> bool:
        """Says, after bad input, whether someone is there to type it again."""

    def write(self, text: str) -> None: ...

    def note(self, *pieces: str | Message) -> None:
        """Shows one line of anything that is not the program's own output."""

    def warn(self, note: Diagnostic) -> None:
        """Shows what went wrong without stopping the program."""

    def failed(self, failure: Failure) -> None: ...

    def stopped(self, stop: Stop) -> None: ...

    def serve(self, waits: bool) -> bool:
        """Carries out one of the user's commands, and says whether there was one."""


class Abandoned(BaseException):
    """Leaves `Debugger.run`, after `abandon`."""


class _Rewound(BaseException):
    """Unwinds the program's calls, so that it can start again."""


class _Moment(NamedTuple):
    """Says when the program stopped. Moments compare in the order that they happen."""

    time: int
    is_midway: bool


class _TakenStep(NamedTuple):
    began: int
    ended: _Moment


class Debugger:
    """Debugs one program, whose analysis must have no blocking errors."""

    def __init__(self, analysis: Analysis, host: Host, megabytes: int = limits.MEMORY_MEGABYTES) -> None:
        rules = analysis.rules.for_debugging()
        compiler = DebugCompiler(analysis if rules is analysis.rules else Analysis(rules, analysis.text))
        program = compile_program(compiler.analysis, lambda _: compiler)
        if isinstance(program, Failure):
            raise Refusal(program.diagnostic.message)
        self._program, self._host = program, host
        self.sites = StopSites(compiler.analysis, compiler.sites)
        self._clock = clock = Clock(len(compiler.sites), self._on_alarm)
        self._memory = MemoryCap(megabytes)
        sandbox = Sandbox(program, len(compiler.sites), self._memory.check)
        self.inspector = Inspector(compiler, self.sites, clock, sandbox)
        self.breakpoints = Breakpoints(self.sites, clock, self.inspector, host.note)
        self._recording = Recording(host.next_line, host.write, host.warn)
        # None while the program runs.
        self.stop: Stop | None = None
        self._goal = Goal()
        # Where the user's steps began and ended, so that stepping back retraces them.
        self._trail: deque[_TakenStep] = deque(maxlen=_REMEMBERED_STEPS)
        self._step_began: int | None = None
        self._reported: tuple[int, Failure] | None = None
        self._is_rung = True
        self._wants_pause = self._is_abandoned = False

    def run(self, stops_on_entry: bool = False) -> Failure | None:
        """Returns when the program has ended."""
        self._goal = FirstStatement() if stops_on_entry else Goal()
        usual = sys.getrecursionlimit()
        sys.setrecursionlimit(_PYTHON_FRAMES)
        try:
            while True:
                try:
                    return self._run_from_start()
                except _Rewound:
                    assert isinstance(self._goal, Replay)
                    self.breakpoints.rewind(self._goal.time)
        finally:
            sys.setrecursionlimit(usual)
            self._clock.reset()

    def _run_from_start(self) -> Failure | None:
        self._clock.reset()
        console = self._recording.console()
        namespace = globals_for(self._program, console)
        namespace |= surroundings(self._clock, console)
        self._arm()
        try:
            exec(self._program.code, namespace)
            namespace[TOP_LEVEL]()
            return None
        except PROGRAM_ERRORS as error:
            failure = explain(self._program, error, variables_of)
        finally:
            # Its functions refer back to it, which would keep a whole run's values alive.
            namespace.clear()
        if self._reported != (self._clock.time, failure):
            self._reported = self._clock.time, failure
            self._host.failed(failure)
        if failure.diagnostic.code == "bad-input" and self._host.reopen_input():
            self._recording.forget_bad_input()
            self._reported = None
            self._host.note(message("debugger.type-again"))
        if self._clock.time:
            self._stay(Stop("error", failure=failure, is_midway=True))
        return failure

    def ring(self) -> None:
        """Tells the program that a command is waiting."""
        self._is_rung = True
        self._clock.alarms[:] = [NOW] * len(self._clock.alarms)

    def measure_memory(self) -> None:
        if self._memory.measure():
            self.ring()

    def _arm(self) -> None:
        clock, goal = self._clock, self._goal
        sites = self.breakpoints.sites(goal.heed)
        everywhere = NOW if sites is None else self._recording.next_edit(clock.time)
        alarms = [min(everywhere, goal.statements_from)] * len(clock.alarms)
        alarms[RETURNS] = min(everywhere, goal.returns_from)
        for site in sites or ():
            alarms[site] = NOW
        clock.alarms[:] = alarms
        if self._is_rung:
            self.ring()

    def _on_alarm(self) -> None:
        clock, goal = self._clock, self._goal
        looks_from = goal.statements_from
        outcome = goal.reached(clock, self.breakpoints.hits(goal.heed))
        if was_edited := self._recording.redo_edits(clock):
            self.breakpoints.take_values()
        if isinstance(outcome, Replay):
            self._goal = outcome
            raise _Rewound
        if outcome:
            self._stay(outcome)
        elif self._is_rung:
            self._is_rung = False
            while not self._wants_pause and self._serve(waits=False):
                pass
            if self._wants_pause:
                self._stay(Stop("pause"))
            elif not isinstance(goal, Replay):
                self._memory.check()
        elif not was_edited and goal.statements_from == looks_from:
            return
        self._arm()

    def wait(self) -> None:
        """The host calls this while the program waits for input."""
        if not self._wants_pause:
            self._serve(waits=True)
        if self._wants_pause:
            self._stay(Stop("pause", is_midway=True))
        self._arm()

    def _serve(self, waits: bool) -> bool:
        has_served = self._host.serve(waits)
        if self._is_abandoned:
            raise Abandoned
        return has_served

    def _stay(self, stop: Stop) -> None:
        self.stop, self._wants_pause = stop, False
        while self._trail and self._trail[-1].ended > self._moment:
            self._trail.pop()
        if self._step_began is not None and stop.reason != "pause":
            self._trail.append(_TakenStep(self._step_began, self._moment))
        self._step_began = None
        if not stop.is_midway:
            self.breakpoints.take_values()
        self._host.stopped(stop)
        while self.stop:
            self._serve(waits=True)
        # Commands may have come in behind the one that resumed.
        self._is_rung = True
        if isinstance(self._goal, Replay):
            raise _Rewound

    @property
    def _is_midway(self) -> bool:
        return self.stop is not None and self.stop.is_midway

    @property
    def _moment(self) -> _Moment:
        return _Moment(self._clock.time, self._is_midway)

    @property
    def _last_whole_time(self) -> int:
        """Gives the present time or, in the middle of a statement, the time when that began."""
        return self._clock.statement_time() if self._is_midway else self._clock.time

    def pause(self) -> None:
        self._wants_pause = self.stop is None

    def abandon(self) -> None:
        self._is_abandoned = True

    # The commands below are for a stopped program.

    def _head_for(self, goal: Goal) -> None:
        self._goal, self.stop = goal, None

    def resume(self) -> None:
        self._head_for(Goal())

    def step(self, stride: Stride) -> None:
        self._step_began = self._last_whole_time
        self._head_for(NextStatement(stride, self._clock, self.sites.finish))

    def step_back(self) -> None:
        clock = self._clock
        if self._trail and self._trail[-1].ended == self._moment:
            time = self._trail[-1].began
        else:
            time = clock.statement_time() if self._is_midway else clock.previous_time()
        self._head_for(Replay(time, Stop("step")))

    def reverse(self) -> None:
        # In the middle of a statement, a hit at its start is already in the past.
        time = self._clock.time
        self._head_for(Search(time if self._is_midway else time - 1))

    def restart_call(self, depth: int) -> None:
        self._head_for(Replay(self._clock.calls[depth].entered + 1, Stop("restart")))

    def assign(self, target: Value, text: str, depth: int) -> Value:
        """Sets a value. A statement that is under way starts again, so that it runs with the new one."""
        address, clock = target.changeable_address(), self._clock
        content = self.inspector.converted(text, target, depth)
        if are_same(content, target.content):
            return target
        time = self._last_whole_time
        self._recording.edit(time, address, content)
        self.breakpoints.forget_future(time)
        self._reported = None
        if self._is_midway:
            self._host.note(message("debugger.statement-again"))
            self._head_for(Replay(time, Stop("step")))
            return target._replace(content=content)
        self._recording.redo_edits(clock)
        self.breakpoints.take_values()
        return target._replace(content=address.read(clock))
