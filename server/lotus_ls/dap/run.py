"""Runs a program once, and tells the editor what the debugger reports."""

from collections.abc import Callable, Iterator

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.runtime.debugger.breakpoints import AtOffset, InFunction
from lotus_lang.runtime.debugger.control import Debugger
from lotus_lang.runtime.debugger.goals import Stop
from lotus_lang.runtime.debugger.plain import PlainRunner
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.debugger.values import Address
from lotus_lang.runtime.failure import Failure
from lotus_lang.runtime.postmortem.report import failure_text
from lotus_ls.dap.breakpoints import BreakpointRequests
from lotus_ls.dap.channels import Channels
from lotus_ls.dap.client import DebugClient
from lotus_ls.dap.launch import Launch
from lotus_ls.dap.view import StopView
from lotus_ls.dap.wire import Json, Wire
from lotus_ls.run_warnings import warnings_text

THREAD = 1
_REASONS = {AtOffset: "breakpoint", InFunction: "function breakpoint", Address: "data breakpoint"}


class DebugRun:
    """This is the debugger's host. It raises `Refusal` for a program that cannot start."""

    def __init__(
        self,
        launch: Launch,
        wire: Wire,
        client: DebugClient,
        channels: Channels,
        breakpoints: BreakpointRequests,
        serve: Callable[[bool], bool],
        references: Iterator[int],
    ) -> None:
        self.launch = launch
        self._wire, self._client, self._channels, self._breakpoints = wire, client, channels, breakpoints
        self._serve, self._references = serve, references
        self.write, self.note = channels.output.write, channels.note
        self._view: StopView | None = None

        source = launch.source
        self._analysis = analysis = source.analyse()
        errors = source.errors(analysis)
        self._report([*source.settings.diagnostics, *errors])
        if errors:
            line = source.text.line_of(errors[0].start) + 1
            raise Refusal(message("debugger.has-errors", line=line, problem=errors[0].message))
        self.runner = (Debugger if launch.is_debugged else PlainRunner)(analysis, self, launch.megabytes)

    def connect(self) -> None:
        self._breakpoints.attach(self.launch, self.runner if isinstance(self.runner, Debugger) else None)
        self._next_line = self._channels.open(self.launch, self.runner.wait)

    def execute(self) -> Failure | None:
        if self.launch.shows_warnings:
            # Not before now, when the terminal is open.
            text = warnings_text(self.launch.source, self._analysis, self._client.locale)
            self._channels.output.write(text, "stderr")
        runner = self.runner
        return runner.run(self.launch.stops_on_entry) if isinstance(runner, Debugger) else runner.run()

    @property
    def debugger(self) -> Debugger:
        if not isinstance(self.runner, Debugger):
            raise Refusal(message("debugger.no-debug"))
        return self.runner

    @property
    def is_stopped(self) -> bool:
        return isinstance(self.runner, Debugger) and self.runner.stop is not None

    @property
    def view(self) -> StopView:
        if self.debugger.stop is None or self._view is None:
            raise Refusal(message("debugger.not-stopped"))
        return self._view

    def resume(self, command: Callable[[Debugger], None]) -> None:
        if self.debugger.stop is None:
            raise Refusal(message("debugger.not-stopped"))
        # It holds values, which a replay should not have to make room beside.
        self._view = None
        command(self.debugger)

    def serve(self, waits: bool) -> bool:
        return self._serve(waits)

    def next_line(self) -> str | None:
        return self._next_line()

    def reopen_input(self) -> bool:
        return self._channels.reopen_input()

    def warn(self, note: Diagnostic) -> None:
        if shown := self.launch.source.shown_note(self._analysis, note):
            self._report([shown])

    def failed(self, failure: Failure) -> None:
        self._channels.output.write(failure_text(self._style, failure), "stderr")

    def _report(self, found: list[Diagnostic]) -> None:
        self._channels.output.write("\n".join(map(self._style.diagnostic, found)), "stderr")

    @property
    def _style(self) -> TerminalFormat:
        return TerminalFormat(self.launch.source.path, self.launch.source.text, self._client.locale)

    def stopped(self, stop: Stop) -> None:
        self._view = StopView(self._client, self.launch, self.debugger, stop, self._references)
        body: Json = {"reason": stop.reason, "threadId": THREAD, "allThreadsStopped": True}
        if stop.hits:
            body["reason"] = _REASONS[type(stop.hits[0].target)]
            body["hitBreakpointIds"] = self._breakpoints.ids(stop.hits)
        if stop.failure:
            body |= {"reason": "exception", "text": self._client.say(stop.failure.diagnostic.message)}
        self._channels.output.flush()
        self._wire.event("stopped", **body)
