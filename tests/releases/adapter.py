"""Observes a launch through the debug adapter.

launch        the name of a configuration in the stored `launch.json`
flags         what follows `lotus-ls dap`
breakpoints   those of `setBreakpoints`
moves         the request to make at each stop, after which it is `continue`
typed         what is typed in the terminal, if the adapter asks for one

With `keep_capabilities`, the answer to `initialize` is kept too.
"""

import itertools
import json
import re
from contextlib import ExitStack

from releases.processes import as_text, receive, send, started
from releases.release import fill

_CLIENT = {"adapterID": "lotus", "supportsRunInTerminalRequest": True}


def observe(probe, files):
    stored = json.loads((files / "launch.json").read_text(encoding="utf-8"))["configurations"]
    (configuration,) = (entry for entry in stored if entry["name"] == probe["launch"])
    configuration = fill(configuration, workspaceFolder=files, uri=files.as_uri())
    # Not in the stored files' folder, so that a relative path needs `cwd`.
    with started(f"lotus-ls dap {probe.get('flags', '')}", files.parent) as process, ExitStack() as terminals:
        return _Session(process, terminals, probe).follow(configuration)


class _Session:
    def __init__(self, process, terminals, probe):
        self._process, self._terminals, self._probe = process, terminals, probe
        self._numbers = itertools.count(1)
        self._events = []
        self._terminal = None

    def follow(self, configuration):
        capabilities = self._ask("initialize", _CLIENT)
        answer = {"capabilities": capabilities} if self._probe.get("keep_capabilities") else {}
        self._ask("launch", configuration)
        if breakpoints := self._probe.get("breakpoints"):
            source = {"path": configuration["program"]}
            self._ask("setBreakpoints", {"source": source, "breakpoints": breakpoints})
        self._ask("configurationDone", {})
        answer |= self._until_the_end()
        if self._terminal:
            answer["terminal"] = as_text(self._terminal.stdout.readline())
        self._ask("disconnect", {})
        return answer

    def _until_the_end(self):
        moves = iter(self._probe.get("moves", ()))
        answer = {"stops": "", "stdout": "", "wording": ""}
        while (event := self._next_event())["event"] != "terminated":
            body = event.get("body", {})
            if event["event"] == "output":
                answer["stdout" if body.get("category") == "stdout" else "wording"] += body["output"]
            elif event["event"] == "exited":
                answer["status"] = body["exitCode"]
            elif event["event"] == "stopped":
                thread = {"threadId": body["threadId"]}
                line = self._ask("stackTrace", thread)["stackFrames"][0]["line"]
                answer["stops"] += f"{body['reason']} on line {line}; "
                self._ask(next(moves, "continue"), thread)
        return {**answer, "codes": re.findall(r"error\[([\w-]+)\]", answer["wording"])}

    def _next_event(self):
        while not self._events:
            self._receive()
        return self._events.pop(0)

    def _ask(self, command, arguments):
        number = self._send(type="request", command=command, arguments=arguments)
        while (response := self._receive()).get("request_seq") != number:
            pass
        assert response["success"], f"{command}: {response.get('message')}"
        return response.get("body")

    def _send(self, **message):
        number = next(self._numbers)
        send(self._process, {"seq": number, **message})
        return number

    def _receive(self):
        message = receive(self._process)
        if message["type"] == "event":
            self._events.append(message)
        elif message["type"] == "request":
            self._open_terminal(message["arguments"])
            self._send(type="response", request_seq=message["seq"], command=message["command"], success=True)
        return message

    def _open_terminal(self, asked):
        self._terminal = self._terminals.enter_context(started(asked["args"], asked["cwd"], **asked["env"]))
        self._terminal.stdin.write(self._probe["typed"].encode())
        self._terminal.stdin.flush()
