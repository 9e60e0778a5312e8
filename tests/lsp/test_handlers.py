"""What mypy cannot check about the handlers, and the server without its pipes."""

import inspect
import json
import subprocess
import sys
from collections.abc import Sequence
from typing import get_args, get_origin, get_type_hints

import attrs
import pytest
from lsprotocol import converters, types

from lotus_ls.lsp.answers import AnswerForm
from lotus_ls.lsp.handlers import HANDLERS
from support.editor import at, notification

WITHOUT_THREADS = """
import json, sys, threading
from lotus_lang.settings import Settings
from lotus_ls.lsp.inbox import Inbox
from lotus_ls.lsp.server import LanguageServer
threading.Thread.start = None
inbox = Inbox()
server = LanguageServer(inbox, lambda body: print(body.decode()), print, Settings(), None)
for message in json.load(sys.stdin):
    inbox.deliver([message])
    status = server.handle_waiting()
sys.exit(status)
"""


def alternatives(annotation):
    """The classes that an annotation allows, with a list of one as a pair."""
    if get_origin(annotation) in (list, Sequence):
        return {(list, element) for element in alternatives(*get_args(annotation))}
    options = get_args(annotation)
    return {kind for option in options for kind in alternatives(option)} if options else {annotation}


@pytest.mark.parametrize("handler", HANDLERS, ids=lambda handler: handler.method)
def test_a_handler_has_the_types_of_its_method(handler):
    # This resolves lsprotocol's forward references.
    converters.get_converter()
    _, response, params, _ = types.METHOD_TO_TYPES[handler.method]
    hints = get_type_hints(inspect.unwrap(handler.call))
    assert params in alternatives(hints["params"])
    if handler.form is AnswerForm.VALUE:
        allowed = attrs.fields(response).result.type if response else type(None)
        assert alternatives(hints["return"]) <= alternatives(allowed)


def test_messages_can_be_fed_one_by_one_with_no_thread():
    document = {"uri": "untitled:a", "languageId": "lotus", "version": 0, "text": "let a: int;"}
    messages = [
        {"id": 1, **notification("initialize", {"capabilities": {}})},
        notification("textDocument/didOpen", {"textDocument": document}),
        {"id": 2, **notification("textDocument/hover", {"textDocument": document, "position": at(0, 4)})},
        {"id": 3, **notification("shutdown", None)},
        notification("exit", None),
    ]
    command = [sys.executable, "-c", WITHOUT_THREADS]
    output = subprocess.check_output(command, input=json.dumps(messages), text=True)
    started, published, hovered, stopped = map(json.loads, output.splitlines())
    assert started["result"]["serverInfo"]["name"] == "lotus-ls"
    assert [found["code"] for found in published["params"]["diagnostics"]] == ["unused-variable"]
    assert hovered["result"]["contents"]["value"] == "let a: int"
    assert stopped == {"jsonrpc": "2.0", "id": 3, "result": None}
