"""Settings change without a restart, and the workspace's files are found."""

import pytest
from lsprotocol.types import MessageType

from support.editor import Editor, at

UNUSED = "let a: int;"
CHANGED = "workspace/didChangeConfiguration"


def levels(editor, uri):
    return [each["severity"] for each in editor.diagnostics(uri)]


def test_settings_that_the_editor_sends():
    with Editor().start(initializationOptions={"severity": {"unused-variable": "error"}}) as editor:
        uri = editor.open("untitled:a", UNUSED, "lotus")
        assert levels(editor, uri) == [1]
        editor.notify(
            CHANGED, {"settings": {"lotus": {"severity": {"unused-variable": "off"}, "dialect": "original"}}}
        )
        assert levels(editor, uri) == []
        assert editor.command("lotus.debug", uri)["dialect"] == "original"
        editor.notify(CHANGED, {"settings": {"lotus": {"dialect": ["wrong"]}}})
        assert levels(editor, uri) == [2]
        (shown,) = editor.told("window/showMessage")
        assert (shown["type"], "wrong" in shown["message"]) == (MessageType.Warning, True)


def test_settings_that_the_server_asks_for():
    workspace = {"configuration": True, "diagnostics": {"refreshSupport": True}}
    with Editor().start({"workspace": workspace, "textDocument": {"diagnostic": {}}}) as editor:
        uri = editor.open("untitled:a", UNUSED, "lotus")
        assert editor.told("workspace/diagnostic/refresh") == []
        editor.settings = {"severity": {"unused-variable": "hint"}}
        editor.notify(CHANGED, {"settings": None})
        assert len(editor.told("workspace/diagnostic/refresh")) == 1
        assert [each["severity"] for each in editor.ask("diagnostic", uri)["items"]] == [4]


def test_inlay_hints_are_refreshed_once_there_are_some():
    with Editor().start({"workspace": {"inlayHint": {"refreshSupport": True}}}) as editor:
        uri, start = editor.open("untitled:a", UNUSED, "lotus"), {"line": 0, "character": 0}
        editor.notify(CHANGED, {"settings": {"lotus": {"dialect": "original"}}})
        assert editor.told("workspace/inlayHint/refresh") == []
        editor.ask("inlayHint", uri, range={"start": start, "end": start})
        editor.notify(CHANGED, {"settings": {"lotus": {"dialect": "spec"}}})
        assert len(editor.told("workspace/inlayHint/refresh")) == 1


def test_a_change_of_the_settings_file(tmp_path):
    with Editor().start({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": True}}}) as editor:
        assert editor.told("client/registerCapability") == []
        uri, settings = editor.open((tmp_path / "a.lt").as_uri(), UNUSED), tmp_path / "lotus-ls.toml"
        assert levels(editor, uri) == [2]
        settings.write_text('[severity]\nunused-variable = "error"')
        editor.notify("workspace/didChangeWatchedFiles", {"changes": [{"uri": settings.as_uri(), "type": 1}]})
        assert levels(editor, uri) == [1]
        settings.write_text("dialect = [1]")
        editor.notify("textDocument/didSave", {"textDocument": {"uri": settings.as_uri()}})
        assert editor.codes(uri) == ["bad-setting", "unused-variable"]


@pytest.mark.parametrize(
    ("flags", "setting", "comment", "word"),
    [
        ((), "auto", "", "Executar"),
        ((), "pl", "", "Uruchom"),
        ((), "pl", "-- lotus-ls: locale=en\n", "Run"),
        (("--locale", "pl"), "en", "-- lotus-ls: locale=en\n", "Uruchom"),
    ],
)
def test_the_locale_is_the_flags_the_settings_or_the_editors(flags, setting, comment, word):
    with Editor(*flags).start(locale="pt-br", initializationOptions={"locale": setting}) as editor:
        uri = editor.open("untitled:a", comment + UNUSED, "lotus")
        assert word in editor.ask("codeLens", uri)[0]["command"]["title"]
        hovered = editor.ask("hover", uri, position=at(comment.count("\n"), 0))["contents"]["value"]
        assert ("Declares" in hovered) == (word == "Run")


def test_workspace_symbols_cover_files_that_are_not_open(tmp_path):
    folder = tmp_path / "aula de programação"
    folder.mkdir()
    (folder / "a.ypl").write_bytes("# żółć\ndef sum_a: @b @e".encode("cp1250"))
    (folder / "b.txt").write_text("Funct Int sumB() Begin End", "utf-16")
    (folder / "open.lt").write_text("let sumSaved: int;")
    (folder / "binary.lt").write_bytes(b"\0\0\0\xff")
    (folder / "notes.txt").write_text(
        "Write a function that adds things up, like this one:\nFunct Int sumC() Begin End"
    )
    with Editor().start(workspaceFolders=[{"uri": tmp_path.as_uri(), "name": "a"}]) as editor:

        def found():
            return {
                each["name"]: each["location"]
                for each in editor.request("workspace/symbol", {"query": "sum"})
            }

        editor.open((folder / "open.lt").as_uri(), "let sumTyped: int;")
        assert sorted(found()) == ["sumB", "sumTyped", "sum_a"]
        assert found()["sum_a"]["uri"] == (folder / "a.ypl").as_uri()
        (folder / "a.ypl").write_text("set sum_changed;")
        assert "sum_changed" in found()
        editor.notify(
            "workspace/didChangeWorkspaceFolders",
            {"event": {"added": [], "removed": [{"uri": tmp_path.as_uri()}]}},
        )
        assert sorted(found()) == ["sumTyped"]


def test_code_lenses_are_refreshed_only_for_another_locale():
    with Editor().start({"workspace": {"codeLens": {"refreshSupport": True}}}) as editor:
        editor.open("untitled:a", UNUSED, "lotus")
        editor.notify(CHANGED, {"settings": {"lotus": {"dialect": "original"}}})
        assert editor.told("workspace/codeLens/refresh") == []
        editor.notify(CHANGED, {"settings": {"lotus": {"locale": "pl"}}})
        assert editor.told("workspace/codeLens/refresh") == [None]
        assert [sorted(message) for message in editor.heard if "id" in message] == [
            ["id", "jsonrpc", "method"]
        ]


def test_the_root_is_the_workspace_of_an_editor_without_folders(tmp_path):
    (tmp_path / "a.lt").write_text(UNUSED)
    with Editor().start(rootUri=tmp_path.as_uri()) as editor:
        assert [symbol["name"] for symbol in editor.request("workspace/symbol", {"query": ""})] == ["a"]
