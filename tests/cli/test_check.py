import json
import os

import pytest

from lotus_lang.languages import all_languages, by_content
from support.command import lotus_ls, saved, seen
from support.corpus import example_paths

BROKEN = 'Funct Int Main() Begin\n  Output("ação😋"); Int Total;\nEnd\n'


def test_json_counts_lines_and_characters_from_one(tmp_path, snapshot):
    path = saved(tmp_path, "a.isg", BROKEN)
    done = lotus_ls("check", "--format", "json", path)
    record = json.loads(done.stdout)[0]
    assert done.returncode == 1
    assert record.pop("message") == snapshot
    place = {"path": str(path), "line": 2, "column": 24, "end_line": 2, "end_column": 29}
    assert record == {**place, "severity": "error", "code": "identifier-case"}


def test_text_shows_the_line_a_marker_and_the_fix(tmp_path):
    saved(tmp_path, "a.lt", "let total = 1: int;\nprintln($totl$);\n")
    assert lotus_ls("check", "a.lt", cwd=tmp_path).stdout == (
        "a.lt:2:10: error[undefined-name]: No variable named `totl` is declared.\n"
        "    2 | println($totl$);\n"
        "      |          ^^^^\n"
        "      = hint: Did you mean `total`?\n"
        "      = fix: Change to `total`\n"
        "\n"
        "Files checked: 1. Errors: 1. Warnings: 0.\n"
    )


def test_control_characters_do_not_reach_the_terminal(tmp_path):
    done = lotus_ls("check", saved(tmp_path, "a.lt", "x = 1; -- \x1b[2J\x07\n"))
    assert done.stdout.splitlines()[1] == "    1 | x = 1; -- \ufffd[2J\ufffd"
    assert not {"\x1b", "\x07"} & set(done.stdout)


def test_a_folder_is_searched_for_programs(tmp_path):
    saved(tmp_path, "ana/Exercício 1.ISG", BROKEN)
    saved(tmp_path, "rui/entrega.txt", BROKEN)
    saved(tmp_path, "rui/notas.txt", "Entreguei tarde, desculpe.")
    saved(tmp_path, ".git/a.isg", BROKEN)
    found = json.loads(lotus_ls("check", "--format", "json", ".", cwd=tmp_path).stdout)
    assert {each["path"].replace("\\", "/") for each in found} == {
        "./ana/Exercício 1.ISG",
        "./rui/entrega.txt",
    }


def test_an_unreadable_file_does_not_stop_the_others(tmp_path, snapshot):
    saved(tmp_path, "a.isg", BROKEN)
    assert seen(lotus_ls("check", "gone.lt", "a.isg", cwd=tmp_path)) == snapshot


@pytest.mark.parametrize("level", ["warning", "error", "hint", "off"])
def test_only_an_error_fails_and_only_errors_and_warnings_are_counted(tmp_path, snapshot, level):
    saved(tmp_path, "a.lt", "let n = 1.5: int;\nprintln($n$);")
    saved(tmp_path, "b.lt", "println(ok);")
    assert (
        seen(lotus_ls("check", f"--severity=lossy-coercion={level}", "a.lt", "b.lt", cwd=tmp_path))
        == snapshot
    )


def test_a_language_narrows_the_search_and_takes_in_a_text_too_broken_to_tell(tmp_path):
    for name, text in {"a.lt": "$", "b.isg": BROKEN, "c.txt": BROKEN, "d.TXT": "$", "e.md": "$"}.items():
        saved(tmp_path, name, text)
    found = json.loads(lotus_ls("check", "--format=json", "--language=lotus", tmp_path).stdout)
    assert {os.path.basename(record["path"]) for record in found} == {"a.lt", "d.TXT"}


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes in folders")
def test_a_named_pipe_in_a_folder_is_not_waited_for(tmp_path, snapshot):
    os.mkfifo(tmp_path / "a.lt")
    os.mkfifo(tmp_path / "b.txt")
    assert seen(lotus_ls("check", ".", cwd=tmp_path)) == snapshot


def test_an_undecided_language_asks_for_the_flag(tmp_path, snapshot):
    saved(tmp_path, "a.txt", "x = 1;")
    assert seen(lotus_ls("check", "a.txt", cwd=tmp_path)) == snapshot(name="undecided")
    assert seen(lotus_ls("check", "--language", "lotus", "a.txt", cwd=tmp_path)) == snapshot(name="told")


@pytest.mark.parametrize("language_id", all_languages())
def test_every_example_is_detected_from_its_content(language_id):
    detected = {by_content(path.read_text(encoding="utf-8")) for path in example_paths(language_id)}
    assert detected == {all_languages()[language_id]}


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["check"],
        ["run", "--timeout", "0", "a.isg"],
        ["check", "--dialect", "original", "a.isg"],
        ["run", "--timeout", "inf", "a.isg"],
        ["run", "--max-output", "0", "a.isg"],
        ["check", "--severity", "unused=off", "a.isg"],
        ["check", "--severity", "unused-variable=loud", "a.isg"],
        ["check", "--locale", "de", "a.isg"],
        ["run", "."],
    ],
    ids=" ".join,
)
def test_wrong_usage_exits_with_2_and_says_why(tmp_path, snapshot, arguments):
    saved(tmp_path, "a.isg", BROKEN)
    done = lotus_ls(*arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    # The usage above the last line is worded by Python, and differs between its versions.
    assert done.stderr.splitlines()[-1] == snapshot
