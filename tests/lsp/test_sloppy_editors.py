"""Editors leave out fields, send nulls and invent values. None of that may cost them an answer."""

import pytest

from support.editor import Editor, at, between, notification

PROGRAM = "Funct Int f(Int n) Begin\n  Int spare;\n  Return f(n);\nEnd\n"
URI = "untitled:sloppy"
CALL, LINE = at(2, 9), between(1, 0, 1, 9)
FUNCTION = {"name": "f", "kind": 12, "uri": URI, "range": LINE, "selectionRange": LINE}
FOUR_SPACES = {"options": {"tabSize": 4, "insertSpaces": True}}
NO_DIAGNOSTICS = {"range": LINE, "context": {"diagnostics": []}}
WITH_DECLARATION = {"position": CALL, "context": {"includeDeclaration": True}}


@pytest.mark.parametrize(
    ("feature", "sloppy", "proper"),
    [
        ("hover", {"position": CALL, "workDoneToken": [], "unheardOf": 1}, {"position": CALL}),
        ("hover", {"position": at(-1, -1)}, {"position": at(0, 0)}),
        ("selectionRange", {"positions": [at(2, 2**53)]}, {"positions": [at(2, 14)]}),
        ("completion", {"position": CALL, "context": {"triggerKind": 0}}, {"position": CALL}),
        ("completion", {"position": CALL, "context": {}}, {"position": CALL}),
        ("signatureHelp", {"position": at(2, 11), "context": {"triggerKind": 9}}, {"position": at(2, 11)}),
        ("references", {"position": CALL}, WITH_DECLARATION),
        ("references", {"position": CALL, "context": None}, WITH_DECLARATION),
        ("references", {"position": CALL, "context": {}}, WITH_DECLARATION),
        ("codeAction", {"range": LINE}, NO_DIAGNOSTICS),
        ("codeAction", {"range": LINE, "context": {"diagnostics": None, "only": None}}, NO_DIAGNOSTICS),
        ("codeAction", {"range": LINE, "context": {"diagnostics": [{"severity": 0}]}}, NO_DIAGNOSTICS),
        ("codeAction", {"range": LINE, "context": {"only": ["new", "quickfix"]}}, NO_DIAGNOSTICS),
        ("formatting", {}, FOUR_SPACES),
        ("formatting", {"options": None}, FOUR_SPACES),
        ("formatting", {"options": {"tabSize": -1}}, {"options": {"tabSize": 1, "insertSpaces": True}}),
        ("inlayHint", {"range": between(2**40, 0, 0, 0)}, {"range": between(0, 0, 4, 0)}),
        ("semanticTokens/range", {"range": between(-1, 0, 2**32, 0)}, {"range": between(0, 0, 4, 0)}),
        (
            "inlineValue",
            {"range": between(0, 0, 4, 0), "context": {"stoppedLocation": between(2, 2, 2, 2)}},
            {"range": between(0, 0, 4, 0), "context": {"stoppedLocation": between(2, 2, 2, 2), "frameId": 1}},
        ),
    ],
)
def test_a_sloppy_request_gets_the_answer_of_a_proper_one(editor, feature, sloppy, proper):
    editor.open(URI, PROGRAM, "isengard")
    expected = editor.ask(feature, URI, **proper)
    assert expected not in (None, [])
    assert editor.ask(feature, URI, **sloppy) == expected


def test_sloppy_requests_that_name_no_document(editor):
    editor.open(URI, PROGRAM, "isengard")
    for params in (None, {}, {"query": None}):
        assert [symbol["name"] for symbol in editor.request("workspace/symbol", params)] == ["f"]
    for item in ({"name": "f", "kind": 12, "uri": URI}, {**FUNCTION, "kind": 99, "tags": [7]}):
        (call,) = editor.request("callHierarchy/incomingCalls", {"item": item})
        assert call["fromRanges"] == [between(2, 9, 2, 10)]
    item = {"label": "f", "kind": 99, "insertTextFormat": 0, "detail": None, "editorsOwn": [1]}
    assert editor.request("completionItem/resolve", item) == item


