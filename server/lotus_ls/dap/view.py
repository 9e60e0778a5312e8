"""Answers the requests that look at a stopped program, or change its variables."""

from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from lotus_lang.diagnostics.model import message
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.runtime.debugger.control import Debugger
from lotus_lang.runtime.debugger.goals import Stop
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.debugger.values import Value
from lotus_lang.runtime.debugger.watches import split_assignment
from lotus_lang.runtime.postmortem.report import details_text
from lotus_ls.dap.breakpoints import data_id
from lotus_ls.dap.client import DebugClient
from lotus_ls.dap.launch import Launch
from lotus_ls.dap.wire import Json, optional, page, required

# More elements than this, asked for at once, come as groups that expand.
_MOST_ELEMENTS = 10_000
_GROUP = 1000
_GROUP_OF_GROUPS = _GROUP * _GROUP
# The protocol's reference for a value that has no parts.
NOT_EXPANDABLE = 0
# A frame's id is this plus its depth.
_OUTERMOST_FRAME_ID = 1

_ScopeName = Literal["locals", "globals"]


class _Expandable(NamedTuple):
    depth: int
    owner: Value | _ScopeName
    positions: range = range(0)


class StopView:
    """A view lasts for one stop. `numbers` never repeats, so a stale reference is noticed."""

    def __init__(
        self, client: DebugClient, launch: Launch, debugger: Debugger, stop: Stop, numbers: Iterator[int]
    ) -> None:
        self._client, self._launch, self._debugger, self._stop = client, launch, debugger, stop
        self._inspector = debugger.inspector
        self._numbers = numbers
        self._expandables: dict[int, _Expandable] = {}

    def depth(self, arguments: Json) -> int:
        """Gives the depth of the frame that a request names, or else of the innermost."""
        frame_id = optional(arguments, "frameId", int)
        if frame_id is None:
            return self._inspector.depth
        depth = frame_id - _OUTERMOST_FRAME_ID
        if not 0 <= depth <= self._inspector.depth:
            raise Refusal(message("debugger.stale"))
        return depth

    def stack_trace(self, arguments: Json) -> Json:
        inspector, text = self._inspector, self._launch.source.text
        position = cache(lambda offset: self._client.position(text, offset))
        top_level = self._client.say(message("debugger.top-level"))
        frames = []
        for depth in page(arguments, "startFrame", "levels", range(inspector.depth, -1, -1)):
            site = inspector.site(depth)
            frame = {
                "id": _OUTERMOST_FRAME_ID + depth,
                "name": site.function or top_level,
                "source": self._launch.described,
            }
            frame |= position(site.start)
            if self._stop.failure and depth == inspector.depth:
                problem = self._stop.failure.diagnostic
                end = position(problem.end)
                frame |= {**position(problem.start), "endLine": end["line"], "endColumn": end["column"]}
            frames.append(frame)
        return {"stackFrames": frames, "totalFrames": inspector.depth + 1}

    def scopes(self, arguments: Json) -> Json:
        depth = self.depth(arguments)
        kinds: list[_ScopeName] = ["globals"]
        if self._inspector.has_locals(depth):
            kinds = ["locals", "globals"] if self._inspector.globals(depth) else ["locals"]
        scopes = [
            {
                "name": self._client.say(message(f"debugger.{kind}")),
                "variablesReference": self._reference(_Expandable(depth, kind)),
                "expensive": False,
            }
            for kind in kinds
        ]
        if kinds[0] == "locals":
            scopes[0]["presentationHint"] = "locals"
        return {"scopes": scopes}

    def variables(self, arguments: Json) -> Json:
        depth, owner, positions = expandable = self._expandable(arguments)
        is_array = isinstance(owner, Value) and owner.type.kind == "array"
        if arguments.get("filter") == ("named" if is_array else "indexed"):
            return {"variables": []}
        if not isinstance(owner, Value):
            values = self._members(expandable)
            values = [values[index] for index in page(arguments, "start", "count", range(len(values)))]
        elif len(positions := page(arguments, "start", "count", positions)) > _MOST_ELEMENTS:
            return {"variables": [*self._groups(expandable, positions)]}
        else:
            values = [*self._inspector.display.parts(owner, positions)]
        return {"variables": [self._variable(value, depth) for value in values]}

    def _groups(self, array: _Expandable, positions: range) -> Iterator[Json]:
        size = _GROUP if len(positions) <= _GROUP_OF_GROUPS else _GROUP_OF_GROUPS
        for start in range(0, len(positions), size):
            group = positions[start : start + size]
            reference = self._reference(array._replace(positions=group))
            yield {"name": f"[{group[0]}..{group[-1]}]", "value": "", "variablesReference": reference}

    def _variable(self, value: Value, depth: int) -> Json:
        described = {"name": value.name, **self._describe(value, depth)}
        if value.expression:
            described["evaluateName"] = value.expression
        if value.is_constant or value.address is None:
            described["presentationHint"] = {"attributes": ["readOnly"]}
        return described

    def evaluate(self, arguments: Json) -> Json:
        depth, context = self.depth(arguments), arguments.get("context")
        text = required(arguments, "expression", str)
        if context == "repl" and (sides := split_assignment(self._launch.source.language, text)):
            value = self._debugger.assign(self._inspector.evaluate(sides.place, depth), sides.value, depth)
        else:
            value = self._inspector.evaluate(text, depth)
        described = self._describe(value, depth, is_whole=context == "clipboard")
        return {"result": described.pop("value"), **described}

    def set_variable(self, arguments: Json) -> Json:
        return self._assign(self._named(arguments), arguments, self._expandable(arguments).depth)

    def set_expression(self, arguments: Json) -> Json:
        depth = self.depth(arguments)
        return self._assign(
            self._inspector.evaluate(required(arguments, "expression", str), depth), arguments, depth
        )

    def _assign(self, target: Value, arguments: Json, depth: int) -> Json:
        return self._describe(self._debugger.assign(target, required(arguments, "value", str), depth), depth)

    def data_breakpoint_info(self, arguments: Json) -> Json:
        name = required(arguments, "name", str)
        try:
            is_child = arguments.get("variablesReference")
            value = (
                self._named(arguments) if is_child else self._inspector.evaluate(name, self.depth(arguments))
            )
            address = value.changeable_address()
        except Refusal as refusal:
            return {"dataId": None, "description": self._client.say(refusal.message)}
        description = value.expression or value.name
        return {"dataId": data_id(address), "description": description, "accessTypes": ["write"]}

    def exception_info(self, _: Json) -> Json:
        if self._stop.failure is None:
            raise Refusal(message("debugger.no-error"))
        problem, source = self._stop.failure.diagnostic, self._launch.source
        words = " ".join(self._client.say(text) for text in (problem.message, problem.hint) if text)
        trace = details_text(
            TerminalFormat(source.path, source.text, self._client.locale), self._stop.failure
        )
        details = {"message": words, "typeName": problem.code, "stackTrace": trace}
        return {"exceptionId": problem.code, "description": words, "breakMode": "always", "details": details}

    def _describe(self, value: Value, depth: int, is_whole: bool = False) -> Json:
        display = self._inspector.display
        described: Json = {"value": display.text(value, is_whole), "variablesReference": NOT_EXPANDABLE}
        if self._client.shows_types:
            described["type"] = display.type_name(value)
        if value.type.is_container:
            size = len(value.content)
            described["variablesReference"] = self._reference(_Expandable(depth, value, range(size)))
            described["indexedVariables" if value.type.kind == "array" else "namedVariables"] = size
        return described

    def _reference(self, expandable: _Expandable) -> int:
        number = next(self._numbers)
        self._expandables[number] = expandable
        return number

    def _expandable(self, arguments: Json) -> _Expandable:
        found = self._expandables.get(required(arguments, "variablesReference", int))
        if found is None:
            raise Refusal(message("debugger.stale"))
        if isinstance(found.owner, Value):
            # An assignment may have shortened it.
            last = min(found.positions.stop, len(found.owner.content))
            return found._replace(positions=range(found.positions.start, last))
        return found

    def _members(self, expandable: _Expandable) -> list[Value]:
        depth, owner, positions = expandable
        if isinstance(owner, Value):
            return [*self._inspector.display.parts(owner, positions)]
        return self._inspector.locals(depth) if owner == "locals" else self._inspector.globals(depth)

    def _named(self, arguments: Json) -> Value:
        expandable, name = self._expandable(arguments), required(arguments, "name", str)
        if isinstance(expandable.owner, Value) and expandable.owner.type.kind == "array":
            digits = name.strip("[]")
            is_there = digits.isdecimal() and int(digits) in expandable.positions
            only = range(int(digits), int(digits) + 1) if is_there else range(0)
            expandable, name = expandable._replace(positions=only), f"[{digits}]"
        for value in self._members(expandable):
            if value.name == name:
                return value
        raise Refusal(message("debugger.no-such-part", name=name))
