"""Starting, failing, cancelling and ending."""

import subprocess
import sys
import time

import pytest
from lsprotocol.types import MessageType

from lotus_ls.lsp.processes import is_alive
from support.editor import COMMAND, PATIENCE_SECONDS, Editor, RefusedError, at, change, notification

# The real server, after some statements that spy on it or break it.
RIGGED = "import sys\n{}\nfrom lotus_ls.cli import main\nsys.exit(main(['--stdio', *sys.argv[1:]]))"
TELL_OF_CHILDREN = """
import subprocess
class Told(subprocess.Popen):
    def __init__(self, *arguments, **options):
        super().__init__(*arguments, **options)
        print(self.pid, file=sys.stderr, flush=True)
subprocess.Popen = Told
"""
MISBEHAVE = """
import os
from lotus_lang.analysis.document import Analysis
original = Analysis.__init__
def noisy(self, rules, text, previous):
    print("stray", flush=True)
    os.write(1, b"stray")
    if b"crash" in text.data:
        raise ValueError("rigged")
    original(self, rules, text, previous)
Analysis.__init__ = noisy
"""
COUNT_ANALYSES = """
from lotus_lang.analysis.document import Analysis
Analysis.__del__ = lambda self: print(self.text.data.decode(), file=sys.stderr, flush=True)
"""


def rigged(statements, *flags):
    return Editor(*flags, command=(sys.executable, "-c", RIGGED.format(statements)), stderr=subprocess.PIPE)


def refusal(editor, *request):
    with pytest.raises(RefusedError) as refused:
        editor.request(*request)
    return refused.value.code


def start_endless_run(editor):
    uri = editor.open("untitled:endless", "while (true) { }", "lotus")
    running = editor.question(
        "workspace/executeCommand", {"command": "lotus.run", "arguments": [uri, {"timeout": 300}]}
    )
    editor.send(running)
    return running, int(editor.process.stderr.readline())


def ends(process_id):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while is_alive(process_id) and time.monotonic() < deadline:
        time.sleep(0.02)
    return not is_alive(process_id)


def test_requests_out_of_turn_are_refused():
    with Editor() as editor:
        assert refusal(editor, "workspace/symbol", {"query": ""}) == -32002
        editor.start()
        assert refusal(editor, "initialize", {"capabilities": {}}) == -32600
        assert refusal(editor, "lotus/unknown") == -32601
        assert editor.request("shutdown") is None
        assert refusal(editor, "workspace/symbol", {"query": ""}) == -32600
        editor.notify("exit", None)
        assert editor.process.wait(PATIENCE_SECONDS) == 0


def test_exit_without_shutdown_is_a_failure():
    with Editor().start() as editor:
        editor.notify("exit", None)
        assert editor.process.wait(PATIENCE_SECONDS) == 1


def test_malformed_messages_do_not_end_the_server(editor):
    uri = editor.open("untitled:a", "let a: int;", "lotus")
    editor.process.stdin.write(b"Content-Length: 5\r\n\r\n{oops")
    editor.send(
        [],
        {},
        {"id": 999},
        {"method": []},
        notification("textDocument/didChange", {}),
        notification("$/cancelRequest", 5),
    )
    assert refusal(editor, "textDocument/hover", {"textDocument": {"uri": uri}}) == -32603
    assert editor.ask("hover", uri, position=at(0, 4))["contents"]["value"] == "let a: int"


def test_stray_output_and_a_failing_analysis_do_no_harm():
    with rigged(MISBEHAVE).start() as editor:
        uri = editor.open("untitled:a", "crash", "lotus")
        (logged,) = editor.told("window/logMessage")
        assert (logged["type"], "ValueError: rigged" in logged["message"]) == (MessageType.Error, True)
        with pytest.raises(RefusedError, match="rigged") as refused:
            editor.ask("hover", uri, position=at(0, 0))
        assert "Traceback" not in str(refused.value)
        editor.send(change(uri, 1, "let a: int;"))
        assert editor.codes(uri) == ["unused-variable"]


def test_a_burst_is_analysed_once_and_closing_frees_the_analysis():
    with rigged(COUNT_ANALYSES).start() as editor:
        uri = editor.open("untitled:a", "-- first", "lotus")
        editor.diagnostics(uri)
        editor.send(*(change(uri, version, f"-- {version}") for version in range(1, 10)))
        editor.diagnostics(uri)
        editor.notify("textDocument/didClose", {"textDocument": {"uri": uri}})
        editor.diagnostics(uri)
        editor.process.kill()
        assert editor.process.stderr.read().decode().splitlines() == ["-- first", "-- 9"]


def test_a_request_that_is_still_waiting_can_be_cancelled(editor):
    question = editor.question("workspace/symbol", {"query": ""})
    editor.send(question, notification("$/cancelRequest", {"id": question["id"]}))
    with pytest.raises(RefusedError) as refused:
        editor.answer(question)
    assert refused.value.code == -32800


def test_cancelling_a_run_ends_its_process():
    with rigged(TELL_OF_CHILDREN).start() as editor:
        running, child = start_endless_run(editor)
        editor.notify("$/cancelRequest", {"id": running["id"]})
        with pytest.raises(RefusedError) as refused:
            editor.answer(running)
        assert refused.value.code == -32800
        assert ends(child)


@pytest.mark.parametrize("how", ["processId", "flag", "pipe", "terminate"])
def test_the_server_and_its_children_end_with_the_editor(how):
    if how == "terminate" and sys.platform == "win32":
        pytest.skip("Windows gives a terminated process no chance to clean up")
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as parent:
        flags = [f"--clientProcessId={parent.pid}"] if how == "flag" else []
        with rigged(TELL_OF_CHILDREN, *flags).start(
            processId=parent.pid if how == "processId" else None
        ) as editor:
            _, child = start_endless_run(editor)
            parent.communicate(b"\n")
            {"pipe": editor.process.stdin.close, "terminate": editor.process.terminate}.get(
                how, lambda: None
            )()
            assert editor.process.wait(PATIENCE_SECONDS) == 1
            assert ends(child)


def test_the_server_ends_quietly_when_nobody_reads_its_answers():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(COMMAND, **pipes) as server:
        server.stdout.close()
        body = b'{"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {}}'
        server.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        server.stdin.flush()
        assert server.wait(PATIENCE_SECONDS) == 1
        assert server.stderr.read() == b""
