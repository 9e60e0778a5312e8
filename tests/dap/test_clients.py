"""Editors differ in how they name files, count lines and speak; students differ in how they save."""

import pytest

from support.command import saved
from support.debug_client import Refused
from support.debug_programs import TOTALS_OUTPUT, Sample, totals

SAMPLE = totals("isengard")


def stops_at_the_division(editor, line=SAMPLE["divide"]):
    return (editor.start(), editor.line, editor.values()["total"]) == ("breakpoint", line, "10")


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r"), ("utf-8", "\n")]
)
def test_a_file_as_people_save_it(editor, tmp_path, encoding, line_end):
    text = SAMPLE.text.replace("@gap", "\f @gap").replace("\n", line_end)
    editor.launch(saved(tmp_path / "aula nº 1", "Exercício.ISG", text.encode(encoding)), SAMPLE["gap"])
    assert stops_at_the_division(editor)
    assert (editor.move("continue"), editor.output()) == ("terminated", TOTALS_OUTPUT)


def test_a_text_file_is_known_by_its_content(editor, tmp_path):
    editor.launch(saved(tmp_path, "trabalho.txt", SAMPLE.text), SAMPLE["gap"])
    assert stops_at_the_division(editor)


def test_a_breakpoint_is_hit_through_a_symbolic_link(editor, tmp_path):
    program = saved(tmp_path / "real", SAMPLE.name, SAMPLE.text)
    try:
        (tmp_path / "link").symlink_to(program.parent, target_is_directory=True)
    except OSError:
        pytest.skip("this account may not make links")
    editor.launch(program, SAMPLE["add"])
    editor.program = str(tmp_path / "link" / "." / SAMPLE.name)
    editor.break_at(SAMPLE["gap"])
    assert stops_at_the_division(editor)


@pytest.mark.parametrize(
    ("launched", "spelled"),
    [
        ("untitled:Untitled-1", "untitled:Untitled-1"),
        ("C:\\Aulas\\ação 1.isg", "c:\\Aulas\\ação 1.isg"),
        ("file:///C%3A/Aulas/a%C3%A7%C3%A3o%201.isg", "c:\\Aulas\\ação 1.isg"),
    ],
)
def test_an_unsaved_text_under_any_spelling_of_its_name(editor, launched, spelled):
    editor.launch(launched, source=SAMPLE.text, language="isengard")
    editor.program = spelled
    editor.break_at(SAMPLE["gap"])
    assert stops_at_the_division(editor)
    source = editor.frame["source"]
    assert source["name"] in ("Untitled-1", "ação 1.isg")
    assert editor.ask("source", source=source, sourceReference=0)["content"] == SAMPLE.text
    if launched.startswith("untitled"):
        assert source == {"name": "Untitled-1", "path": launched}


def test_the_buffer_wins_over_the_saved_file(editor, tmp_path):
    program = saved(tmp_path, SAMPLE.name, "broken")
    editor.launch(program, SAMPLE["gap"], source=SAMPLE.text)
    assert stops_at_the_division(editor)
    assert editor.frame["source"] == {"name": SAMPLE.name, "path": str(program)}


def test_an_editor_that_counts_from_zero_uses_uris_and_shows_no_types(editors, tmp_path):
    editor = editors(linesStartAt1=False, columnsStartAt1=False, pathFormat="uri", supportsVariableType=False)
    uri = saved(tmp_path, "ação 1.isg", SAMPLE.text).as_uri()
    editor.launch(uri, SAMPLE["divide"] - 1)
    assert stops_at_the_division(editor, SAMPLE["divide"] - 1)
    assert (editor.frame["column"], editor.frame["source"]["path"]) == (4, uri)
    assert "type" not in editor.variables()["total"]


@pytest.mark.parametrize(
    ("system", "client", "setting", "comment", "flags", "heading"),
    [
        ("pl", "de", "auto", "", (), "Lokalne"),
        ("pl", "pt-BR", "auto", "", (), "Locais"),
        ("pl", "pt-BR", "en", "", (), "Locals"),
        ("en", "en", "en", "# lotus-ls: locale=pl\n", (), "Lokalne"),
        ("en", "en", "en", "# lotus-ls: locale=pl\n", ("--locale", "pt"), "Locais"),
    ],
)
def test_the_strongest_locale_is_spoken(editors, system, client, setting, comment, flags, heading):
    editor = editors(*flags, environment={"LANGUAGE": system}, locale=client)
    editor.launch("a.isg", source=comment + totals("isengard", divisor=0).text, settings={"locale": setting})
    assert (editor.start(), next(iter(editor.scopes()))) == ("exception", heading)
    assert (editor.stop["text"] == "Division by zero.") == (heading == "Locals")
    assert editor.ask("exceptionInfo", threadId=1)["exceptionId"] == "division-by-zero"


@pytest.mark.parametrize(
    ("dialect", "results"), [("spec", ['"AB"', "0"]), ("original", ['"ab"', "2147483647"])]
)
def test_a_watch_is_worked_out_in_the_programs_dialect(debug, dialect, results):
    text = 'let word = "AB": string; let two = 2: int;\nprint($word$ $two$); -- @shown\n'
    editor = debug(Sample("lotus", text), "shown", dialect=dialect)
    editor.start()
    assert [editor.evaluate(watch) for watch in ("-word", "two ^ 32")] == results


def test_the_editors_settings_choose_the_dialect_and_what_is_an_error(debug, editor):
    sample = Sample("lotus", "let unused: int;\nprint($2 ^ -1$);")
    with pytest.raises(Refused, match="never used"):
        debug(sample, settings={"severity": {"unused-variable": "error"}})
    editor.outcome()
    debug(sample, settings={"dialect": {"lotus": "original"}}).start()
    editor.move(
        "restart",
        arguments={"program": editor.program, "dialect": "spec", "settings": {"dialect": "original"}},
    )
    assert editor.output() == "00.5"