def test_a_document_needs_no_language_or_version():
    with Editor().start() as editor:
        uri = "untitled:a.lt"
        for document in ({}, {"languageId": None, "version": None}):
            editor.notify("textDocument/didOpen", {"textDocument": {"uri": uri, "text": "", **document}})
            changes = [
                {"text": "let b: int;", "range": None},
                {"text": "a", "range": between(0, 4, 0, 5), "rangeLength": -1},
            ]
            editor.notify(
                "textDocument/didChange",
                {"textDocument": {"uri": uri, **document}, "contentChanges": changes},
            )
            assert editor.command("lotus.debug", uri)["source"] == "let a: int;"
            assert list(editor.told("textDocument/publishDiagnostics")[-1]) == ["uri", "diagnostics"]


def test_a_version_may_be_a_time_and_a_message_needs_no_jsonrpc(editor):
    editor.open(URI, "", "lotus")
    params = {"textDocument": {"uri": URI, "version": 1_700_000_000_000}, "contentChanges": [{"text": ""}]}
    editor.send({"method": "textDocument/didChange", "params": params})
    assert editor.told("textDocument/publishDiagnostics")[-1]["version"] == 1_700_000_000_000


@pytest.mark.parametrize(
    "params",
    [
        None,
        {"capabilities": None, "processId": "1", "trace": "loud", "clientInfo": {}, "rootUri": None},
        # Lua cannot tell an empty object from an empty list.
        {"capabilities": [], "workspaceFolders": {}, "initializationOptions": []},
        {"capabilities": {"general": {"positionEncodings": None}, "textDocument": True, "workspace": []}},
    ],
)
def test_a_sloppy_start(editor, params):
    with Editor() as sloppy:
        assert sloppy.request("initialize", params)["capabilities"] == editor.offered
        sloppy.notify("initialized", None)
        uri = sloppy.open(URI, "let a: int;", "lotus")
        assert sloppy.ask("hover", uri, position=at(0, 4))["contents"]["value"] == "let a: int"
        assert sloppy.request("shutdown", {}) is None


def test_a_capability_counts_whatever_stands_beside_it():
    wishes = {
        "hover": {"contentFormat": ["markdown", "html"], "dynamicRegistration": "yes"},
        "publishDiagnostics": {"tagSupport": True, "relatedInformation": None},
        "documentSymbol": {"symbolKind": {"valueSet": [0, 23, 255]}, "tagSupport": {}},
        "semanticTokens": {},
    }
    with Editor().start({"textDocument": wishes}) as editor:
        uri = editor.open(
            URI, "structs { p { int x; }; }\nmain() bool { local { p a; } main = true; }", "yail"
        )
        assert editor.ask("hover", uri, position=at(0, 10))["contents"]["kind"] == "markdown"
        assert [found["tags"] for found in editor.diagnostics(uri)] == [[1]]
        assert editor.ask("documentSymbol", uri)[0]["kind"] == 23


def test_folders_need_no_name_and_file_events_no_type(tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    for folder in (first, second):
        folder.mkdir()
        (folder / "a.lt").write_text(f"let {folder.name}: int;")
    with Editor().start(workspaceFolders=[{"uri": first.as_uri()}]) as editor:
        event = {"added": [{"uri": second.as_uri(), "name": None}], "removed": {}}
        editor.notify("workspace/didChangeWorkspaceFolders", {"event": event})
        assert [symbol["name"] for symbol in editor.request("workspace/symbol", {})] == ["first", "second"]
        uri, settings = editor.open((first / "a.lt").as_uri(), "let a: int;"), first / "lotus-ls.toml"
        for level, event, codes in (("off", {}, []), ("hint", {"type": 0}, ["unused-variable"])):
            editor.diagnostics(uri)
            settings.write_text(f'[severity]\nunused-variable = "{level}"')
            changes = [{"uri": settings.as_uri(), **event}]
            editor.send(notification("workspace/didChangeWatchedFiles", {"changes": changes}))
            assert editor.codes(uri) == codes


def test_a_change_of_configuration_needs_no_settings():
    with Editor().start({"workspace": {"configuration": True}}) as editor:
        editor.notify("workspace/didChangeConfiguration", {})
        assert editor.told("workspace/configuration") == [{"items": [{"section": "lotus"}]}] * 2
