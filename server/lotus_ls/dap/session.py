"""Carries out the editor's requests, one at a time, on the thread that also runs the program."""

from collections.abc import Callable
from itertools import count
from queue import Empty, SimpleQueue

from lotus_lang.diagnostics.catalogue import worded
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.runtime.debugger.control import Abandoned, Debugger
from lotus_lang.runtime.debugger.goals import Stride
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_ls.dap.breakpoints import BreakpointRequests
from lotus_ls.dap.channels import Channels, Task
from lotus_ls.dap.client import DebugClient
from lotus_ls.dap.launch import Defaults, editor_settings, read_launch
from lotus_ls.dap.run import THREAD, DebugRun
from lotus_ls.dap.view import NOT_EXPANDABLE, StopView
from lotus_ls.dap.wire import Json, Wire, optional, required
from lotus_ls.statuses import DONE, RUNTIME_ERROR

_SUPPORTED = (
    *("ConfigurationDoneRequest", "RestartRequest", "TerminateRequest", "StepBack", "RestartFrame"),
    *("ConditionalBreakpoints", "HitConditionalBreakpoints", "LogPoints", "FunctionBreakpoints"),
    *("DataBreakpoints", "BreakpointLocationsRequest", "ExceptionInfoRequest", "DelayedStackTraceLoading"),
    *("EvaluateForHovers", "ClipboardContext", "SetVariable", "SetExpression"),
)
_MOVES: dict[str, Callable[[Debugger], None]] = {
    "continue": Debugger.resume,
    "next": lambda debugger: debugger.step(Stride.OVER),
    "stepIn": lambda debugger: debugger.step(Stride.IN),
    "stepOut": lambda debugger: debugger.step(Stride.OUT),
    "stepBack": Debugger.step_back,
    "reverseContinue": Debugger.reverse,
}
_LOOKS: dict[str, Callable[[StopView, Json], Json]] = {
    "stackTrace": StopView.stack_trace,
    "scopes": StopView.scopes,
    "variables": StopView.variables,
    "setVariable": StopView.set_variable,
    "setExpression": StopView.set_expression,
    "dataBreakpointInfo": StopView.data_breakpoint_info,
    "exceptionInfo": StopView.exception_info,
}
_STARTS = ("launch", "restart")


