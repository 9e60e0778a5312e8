"""The requests about breakpoints. These outlive a run, and may come before the launch."""

import json
from collections.abc import Callable
from itertools import count
from typing import NamedTuple

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.runtime.debugger.breakpoints import Breakpoint
from lotus_lang.runtime.debugger.control import Debugger
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.debugger.values import Address
from lotus_ls.dap import paths
from lotus_ls.dap.client import Client
from lotus_ls.dap.launch import Launch
from lotus_ls.dap.wire import Json, Wire, listed, optional, required

_FUNCTIONS, _DATA = "\0functions", "\0data"
_DETAILS = ("condition", "hitCondition", "logMessage")


class _Asked(NamedTuple):
    id: int
    # For one on a line: its source, and its line and column. Its offset is known only with the text.
    source: Json | None
    place: tuple[int, int]
    wanted: Breakpoint


def data_id(address: Address) -> str:
    return json.dumps(address)


def _address(text: str) -> Address:
    try:
        key, call, path = json.loads(text)
        depth_and_time = call and (abs(int(call[0])), int(call[1]))
        return Address(str(key), depth_and_time or None, tuple(abs(int(each)) for each in path))
    except (ValueError, TypeError, LookupError):
        raise Refusal(message("debugger.bad-argument", name="dataId")) from None


class BreakpointRequests:
    def __init__(self, wire: Wire, client: Client, note: Callable[[Message], None]) -> None:
        self._wire, self._client, self._note = wire, client, note
        self._numbers = count(1)
        # Each request replaces one group: a file's, the functions', or the data's.
        self._groups: dict[str, list[_Asked]] = {}
        self._described: dict[int, Json] = {}
        self._placed: dict[int, Breakpoint] = {}
        self._running: tuple[Launch, Debugger] | None = None
        self._is_launched = False
        self._explained: set[int] = set()

    def attach(self, launch: Launch, debugger: Debugger | None) -> None:
        self._running, before = (launch, debugger) if debugger else None, self._described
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
        if self._running and self._running[0].is_program(source):
            name = self._running[0].source.path
        same = (each for each in self._groups if each[:1] != "\0" and paths.are_one_file(each, name))
        lines = [{"line": each} for each in optional(arguments, "lines", list) or ()]
        entries = listed(arguments, "breakpoints") if "breakpoints" in arguments else lines
        return self._set(next(same, name), [self._ask(each, 0, source) for each in entries])

    def set_functions(self, arguments: Json) -> Json:
        entries = listed(arguments, "breakpoints")
        names = [required(each, "name", str).partition("(")[0].strip() for each in entries]
        return self._set(_FUNCTIONS, [self._ask(*pair) for pair in zip(entries, names, strict=True)])

    def set_data(self, arguments: Json) -> Json:
        entries = listed(arguments, "breakpoints")
        return self._set(
            _DATA, [self._ask(each, _address(required(each, "dataId", str))) for each in entries]
        )

    def locations(self, arguments: Json) -> Json:
        if not (self._running and self._running[0].is_program(required(arguments, "source", dict))):
            return {"breakpoints": []}
        text, client = self._running[0].source.text, self._client
        last = {"line": arguments.get("endLine", arguments.get("line")), "column": arguments.get("endColumn")}
        if last["column"] is None:
            last["column"] = len(text.data) + 1
        start, end = (text.offset(*client.place(each), "utf-16") for each in (arguments, last))
        starts = self._running[1].sites.starts_within(start, end)
        return {"breakpoints": [client.position(text, each) for each in starts]}

    def _ask(self, entry: Json, target: int | str | Address, source: Json | None = None) -> _Asked:
        condition, hits, log = (optional(entry, name, str) or "" for name in _DETAILS)
        wanted = Breakpoint(target, condition.strip(), hits.strip(), log)
        return _Asked(0, source, (0, 0) if source is None else self._client.place(entry), wanted)

    def _set(self, group: str, asked: list[_Asked]) -> Json:
        known = {(each.place, each.wanted): each.id for each in self._groups.get(group, ())}
        self._groups[group] = asked = [
            each._replace(id=known.pop((each.place, each.wanted), 0) or next(self._numbers)) for each in asked
        ]
        self._place()
        return {"breakpoints": [self._described[each.id] for each in asked]}

    def _place(self) -> None:
        everyone = [each for group in self._groups.values() for each in group]
        resolved = {each.id: self._resolved(each) for each in everyone}
        self._placed = {number: each for number, each in resolved.items() if isinstance(each, Breakpoint)}
        outcomes = self._running[1].breakpoints.replace([*self._placed.values()]) if self._running else {}
        self._described = {
            number: {"id": number, **self._describe(outcomes[each] if isinstance(each, Breakpoint) else each)}
            for number, each in resolved.items()
        }
        for asked in everyone:
            if asked.id in self._placed and isinstance(outcome := outcomes[self._placed[asked.id]], Refusal):
                self._explain(asked, outcome)

    def _explain(self, asked: _Asked, refusal: Refusal) -> None:
        """A short program has ended before anyone could notice that a breakpoint went grey."""
        if asked.id not in self._explained:
            self._explained.add(asked.id)
            key = "debugger.breakpoint-off" if asked.source is None else "debugger.line-breakpoint-off"
            self._note(message(key, line=asked.place[0] + 1, problem=refusal.message))

    def _resolved(self, asked: _Asked) -> Breakpoint | Refusal:
        if self._running is None:
            return Refusal(message("debugger.no-debug" if self._is_launched else "debugger.not-started"))
        launch = self._running[0]
        if asked.source is None:
            return asked.wanted
        if not launch.is_program(asked.source):
            return Refusal(message("debugger.other-file"))
        return asked.wanted._replace(target=launch.source.text.offset(*asked.place, "utf-16"))

    def _describe(self, outcome: int | Refusal | None) -> Json:
        if isinstance(outcome, Refusal):
            reason = "failed" if self._is_launched else "pending"
            return {"verified": False, "message": self._client.say(outcome.message), "reason": reason}
        if outcome is None or self._running is None:
            return {"verified": True}
        return {"verified": True, **self._client.position(self._running[0].source.text, outcome)}
