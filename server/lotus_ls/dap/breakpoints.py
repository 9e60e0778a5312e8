"""Answers the requests about breakpoints. These outlive a run, and may come before the launch."""

import json
from collections.abc import Callable
from enum import Enum, auto
from itertools import count
from typing import NamedTuple

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.runtime.debugger.breakpoints import AtOffset, Breakpoint, InFunction
from lotus_lang.runtime.debugger.control import Debugger
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.debugger.values import Address, CallIdentity
from lotus_ls.dap import paths
from lotus_ls.dap.client import DebugClient, LineAndColumn
from lotus_ls.dap.launch import Launch
from lotus_ls.dap.wire import Json, Wire, listed, optional, required


class _Fileless(Enum):
    """Names the two groups of breakpoints that no file's path does."""

    FUNCTIONS = auto()
    DATA = auto()


class _Conditions(NamedTuple):
    condition: str
    hit_condition: str
    log_message: str


class _Asked(NamedTuple):
    """Holds a breakpoint as the editor gave it. A line's offset is known only once there is a text."""

    target: LineAndColumn | InFunction | Address
    conditions: _Conditions


class _Numbered(NamedTuple):
    id: int
    asked: _Asked
    # The protocol's description of the file, for a breakpoint on a line.
    source: Json


class _Attached(NamedTuple):
    launch: Launch
    debugger: Debugger


def data_id(address: Address) -> str:
    return json.dumps(address)


def _address(text: str) -> Address:
    try:
        key, call, path = json.loads(text)
        return Address(str(key), _call(*call) if call else None, tuple(abs(int(step)) for step in path))
    except (ValueError, TypeError, LookupError):
        raise Refusal(message("debugger.bad-argument", name="dataId")) from None


def _call(depth: int, entered: int) -> CallIdentity:
    return CallIdentity(abs(int(depth)), int(entered))


def _conditions(entry: Json) -> _Conditions:
    return _Conditions(
        (optional(entry, "condition", str) or "").strip(),
        (optional(entry, "hitCondition", str) or "").strip(),
        optional(entry, "logMessage", str) or "",
    )


def _function(entry: Json) -> InFunction:
    """A user may write the name with its parentheses."""
    name, _, _ = required(entry, "name", str).partition("(")
    return InFunction(name.strip())


class BreakpointRequests:
    def __init__(self, wire: Wire, client: DebugClient, note: Callable[[Message], None]) -> None:
        self._wire, self._client, self._note = wire, client, note
        self._numbers = count(1)
        # Each request replaces one group: a file's, the functions', or the data's.
        self._groups: dict[str | _Fileless, list[_Numbered]] = {}
        self._described: dict[int, Json] = {}
        self._placed: dict[int, Breakpoint] = {}
        self._attached: _Attached | None = None
        self._is_launched = False
        self._explained: set[int] = set()

    def attach(self, launch: Launch, debugger: Debugger | None) -> None:
        before = self._described
        self._attached = _Attached(launch, debugger) if debugger else None
        self._is_launched, self._explained = True, set()
        self._place()
        for number, described in self._described.items():
            if described != before.get(number):
                self._wire.event("breakpoint", reason="changed", breakpoint=described)

    def ids(self, hits: tuple[Breakpoint, ...]) -> list[int]:
        return [number for number, placed in self._placed.items() if placed in hits]

    def set_lines(self, arguments: Json) -> Json:
        source = required(arguments, "source", dict)
        name = optional(source, "path", str) or ""
        if self._attached and self._attached.launch.is_program(source):
            name = self._attached.launch.source.path
        same = (group for group in self._groups if isinstance(group, str) and paths.are_one_file(group, name))
        lines = [{"line": line} for line in optional(arguments, "lines", list) or ()]
        entries = listed(arguments, "breakpoints") if "breakpoints" in arguments else lines
        asked = [_Asked(self._client.place(entry), _conditions(entry)) for entry in entries]
        return self._set(next(same, name), asked, source)

    def set_functions(self, arguments: Json) -> Json:
        asked = [_Asked(_function(entry), _conditions(entry)) for entry in listed(arguments, "breakpoints")]
        return self._set(_Fileless.FUNCTIONS, asked, source={})

    def set_data(self, arguments: Json) -> Json:
        entries = listed(arguments, "breakpoints")
        asked = [_Asked(_address(required(entry, "dataId", str)), _conditions(entry)) for entry in entries]
        return self._set(_Fileless.DATA, asked, source={})

    def locations(self, arguments: Json) -> Json:
        if not (self._attached and self._attached.launch.is_program(required(arguments, "source", dict))):
            return {"breakpoints": []}
        text, client = self._attached.launch.source.text, self._client
        last = {"line": arguments.get("endLine", arguments.get("line")), "column": arguments.get("endColumn")}
        if last["column"] is None:
            last["column"] = len(text.data) + 1
        start, end = client.place(arguments).offset_in(text), client.place(last).offset_in(text)
        starts = self._attached.debugger.sites.starts_within(start, end)
        return {"breakpoints": [client.position(text, offset) for offset in starts]}

    def _set(self, group: str | _Fileless, wanted: list[_Asked], source: Json) -> Json:
        # One that is asked for again keeps its id.
        known = {old.asked: old.id for old in self._groups.get(group, ())}
        self._groups[group] = members = [
            _Numbered(known.pop(asked) if asked in known else next(self._numbers), asked, source)
            for asked in wanted
        ]
        self._place()
        return {"breakpoints": [self._described[member.id] for member in members]}

    def _place(self) -> None:
        members = [member for group in self._groups.values() for member in group]
        resolved = {member.id: self._resolved(member) for member in members}
        self._placed = {number: found for number, found in resolved.items() if isinstance(found, Breakpoint)}
        outcomes = (
            self._attached.debugger.breakpoints.replace([*self._placed.values()]) if self._attached else {}
        )
        self._described = {}
        for member in members:
            found = resolved[member.id]
            outcome = outcomes[found] if isinstance(found, Breakpoint) else found
            self._described[member.id] = {"id": member.id, **self._describe(outcome)}
            if isinstance(found, Breakpoint) and isinstance(outcome, Refusal):
                self._explain(member, outcome)

    def _explain(self, member: _Numbered, refusal: Refusal) -> None:
        """A short program has ended before anyone could notice that a breakpoint went grey."""
        if member.id in self._explained:
            return
        self._explained.add(member.id)
        target = member.asked.target
        if isinstance(target, LineAndColumn):
            self._note(message("debugger.line-breakpoint-off", line=target.line + 1, problem=refusal.message))
        else:
            self._note(message("debugger.breakpoint-off", problem=refusal.message))

    def _resolved(self, member: _Numbered) -> Breakpoint | Refusal:
        if self._attached is None:
            return Refusal(message("debugger.no-debug" if self._is_launched else "debugger.not-started"))
        launch = self._attached.launch
        target, conditions = member.asked
        if not isinstance(target, LineAndColumn):
            return Breakpoint(target, *conditions)
        if not launch.is_program(member.source):
            return Refusal(message("debugger.other-file"))
        return Breakpoint(AtOffset(target.offset_in(launch.source.text)), *conditions)

    def _describe(self, outcome: int | Refusal | None) -> Json:
        if isinstance(outcome, Refusal):
            reason = "failed" if self._is_launched else "pending"
            return {"verified": False, "message": self._client.say(outcome.message), "reason": reason}
        if outcome is None or self._attached is None:
            return {"verified": True}
        return {"verified": True, **self._client.position(self._attached.launch.source.text, outcome)}