class DebugSession:
    def __init__(self, wire: Wire, defaults: Defaults) -> None:
        self._wire, self._defaults = wire, defaults
        self._client = DebugClient(defaults.flags.locale or defaults.locale)
        self._inbox: SimpleQueue[Task] = SimpleQueue()
        self.channels = Channels(wire, self._client, self.post, self._end)
        self._breakpoints = breakpoints = BreakpointRequests(wire, self._client, self.channels.note)
        self._references = count(1)
        self.run: DebugRun | None = None
        self._arguments: Json | None = None
        self._is_configured = self._is_over = False
        # What must follow the response to the request in hand.
        self._afterwards: list[Task] = []
        # A restart waits here while the old run's calls unwind, since it needs Python's usual limits.
        self._restarts: list[Json] = []
        self._handlers: dict[str, Callable[[Json], Json | None]] = {
            "initialize": self._initialize,
            "launch": self._launch,
            "configurationDone": self._configuration_done,
            "restart": self._restart,
            "terminate": lambda _: self._afterwards.append(self._end),
            "disconnect": lambda _: self.close(),
            "setBreakpoints": breakpoints.set_lines,
            "setFunctionBreakpoints": breakpoints.set_functions,
            "setDataBreakpoints": breakpoints.set_data,
            "setExceptionBreakpoints": lambda _: None,
            "breakpointLocations": breakpoints.locations,
            "threads": self._threads,
            "source": self._source,
            "pause": self._pause,
            "restartFrame": self._restart_frame,
            "evaluate": self._evaluate,
        }

    def post(self, task: Task) -> None:
        """Has the session's thread do a task. Any thread may call this."""
        self._inbox.put(task)
        if run := self.run:
            run.runner.ring()

    def serve_forever(self) -> None:
        while not self._is_over:
            if self._restarts:
                self._answer(self._restarts.pop())
            elif self.run and self._is_configured and self.channels.is_ready:
                self._execute(self.run)
            else:
                self._serve(waits=True)

    def _serve(self, waits: bool) -> bool:
        try:
            task = self._inbox.get(block=waits)
        except Empty:
            return False
        task()
        return True

    def _execute(self, run: DebugRun) -> None:
        try:
            failure = run.execute()
        except Abandoned:
            return
        except Exception as error:
            self.channels.note(_own_fault(error))
            self._end(RUNTIME_ERROR)
        else:
            self._end(RUNTIME_ERROR if failure else DONE)

    def receive(self, incoming: Json | None) -> None:
        if incoming is None:
            self.channels.note(message("debugger.bad-message"))
        elif incoming.get("type") == "response":
            self.channels.answered(incoming)
        elif incoming.get("command") == "restart" and self.run:
            if self.run.is_stopped:
                self._tell_continued()
            self._abandon()
            self._restarts.append(incoming)
        elif incoming.get("type") == "request":
            self._answer(incoming)

    def _tell_continued(self) -> None:
        self._wire.event("continued", threadId=THREAD)

    def _answer(self, request: Json) -> None:
        try:
            body = self._handle(required(request, "command", str), optional(request, "arguments", dict) or {})
        except Exception as error:
            self._refuse(request, error.message if isinstance(error, Refusal) else _own_fault(error))
        else:
            self._wire.respond(request, body=body or {})
        while self._afterwards:
            self._afterwards.pop(0)()

    def _handle(self, command: str, arguments: Json) -> Json | None:
        if command in _MOVES:
            self._started.resume(_MOVES[command])
            return {"allThreadsContinued": True} if command == "continue" else None
        if command in _LOOKS:
            return self._look(_LOOKS[command], arguments)
        if command not in self._handlers:
            raise Refusal(message("debugger.unknown-request", command=command))
        return self._handlers[command](arguments)

    def _look(self, look: Callable[[StopView, Json], Json], arguments: Json) -> Json:
        body = look(self._started.view, arguments)
        # Setting a variable in the middle of a statement goes back to its start.
        if not self._started.is_stopped:
            self._afterwards.append(self._tell_continued)
        return body

    def _refuse(self, request: Json, reason: Message) -> None:
        self.channels.output.flush()
        words = self._client.say(reason)
        # In `format`, a name in braces would be taken for a variable.
        error = {"id": 1, "format": "{_reason}" if "{" in words else words, "variables": {"_reason": words}}
        shown = {"showUser": request.get("command") in _STARTS}
        self._wire.respond(request, success=False, message=words, body={"error": error | shown})

    @property
    def _started(self) -> DebugRun:
        if self.run is None:
            raise Refusal(message("debugger.not-started"))
        return self.run

    def _initialize(self, arguments: Json) -> Json:
        self._client.describe(arguments)
        self._choose_locale(None)
        self._afterwards.append(lambda: self._wire.event("initialized"))
        return {f"supports{capability}": True for capability in _SUPPORTED}

    def _choose_locale(self, chosen: str | None, wording: str = "") -> None:
        self._client.locale = worded(
            self._defaults.flags.locale or chosen or self._client.own_locale, wording
        )

    def _launch(self, arguments: Json) -> None:
        if self.run:
            raise Refusal(message("debugger.already-launched"))
        self._arguments = arguments
        try:
            self._choose_locale(editor_settings(arguments).locale)
            launch = read_launch(arguments, self._defaults, self._client.wants_uris)
            self._choose_locale(launch.source.settings.locale, launch.source.language.wording)
            self.run = DebugRun(
                launch,
                self._wire,
                self._client,
                self.channels,
                self._breakpoints,
                self._serve,
                self._references,
            )
        except Exception:
            self._afterwards.append(self._end)
            raise
        self._afterwards.append(self.run.connect)

    def _configuration_done(self, _: Json) -> None:
        self._is_configured = True

    def _restart(self, arguments: Json) -> None:
        latest = optional(arguments, "arguments", dict) or self._arguments
        if latest is None:
            raise Refusal(message("debugger.not-started"))
        self._launch(latest)

    def _abandon(self) -> None:
        if self.run:
            self.run.runner.abandon()
        self.run = None
        self.channels.output.flush()

    def _end(self, status: int | None = None) -> None:
        self._abandon()
        self.channels.close()
        if status is not None:
            self._wire.event("exited", exitCode=status)
        self._wire.event("terminated")

    def close(self) -> None:
        self._abandon()
        self.channels.close()
        self._is_over = True

    def _threads(self, _: Json) -> Json:
        return {"threads": [{"id": THREAD, "name": self._client.say(message("debugger.thread"))}]}

    def _source(self, arguments: Json) -> Json:
        launch = self._started.launch
        if not launch.is_program(optional(arguments, "source", dict) or arguments):
            raise Refusal(message("debugger.other-file"))
        return {"content": launch.source.text.data.decode()}

    def _pause(self, _: Json) -> None:
        self._started.debugger.pause()

    def _restart_frame(self, arguments: Json) -> None:
        depth = self._started.view.depth(arguments)
        self._started.resume(lambda debugger: debugger.restart_call(depth))

    def _evaluate(self, arguments: Json) -> Json:
        is_typed = arguments.get("context", "repl") == "repl"
        if is_typed and not self._started.is_stopped and self.channels.reads_console:
            self.channels.type_line(required(arguments, "expression", str))
            return {"result": "", "variablesReference": NOT_EXPANDABLE}
        return self._look(StopView.evaluate, arguments)


def _own_fault(error: Exception) -> Message:
    return message("cli.internal", reason=f"{type(error).__name__}: {error}")
