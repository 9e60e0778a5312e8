"""Observes a session with the language server.

flags           what follows `lotus-ls --stdio`; `${editor}` is the id of a process that stands for the editor
initialize      the parameters of that request
configuration   the editor's answer for the `lotus` section
steps           tables with one of the keys below

    open        a stored file, with its `language`, and `text` if it is not saved
    notify      a method, with `params`
    ask         a method, with `params`; its result is kept
    try         the same, but only whether it had a result is kept
    await       a notification, whose parameters are kept
    quit        ends the editor's process in place of a `shutdown`

With `keep_initialize`, the answer to `initialize` is kept too.
"""

import itertools

from releases.processes import receive, send, started
from releases.release import fill


def observe(probe, files):
    with started(["python", "-c", "input()"], files) as editor:
        command = fill(f"lotus-ls --stdio {probe.get('flags', '')}", editor=editor.pid)
        with started(command, files) as process:
            return _Session(process, probe.get("configuration")).follow(probe, files, editor)


class _Session:
    def __init__(self, process, configuration):
        self._process = process
        self._configuration = configuration
        self._ids = itertools.count(1)

    def follow(self, probe, files, editor):
        parameters = {"processId": None, "rootUri": files.as_uri(), "capabilities": {}}
        greeting = self._ask("initialize", parameters | probe.get("initialize", {}))
        self._notify("initialized", {})
        answers = {"initialize": greeting} if probe.get("keep_initialize") else {}
        for number, step in enumerate(probe.get("steps", ()), 1):
            if "quit" in step:
                editor.kill()
                editor.wait()
                return {**answers, "status": self._process.wait()}
            if "open" in step:
                self._open(files / step["open"], step)
            elif "notify" in step:
                self._notify(step["notify"], step["params"])
            elif "await" in step:
                answers[f"{number} {step['await']}"] = self._await("method", step["await"])["params"]
            elif "ask" in step:
                answers[f"{number} {step['ask']}"] = self._ask(step["ask"], step["params"])
            else:
                answers[f"{number} {step['try']}"] = bool(self._ask(step["try"], step["params"]))
        self._ask("shutdown", None)
        self._notify("exit", None)
        return {**answers, "status": self._process.wait()}

    def _open(self, path, step):
        text = step.get("text") or path.read_text(encoding="utf-8")
        document = {"uri": path.as_uri(), "languageId": step["language"], "version": 1, "text": text}
        self._notify("textDocument/didOpen", {"textDocument": document})

    def _notify(self, method, params, **more):
        given = {} if params is None else {"params": params}
        send(self._process, {"jsonrpc": "2.0", "method": method, **given, **more})

    def _ask(self, method, params):
        request = f"probe {next(self._ids)}"
        self._notify(method, params, id=request)
        response = self._await("id", request)
        assert "error" not in response, f"{method}: {response['error']}"
        return response.get("result")

    def _await(self, key, value):
        while True:
            message = receive(self._process)
            if "method" in message and "id" in message:
                send(self._process, {"jsonrpc": "2.0", "id": message["id"], "result": self._reply(message)})
            if message.get(key) == value:
                return message

    def _reply(self, request):
        if request["method"] != "workspace/configuration":
            return None
        items = request["params"]["items"]
        return [self._configuration if item.get("section") == "lotus" else None for item in items]
