"""Puts together what is said of a program that failed, or was stopped."""

from collections.abc import Iterable, Iterator

from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.program import typed
from lotus_lang.runtime.compiler import Program
from lotus_lang.runtime.failure import Failure, Overrun, RunningLoop, ShownValue, StackEntry
from lotus_lang.runtime.postmortem import blame
from lotus_lang.runtime.postmortem.calls import (
    Call,
    Reached,
    VariablesOf,
    calls_in,
    python_variables,
    unwound_by,
)
from lotus_lang.runtime.postmortem.outlook import Outlook
from lotus_lang.runtime.postmortem.problems import fault_of
from lotus_lang.runtime.postmortem.sites import Sites
from lotus_lang.runtime.postmortem.values import ValueReader
from lotus_lang.source.spans import Span
from lotus_lang.values.faults import Fault

# The calls shown at each end of a deep stack. The outermost show where a recursion went astray.
_INNERMOST, _OUTERMOST = 4, 8
_MOST_OTHER_LOOPS = 3


def explain(program: Program, error: BaseException, variables_of: VariablesOf = python_variables) -> Failure:
    """Explains one of `PROGRAM_ERRORS`."""
    scene = Scene(program, unwound_by(error), variables_of)
    fault = fault_of(program, error, scene.calls)
    return scene.stopped(fault) if isinstance(fault, Overrun) else scene.failed(fault)


class Scene:
    """Looks at a program that has ended or stands still. Its frames are given from the outermost."""

    def __init__(
        self, program: Program, frames: Iterable[Reached], variables_of: VariablesOf = python_variables
    ) -> None:
        self.calls = calls_in(program, frames)
        self._at = self.calls[-1].at if self.calls else Span(0, 0)
        self._analysis = program.analysis
        self._variables_of = variables_of
        self._sites = Sites(program.analysis)
        self._reader = ValueReader(program.analysis)

    def failed(self, fault: Fault) -> Failure:
        """Blames the statement that the program is in."""
        site = self._sites.at(self._at) if self.calls else None
        values = self._reader.of_step(site, self._variables_of(self.calls[-1])) if site else ()
        diagnostic = Diagnostic(fault.code, *self._at, fault.message, hint=fault.hint)
        return Failure(diagnostic, self._stack(), values)

    def stopped(self, fault: Fault, is_waiting: bool = False) -> Failure:
        """Finds what to blame in a program that was stopped from outside, perhaps as it waited for input."""
        loops = blame.active_loops(self.calls, self._sites, self._variables_of, self._analysis.flow.summaries)
        culprit = None if is_waiting else blame.culprit(loops, blame.recursion_in(self.calls))
        failure = self.failed(fault)
        if isinstance(culprit, blame.ActiveLoop):
            key = "limit.in-long-loop" if culprit.outlook < Outlook.UNKNOWN else "limit.in-loop"
            failure = _moved(failure, culprit.span, message(key, stopped=fault.message))
            failure = failure._replace(values=self._values_of(culprit))
        elif culprit:
            text = message("limit.in-recursion", stopped=fault.message, name=culprit.function.name)
            failure = _moved(failure, culprit.at, text)
        elif is_waiting:
            failure = _moved(failure, self._at, message("limit.in-input", stopped=fault.message))
        others = [loop for loop in loops if loop is not culprit][:_MOST_OTHER_LOOPS]
        return failure._replace(
            other_loops=tuple(RunningLoop(loop.span.start, self._values_of(loop)) for loop in others),
            repeated=tuple(self._repeated(loops)),
        )

    def _values_of(self, loop: blame.ActiveLoop) -> tuple[ShownValue, ...]:
        return self._reader.of_loop(loop.site, loop.node, self._variables_of(loop.call))

    def _repeated(self, loops: list[blame.ActiveLoop]) -> Iterator[Span]:
        """Yields where the program is, its loops, and the functions that it keeps calling."""
        yield self._at
        yield from (loop.span for loop in loops)
        functions = {
            node.symbol.key: (start, node)
            for start, _, facts in self._analysis
            for node in facts.code
            if isinstance(node, typed.Function)
        }
        pending: list[typed.Node] = [loop.node for loop in loops]
        if recursion := blame.recursion_in(self.calls):
            pending.append(functions[recursion.function.key][1])
        while pending:
            for node in typed.walk(pending.pop()):
                if isinstance(node, typed.Call) and node.function.key in functions:
                    start, function = functions.pop(node.function.key)
                    pending.append(function)
                    yield Span(start + function.start, start + function.end)
                    # Release 0.1.0 gave the file's first line for a call that was just beginning.
                    yield Span(0, 0)

    def _stack(self) -> tuple[StackEntry, ...]:
        calls = self.calls[::-1]
        skipped = len(calls) - _INNERMOST - _OUTERMOST
        if skipped < 2:
            return tuple(map(self._entry, calls))
        *innermost, last = map(self._entry, calls[:_INNERMOST])
        return (*innermost, last._replace(skipped=skipped), *map(self._entry, calls[-_OUTERMOST:]))

    def _entry(self, call: Call) -> StackEntry:
        arguments = self._reader.arguments(call, self._sites.at(call.at), self._variables_of(call))
        return StackEntry(call.function.name if call.function else None, call.at.start, arguments)


def _moved(failure: Failure, to: Span, text: Message) -> Failure:
    diagnostic = failure.diagnostic._replace(start=to.start, end=to.end, message=text)
    return failure._replace(diagnostic=diagnostic, values=())
