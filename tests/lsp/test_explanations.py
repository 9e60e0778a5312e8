"""From a diagnostic to what `lotus-ls explain` prints, in editors of every ability."""

import os
import re
import shutil
import sys
from pathlib import Path

import pytest
from pygls.uris import to_fs_path

from lotus_lang.codes import CODES
from lotus_lang.diagnostics.catalogue import LOCALES
from lotus_lang.languages import all_languages
from lotus_ls.cli import main
from lotus_ls.lsp.topics import topic_at
from support.editor import EVERYTHING, Editor, RefusedError, between

PROGRAM = "let total = 1: int;\nprintln($totl$ $total / 0$ $total % 0$);\n\nprintln($total$);\n"
SHOWS = {"window": {"showDocument": {"support": True}}}
PAGE = "lotus-explain:/en/lotus/undefined-name.md"


def actions(editor, line, column=0, **context):
    uri = editor.open("untitled:a", PROGRAM, "lotus")
    return editor.ask("codeAction", uri, range=between(line, column, line, column), context=context)


def explain(editor, *options):
    uri = editor.open("untitled:a", PROGRAM, "lotus")
    return editor.command("lotus.explain", uri, "undefined-name", *options)


def content(editor, uri):
    return editor.request("workspace/textDocumentContent", {"uri": uri})["text"]


def shown_file(editor):
    explain(editor)
    return Path(to_fs_path(editor.told("window/showDocument")[-1]["uri"]))


def test_each_code_is_explained_once_after_the_fixes(rich):
    fix, *explaining = actions(rich, 1)
    assert "edit" in fix
    for action, code in zip(explaining, ["undefined-name", "division-by-zero"], strict=True):
        title = f"Explain `{code}`"
        assert [found["code"] for found in action.pop("diagnostics")] == [code]
        command = {"title": title, "command": "lotus.explain", "arguments": ["untitled:a", code]}
        assert action == {"title": title, "kind": "quickfix", "command": command}


def test_the_diagnostic_at_the_cursor_is_explained_first(rich):
    assert actions(rich, 1, 24)[-2]["title"] == "Explain `division-by-zero`"


def test_no_light_bulb_without_a_diagnostic(rich):
    assert [actions(rich, line) for line in (0, 2, 3, 4)] == [[]] * 4
    assert actions(rich, 1, only=["refactor"]) == []
    uri = rich.open("untitled:off", "-- lotus-ls: unused-variable=off\nlet spare: int;", "lotus")
    assert rich.ask("codeAction", uri, range=between(1, 4, 1, 4)) == []


def test_an_editor_without_action_literals_gets_a_command(editor):
    assert actions(editor, 1)[-1] == {
        "title": "Explain `division-by-zero`",
        "command": "lotus.explain",
        "arguments": ["untitled:a", "division-by-zero"],
    }


def test_the_code_is_a_link_only_where_the_server_will_be_asked_for_the_page(rich):
    link = rich.diagnostics(rich.open("untitled:a", PROGRAM, "lotus"))[0]["codeDescription"]
    assert link == {"href": PAGE}
    assert content(rich, PAGE).startswith("# undefined-name: ")
    with Editor().start({"textDocument": EVERYTHING["textDocument"]}) as editor:
        assert "codeDescription" not in editor.diagnostics(editor.open("untitled:a", PROGRAM, "lotus"))[0]


@pytest.mark.parametrize("locale", LOCALES)
def test_the_page_is_in_the_documents_language_and_locale(rich, locale):
    program = f"# lotus-ls: locale={locale}\nmain() bool {{ write(x); main = true; }}"
    uri = rich.open("untitled:b", program, "yail")
    (found,) = rich.diagnostics(uri)
    answer = rich.command("lotus.explain", uri, found["code"], {"show": False})
    assert (
        answer["uri"] == found["codeDescription"]["href"] == f"lotus-explain:/{locale}/yail/undefined-name.md"
    )
    assert answer["markdown"] == content(rich, answer["uri"])
    assert "```yail\n" in answer["markdown"]


@pytest.mark.parametrize("language", all_languages())
@pytest.mark.parametrize("locale", ["en", "pl"])
def test_every_page_has_the_words_that_explain_prints(capsys, language, locale):
    def words(text):
        return re.sub(r"[\\`]", "", text).split()

    for code in CODES:
        assert main(["explain", code, "--language", language, "--locale", locale]) == 0
        markdown = topic_at(f"lotus-explain:/{locale}/{language}/{code}.md").markdown()
        assert words(re.sub(r"\A# |(?m:^```\w*$)", "", markdown)) == words(capsys.readouterr().out)


def test_an_editor_that_reads_the_servers_documents_is_shown_one():
    with Editor().start({**EVERYTHING, **SHOWS}) as editor:
        explain(editor, {"show": False})
        assert editor.told("window/showDocument") == []
        explain(editor)
        assert editor.told("window/showDocument") == [{"uri": PAGE, "takeFocus": True}]
        assert editor.told("window/showMessage") == []


@pytest.mark.parametrize("shuts_down", [True, False])
def test_another_editor_is_shown_a_private_file_that_goes_with_the_server(shuts_down):
    with Editor().start(SHOWS) as editor:
        file = shown_file(editor)
        folder = file.parents[2]
        assert file.read_text(encoding="utf-8") == content(editor, PAGE)
        # Windows has no such permissions.
        assert sys.platform == "win32" or os.stat(folder).st_mode & 0o077 == 0
        if shuts_down:
            editor.request("shutdown")
            assert not folder.exists()
    assert not folder.exists()


def test_a_folder_that_was_cleaned_away_is_not_made_again_under_its_name():
    with Editor().start(SHOWS) as editor:
        folder = shown_file(editor).parents[2]
        shutil.rmtree(folder)
        assert shown_file(editor).is_file()
        assert not folder.exists()


@pytest.mark.parametrize("capabilities", [{}, SHOWS])
def test_an_editor_that_shows_no_document_gets_a_message(capabilities):
    with Editor().start(capabilities) as editor:
        editor.shows_documents = False
        explain(editor)
        (told,) = editor.told("window/showMessage")
        assert told["message"].startswith("undefined-name: ")
        assert "Wrong, in Lotus:\n\n    let " in told["message"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "takes a document's URI and a diagnostic code"),
        (["untitled:a", 5], "takes a document's URI and a diagnostic code"),
        (["untitled:a", "undefined-name", "now"], "takes a document's URI and a diagnostic code"),
        (["untitled:a", "../../secret"], "no diagnostic code"),
        (["untitled:never-opened", "undefined-name"], "not open"),
    ],
)
def test_a_wrong_command_says_what_is_wrong(editor, arguments, words):
    editor.open("untitled:a", PROGRAM, "lotus")
    with pytest.raises(RefusedError, match=words):
        editor.command("lotus.explain", *arguments)


@pytest.mark.parametrize(
    "path", ["", "de/lotus/undefined-name.md", "en/c/undefined-name.md", "en/lotus/x.md", "../../README.md"]
)
def test_a_wrong_address_is_refused(rich, path):
    with pytest.raises(RefusedError, match="no explanation at"):
        content(rich, f"lotus-explain:/{path}")
