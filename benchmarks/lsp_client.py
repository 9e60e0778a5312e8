"""The least of an editor: JSON-RPC over a pipe, adding as little time of its own as it can."""

import json
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

Json = dict[str, Any]
_CAPABILITIES = {
    "general": {"positionEncodings": ["utf-16"]},
    "textDocument": {
        "publishDiagnostics": {"versionSupport": True},
        "hover": {"contentFormat": ["markdown"]},
        "completion": {"completionItem": {"snippetSupport": True}},
    },
}


class TimedEditor:
    def __init__(self, command: list[str], folder: Path) -> None:
        started = time.perf_counter()
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, cwd=folder
        )
        self._requests = self._version = 0
        self._uri = ""
        self.diagnostics: list[Json] = []
        folders = [{"uri": folder.as_uri(), "name": "benchmark"}]
        self.request(
            "initialize", {"processId": None, "capabilities": _CAPABILITIES, "workspaceFolders": folders}
        )
        self.start_up = time.perf_counter() - started
        self._send({"method": "initialized", "params": {}})

    def __enter__(self) -> "TimedEditor":
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.communicate()

    def request(self, method: str, params: Json) -> Any:
        self._requests += 1
        self._send({"id": self._requests, "method": method, "params": params})
        return self._until(lambda message: message.get("id") == self._requests and "method" not in message)[
            "result"
        ]

    def open(self, path: Path, language_id: str, text: str) -> float:
        """Returns the seconds until its diagnostics are published."""
        self._uri, self._version = path.as_uri(), 1
        document = {"uri": self._uri, "languageId": language_id, "version": 1, "text": text}
        return self._until_diagnostics("textDocument/didOpen", {"textDocument": document})

    def edit(self, line: int, column: int, removed: int, text: str) -> float:
        self._version += 1
        ends = {
            "start": {"line": line, "character": column},
            "end": {"line": line, "character": column + removed},
        }
        document = {"uri": self._uri, "version": self._version}
        params = {"textDocument": document, "contentChanges": [{"range": ends, "text": text}]}
        return self._until_diagnostics("textDocument/didChange", params)

    def ask(self, method: str, line: int, column: int) -> float:
        started = time.perf_counter()
        params = {"textDocument": {"uri": self._uri}, "position": {"line": line, "character": column}}
        if not self.request(f"textDocument/{method}", params):
            raise RuntimeError(f"{method} gave nothing, so its time would mean nothing")
        return time.perf_counter() - started

    def megabytes(self) -> float:
        """Returns the server's resident memory."""
        import psutil

        return float(psutil.Process(self.process.pid).memory_info().rss / 2**20)

    def _until_diagnostics(self, method: str, params: Json) -> float:
        started = time.perf_counter()
        self._send({"method": method, "params": params})
        published = self._until(
            lambda message: (
                message.get("method") == "textDocument/publishDiagnostics"
                and message["params"].get("version") == self._version
            )
        )
        self.diagnostics = published["params"]["diagnostics"]
        return time.perf_counter() - started

    def _send(self, message: Json) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        assert self.process.stdin
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.process.stdin.flush()

    def _until(self, wanted: Callable[[Json], bool]) -> Json:
        stream = self.process.stdout
        assert stream
        while True:
            headers = dict(
                line.lower().split(b":", 1) for line in iter(lambda: stream.readline().strip(), b"")
            )
            if not headers:
                raise RuntimeError("the server stopped")
            message: Json = json.loads(stream.read(int(headers[b"content-length"])))
            if wanted(message):
                return message
            if "id" in message and "method" in message:
                self._send({"id": message["id"], "result": None})
