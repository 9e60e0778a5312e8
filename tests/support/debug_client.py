"""An editor, as far as the debug adapter can tell. It drives the real adapter over a pipe."""

import json
import queue
import subprocess
import threading

from support import command

PATIENCE = 60


class Refused(Exception):
    """A response that says `success: false`."""


class Editor:
    def __init__(self, *flags, environment=None, **capabilities):
        self.process = subprocess.Popen(
            [*command.COMMAND, "dap", *flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=command.environment(**(environment or {})),
        )
        self.received = []
        self._unclaimed = []
        self._incoming = queue.Queue()
        self._sent = 0
        # Cleared, it stops reading, as a frozen editor would.
        self.is_reading = threading.Event()
        self.is_reading.set()
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()
        described = {"adapterID": "lotus", "supportsVariableType": True, **capabilities}
        self.capabilities = self.ask("initialize", **described)
        self.event("initialized")

    def _read(self):
        while self.is_reading.wait() and (header := self.process.stdout.readline()):
            self.process.stdout.readline()
            length = int(header.split(b":")[1])
            # An adapter that exits while its pipe is full leaves half a message.
            if len(body := self.process.stdout.read(length)) == length:
                self._incoming.put(json.loads(body))
        self._incoming.put(None)

    def close(self):
        """Gives what the adapter wrote to standard error."""
        self.process.stdin.close()
        try:
            self.process.wait(PATIENCE)
        finally:
            self.process.kill()
        self.is_reading.set()
        self._reader.join()
        with self.process:
            return self.process.stderr.read().decode()

    def send_bytes(self, data):
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(data), data))
        self.process.stdin.flush()

    def send(self, **message):
        self._sent += 1
        self.send_bytes(json.dumps({"seq": self._sent, **message}).encode())
        return self._sent

    def claim(self, fits):
        """The first message that fits, of those not claimed before."""
        found = next(filter(fits, self._unclaimed), None)
        if found:
            self._unclaimed.remove(found)
        while not found:
            message = self._incoming.get(timeout=PATIENCE)
            assert message is not None, self.process.stderr.read().decode()
            self.received.append(message)
            if fits(message):
                return message
            self._unclaimed.append(message)
        return found

    def ask(self, name, /, **arguments):
        number = self.send(type="request", command=name, arguments=arguments)
        response = self.claim(lambda message: message.get("request_seq") == number)
        if not response["success"]:
            raise Refused(response["message"])
        return response["body"]

    def refusal(self, name, /, **arguments):
        """Gives the reason why a request is refused."""
        # Not `pytest.raises`: the benchmark uses this client without pytest.
        try:
            answer = self.ask(name, **arguments)
        except Refused as refused:
            return str(refused)
        raise AssertionError(f"{name} was not refused, and gave {answer}")

    def event(self, *names):
        message = self.claim(lambda message: message.get("event") in names)
        return {"event": message["event"], **message["body"]}

    def events(self, name):
        """Those received so far."""
        return [message["body"] for message in self.received if message.get("event") == name]

    def output(self, category="stdout"):
        return "".join(each["output"] for each in self.events("output") if each["category"] == category)

    def await_output(self, text, category="stdout"):
        while text not in self.output(category):
            self.event("output")

    def launch(self, program, *breakpoints, **arguments):
        """Nothing runs until `start`."""
        self.program = str(program)
        self.ask("launch", program=self.program, **arguments)
        self.placed = self.break_at(*breakpoints)

    def break_at(self, *breakpoints):
        listed = [{"line": each} if isinstance(each, int) else each for each in breakpoints]
        return self.ask("setBreakpoints", source={"path": self.program}, breakpoints=listed)["breakpoints"]

    def start(self):
        return self.move("configurationDone")

    def move(self, name, **arguments):
        """Gives why it stopped, or `terminated`."""
        self.ask(name, threadId=1, **arguments)
        return self.outcome()

    def outcome(self):
        self.stop = self.event("stopped", "terminated")
        return self.stop.get("reason", "terminated")

    def frames(self, **arguments):
        return self.ask("stackTrace", threadId=1, **arguments)["stackFrames"]

    @property
    def frame(self):
        return self.frames(levels=1)[0]

    @property
    def line(self):
        return self.frame["line"]

    def scopes(self, frame=None):
        found = self.ask("scopes", frameId=(frame or self.frame)["id"])["scopes"]
        return {each["name"]: each for each in found}

    def children(self, parent, **arguments):
        found = self.ask("variables", variablesReference=parent["variablesReference"], **arguments)
        return {each["name"]: each for each in found["variables"]}

    def variables(self, frame=None):
        """By name, with a local hiding a global."""
        scopes = reversed(self.scopes(frame).values())
        return {name: each for scope in scopes for name, each in self.children(scope).items()}

    def values(self, frame=None):
        return {name: each["value"] for name, each in self.variables(frame).items()}

    def state(self):
        return [
            (each["name"], each["line"], each["column"], self.values(each)) for each in self.frames(levels=2)
        ]

    def evaluate(self, expression, context="watch"):
        return self.ask("evaluate", expression=expression, context=context, frameId=self.frame["id"])[
            "result"
        ]

    def type(self, line):
        self.ask("evaluate", expression=line, context="repl")

    def owner(self, name):
        return next(scope for scope in self.scopes().values() if name in self.children(scope))

    def set(self, name, value, parent=None):
        reference = (parent or self.owner(name))["variablesReference"]
        return self.ask("setVariable", variablesReference=reference, name=name, value=value)["value"]

    def break_on_change(self, name, parent=None, **details):
        reference = (parent or self.owner(name))["variablesReference"]
        found = self.ask("dataBreakpointInfo", variablesReference=reference, name=name)
        return self.ask("setDataBreakpoints", breakpoints=[{"dataId": found["dataId"], **details}])
