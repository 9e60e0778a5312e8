"""`lotus.run` and `lotus.debug`."""

import pytest

from support.cursors import SAMPLES
from support.editor import RefusedError, at, change

ENDLESS = "let a: int;\nwhile (true) { a = a + 1; }"


@pytest.mark.parametrize("sample", [each for each in SAMPLES if "/hello." in each])
def test_the_run_lens_runs_an_untitled_buffer(editor, sample):
    language, source = SAMPLES[sample]
    lenses = editor.ask("codeLens", editor.open(f"untitled:{sample}", source.decode(), language))
    run, debug = (
        editor.command(each["command"]["command"], *each["command"]["arguments"]) for each in lenses
    )
    assert (run["stderr"], run["exitCode"]) == ("", 0)
    assert "42" in run["stdout"]
    assert (debug["language"], debug["source"]) == (language, source.decode())


def test_the_lens_asks_for_warnings_and_a_script_gets_only_notes(editor):
    uri = editor.open("untitled:a", "let n = 2.5: int;\nprint($n * 2000000000$);", "lotus")
    lens = editor.ask("codeLens", uri)[0]["command"]
    clicked, scripted = editor.command(lens["command"], *lens["arguments"]), editor.command("lotus.run", uri)
    assert "warning[lossy-coercion]" in clicked["stderr"]
    assert "lossy-coercion" not in scripted["stderr"]
    for result in (clicked, scripted):
        assert (result["stdout"], result["exitCode"]) == ("-294967296", 0)
        assert "warning[integer-overflow]" in result["stderr"]


def test_a_run_takes_the_buffer_and_input_and_nothing_from_the_folder(editor, tmp_path):
    path = tmp_path / "-olá & $(x).lt"
    path.write_text("print(saved);")
    (tmp_path / "argparse.py").write_text("raise SystemExit(9)")
    uri = editor.open(path.as_uri(), "let a: string;\nscanln(a);\nprintln(Olá, $a$);\nscan(a);")
    result = editor.command("lotus.run", uri, {"stdin": "Łucja 😋\n"})
    assert (result["stdout"], result["exitCode"]) == ("Olá, Łucja 😋\n", 3)
    assert result["stderr"].startswith(f"{path}:4:")


@pytest.mark.parametrize(
    ("name", "text", "seconds"),
    [
        ("floods", "while (true) { println(" + "x" * 1000 + "); }", 10),
        ("grows", 'let a = "x": string;\nwhile (true) { a = a + a; }', 10),
        ("loops", ENDLESS, 0.5),
    ],
)
def test_a_runaway_program_is_stopped_while_the_server_answers(editor, name, text, seconds):
    uri = editor.open(f"untitled:{name}", text, "lotus")
    arguments = [uri, {"timeout": seconds}]
    running = editor.question("workspace/executeCommand", {"command": "lotus.run", "arguments": arguments})
    editor.send(running)
    assert editor.ask("hover", uri, position=at(0, 0))["range"]["start"] == at(0, 0)
    assert name != "loops" or not editor.has_answered(running)
    result = editor.answer(running)
    assert result["exitCode"] == 3
    assert "limit-exceeded" in result["stderr"]


def test_a_runtime_error_comes_with_its_values(editor):
    uri = editor.open("untitled:shares", "let guests: int;\nprintln($12 / guests$);", "lotus")
    assert "values: guests = 0" in editor.command("lotus.run", uri)["stderr"]


def test_the_launch_configuration_has_the_source_only_when_unsaved(editor, tmp_path):
    path = tmp_path / "ação.fiat"
    path.write_bytes("# ação\r\n".encode("cp1252"))
    uri = editor.open(path.as_uri(), "# ação\n")
    assert editor.command("lotus.debug", uri) == {
        **{"type": "lotus", "request": "launch", "name": "Debug ação.fiat"},
        **{"program": str(path), "language": "fiattipo", "dialect": "spec"},
    }
    editor.send(change(uri, 1, "# new"))
    assert editor.command("lotus.debug", uri)["source"] == "# new"


def test_the_launch_configuration_has_the_documents_severities(editor):
    uri = editor.open(
        "untitled:a", "-- lotus-ls: lossy-coercion=error, unused-variable=off, nonsense=off", "lotus"
    )
    severities = {"lossy-coercion": "error", "unused-variable": "off"}
    assert editor.command("lotus.debug", uri)["settings"] == {"severity": severities}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["lotus.fly", "untitled:prose"], "no command"),
        (["lotus.run"], "takes a document's URI"),
        (["lotus.run", "untitled:prose", {"stdin": 5}], "takes a document's URI"),
        (["lotus.run", "untitled:prose", {"timeout": -1}], "takes a document's URI"),
        (["lotus.debug", "untitled:never-opened"], "not open"),
        (["lotus.run", "untitled:prose"], "which language"),
    ],
)
def test_a_wrong_command_says_what_is_wrong(editor, arguments, words):
    editor.open("untitled:prose", "Not a program.")
    with pytest.raises(RefusedError, match=words):
        editor.command(*arguments)
