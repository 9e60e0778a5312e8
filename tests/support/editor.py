"""A bare editor at the other end of a real pipe, for tests that need exact control of the bytes."""

import json
import os
import queue
import subprocess
import sys
import threading

PATIENCE_SECONDS = 60
COMMAND = (sys.executable, "-m", "lotus_ls", "--stdio")
ENVIRONMENT = {**os.environ, "LANGUAGE": "en"}
_MARKDOWN = ["markdown", "plaintext"]
EVERYTHING = {
    "workspace": {"workspaceEdit": {"documentChanges": True}, "textDocumentContent": {}},
    "textDocument": {
        "hover": {"contentFormat": _MARKDOWN},
        "completion": {
            "completionItem": {"snippetSupport": True, "documentationFormat": _MARKDOWN},
            "completionItemKind": {"valueSet": list(range(1, 26))},
        },
        "documentSymbol": {
            "hierarchicalDocumentSymbolSupport": True,
            "symbolKind": {"valueSet": list(range(1, 27))},
        },
        "publishDiagnostics": {
            "relatedInformation": True,
            "tagSupport": {"valueSet": [1]},
            "codeDescriptionSupport": True,
        },
        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}},
        "signatureHelp": {
            "signatureInformation": {
                "documentationFormat": _MARKDOWN,
                "parameterInformation": {"labelOffsetSupport": True},
            }
        },
        "rename": {"prepareSupport": True},
        "diagnostic": {},
    },
}


class RefusedError(Exception):
    def __init__(self, error):
        super().__init__(error["message"])
        self.code = error["code"]


def at(line, character):
    return {"line": line, "character": character}


def between(line, character, end_line, end_character):
    return {"start": at(line, character), "end": at(end_line, end_character)}


def notification(method, params):
    return {"jsonrpc": "2.0", "method": method, "params": params}


def change(uri, version, text, stretch=None):
    changes = [{"text": text, **({"range": stretch} if stretch else {})}]
    document = {"uri": uri, "version": version}
    return notification("textDocument/didChange", {"textDocument": document, "contentChanges": changes})


class Editor:
    """`heard` holds the server's notifications and requests. `settings` answers its questions."""

    def __init__(self, *flags, command=COMMAND, **options):
        self.process = subprocess.Popen(
            [*command, *flags], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=ENVIRONMENT, **options
        )
        self.heard, self.settings, self.shows_documents = [], None, True
        self._answers, self._incoming, self._count = {}, queue.SimpleQueue(), 0
        threading.Thread(target=self._read, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.stdin.close()
        try:
            self.process.wait(PATIENCE_SECONDS)
        finally:
            self.process.kill()

    def _read(self):
        with self.process.stdout as stream:
            while (header := stream.readline()).startswith(b"Content-Length: "):
                while stream.readline().strip():
                    pass
                self._incoming.put(json.loads(stream.read(int(header.split()[1]))))
        self._incoming.put({"broken": header})

    def send(self, *messages):
        bodies = [json.dumps(message).encode() for message in messages]
        self.process.stdin.write(
            b"".join(b"Content-Length: %d\r\n\r\n%b" % (len(body), body) for body in bodies)
        )
        self.process.stdin.flush()

    def notify(self, method, params):
        self.send(notification(method, params))

    def question(self, method, params):
        self._count += 1
        return {**notification(method, params), "id": self._count}

    def receive(self):
        message = self._incoming.get(timeout=PATIENCE_SECONDS)
        assert "broken" not in message, message
        if "method" not in message:
            self._answers[message["id"]] = message
            return
        self.heard.append(message)
        if "id" in message:
            result = {
                "workspace/configuration": [self.settings],
                "window/showDocument": {"success": self.shows_documents},
            }.get(message["method"])
            self.send({"jsonrpc": "2.0", "id": message["id"], "result": result})

    def has_answered(self, question):
        return question["id"] in self._answers

    def answer(self, question):
        while question["id"] not in self._answers:
            self.receive()
        answer = self._answers.pop(question["id"])
        if "error" in answer:
            raise RefusedError(answer["error"])
        return answer["result"]

    def request(self, method, params=None):
        question = self.question(method, params)
        self.send(question)
        return self.answer(question)

    def start(self, capabilities=None, **params):
        self.offered = self.request("initialize", {"capabilities": capabilities or {}, **params})[
            "capabilities"
        ]
        self.notify("initialized", {})
        return self

    def open(self, uri, text, language="plaintext"):
        document = {"uri": uri, "languageId": language, "version": 0, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": document})
        return uri

    def ask(self, feature, uri, **params):
        return self.request(f"textDocument/{feature}", {"textDocument": {"uri": uri}, **params})

    def command(self, name, *arguments):
        return self.request("workspace/executeCommand", {"command": name, "arguments": arguments})

    def told(self, method):
        """The parameters of all such messages, up to the server's having dealt with everything sent."""
        # Twice, as the server may have asked something that was answered only during the first wait.
        for _ in range(2):
            self.ask("hover", "untitled:none", position=at(0, 0))
        return [message.get("params") for message in self.heard if message["method"] == method]

    def diagnostics(self, uri):
        if "diagnosticProvider" in self.offered:
            return self.ask("diagnostic", uri)["items"]
        published = self.told("textDocument/publishDiagnostics")
        return [params for params in published if params["uri"] == uri][-1]["diagnostics"]

    def codes(self, uri):
        return [found["code"] for found in self.diagnostics(uri)]
