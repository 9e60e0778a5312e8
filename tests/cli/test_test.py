import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

from support.command import COMMAND, environment, lotus_ls, saved

DOUBLES = "let n: int;\nscan(n);\nprintln($n * 2$);\n"


@pytest.fixture
def classroom(tmp_path):
    saved(tmp_path, "class/ana.lt", DOUBLES)
    saved(tmp_path, "class/rui.txt", DOUBLES.replace("* 2", "+ 2"))
    for name, text in {"a.in": "2", "a.out": "4", "b.in": "5", "b.out": "10"}.items():
        saved(tmp_path / "cases", name, text)
    return tmp_path


def marked(classroom, *options):
    return lotus_ls("test", "--cases", "cases", *options, "class", cwd=classroom)


def test_text(classroom):
    done = marked(classroom)
    assert (done.returncode, done.stderr) == (1, "")
    assert done.stdout.replace(os.sep, "/").splitlines() == [
        "PASS class/ana.lt (2 of 2 cases passed)",
        "FAIL class/rui.txt (1 of 2 cases passed)",
        "  Case b: The output is not the expected one, from its line 1.",
        "    - expected, + printed",
        "    -    1 | 10",
        "    +    1 | 7",
        "",
        "Programs: 2. Passed: 1. Failed: 1. Skipped: 0.",
    ]


def test_json(classroom):
    records = json.loads(marked(classroom, "--format", "json", "--locale", "pt").stdout)
    assert [(Path(each["path"]).name, each["case"], each["status"], each["reason"]) for each in records] == [
        ("ana.lt", "a", "passed", None),
        ("ana.lt", "b", "passed", None),
        ("rui.txt", "a", "passed", None),
        ("rui.txt", "b", "failed", "wrong-output"),
    ]
    assert "saída" in records[3]["message"]
    assert "1 | 7" in records[3]["details"]


def test_junit(classroom):
    root = ElementTree.fromstring(marked(classroom, "--format", "junit").stdout)
    assert (root.get("tests"), root.get("failures")) == ("4", "1")
    assert root.find("*/testcase[@name='b']/failure").get("type") == "wrong-output"


def test_skipping_is_not_failing(classroom):
    done = lotus_ls("test", classroom / "class" / "ana.lt")
    assert done.returncode == 0
    assert "SKIP" in done.stdout and "ana.out" in done.stdout


def test_a_dialect_is_for_the_languages_that_have_it(tmp_path):
    saved(tmp_path, "a.lt", "println($2 ^ -1$); -- expect: 0")
    other = saved(tmp_path, "b.yail", "main() bool { write(1); } # expect: 1")
    assert lotus_ls("test", "--dialect", "original", tmp_path).returncode == 0
    assert lotus_ls("test", "--dialect", "original", other).returncode == 2


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["nowhere"], "no file or folder named nowhere"),
        (["cases"], "no programs in cases"),
        (["--cases", "nowhere", "class"], "no file or folder named nowhere"),
        (["--cases", "class", "class"], "no cases in class"),
        (["--cases", "cases", "class"], "Add c.out"),
    ],
)
def test_the_teachers_own_mistakes_are_wrong_usage(classroom, arguments, said):
    saved(classroom, "cases/c.in", "1")
    done = lotus_ls("test", *arguments, cwd=classroom)
    assert (done.returncode, done.stdout) == (2, "")
    assert said in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_progress_shows_on_a_terminal_and_is_wiped(classroom):
    screen, terminal = os.openpty()
    command = [*COMMAND, "test", "--cases", "cases", "--format", "json", "class"]
    done = subprocess.run(command, cwd=classroom, stdout=subprocess.PIPE, stderr=terminal, env=environment())
    shown = os.read(screen, 10_000).decode()
    os.close(screen)
    os.close(terminal)
    assert "of 4 done" in shown and shown.endswith("  \r")
    assert len(json.loads(done.stdout)) == 4


@pytest.mark.skipif(sys.platform != "linux", reason="finds the children in /proc")
@pytest.mark.parametrize("send", ["kill", "killpg"])
def test_an_interruption_leaves_no_children(tmp_path, send):
    for name in "abcd":
        saved(tmp_path, f"{name}.lt", "while (true) { } -- expect: never")
    runner = subprocess.Popen(
        [*COMMAND, "test", "--timeout", "60", "--jobs", "2", tmp_path],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        start_new_session=True,
    )
    deadline = time.monotonic() + 60
    while sum(b"\0run\0" in each for each in commands_in_group(runner.pid)) < 2:
        assert time.monotonic() < deadline and runner.poll() is None
        time.sleep(0.05)
    getattr(os, send)(runner.pid, signal.SIGINT)
    assert (runner.communicate(timeout=30)[0], runner.returncode) == (b"", 130)
    assert list(commands_in_group(runner.pid)) == []


def commands_in_group(group):
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            if os.getpgid(int(folder.name)) == group:
                yield (folder / "cmdline").read_bytes()
        except OSError:
            continue


def test_no_hand_in_is_passed_over_in_silence(classroom):
    for name in ("eva.docx", "ola/zadanie", "tom.yail", ".DS_Store", "__MACOSX/x", "Thumbs.db", "ana.out"):
        saved(classroom / "class", name, DOUBLES)
    done = marked(classroom, "--language", "lotus", "--format", "json")
    said = done.stderr.replace(os.sep, "/").splitlines()
    assert [each.split()[1] for each in said] == ["class/eva.docx", "class/tom.yail", "class/ola/zadanie"]
    assert "not recognised" in said[0] and "--language" in said[1]
    assert len(json.loads(done.stdout)) == 4


def test_an_error_is_shown_once_and_with_a_diff_only_where_the_output_was_already_wrong(classroom):
    saved(classroom, "class/ana.lt", "let n: int;\nprint($1 / n$);")
    saved(classroom, "class/rui.txt", "let n: int;\nprint(4);\nprint($1 / n$);")
    saved(classroom, "class/zoe.lt", "")
    ana, rui, zoe = marked(classroom).stdout.split("FAIL")[1:]
    assert "Cases a, b: The program stopped" in ana and "expected" not in ana
    assert ["expected" in each for each in rui.split("Case ")[1:]] == [False, True]
    assert "Case a: The program printed nothing." in zoe


def test_the_txt_that_notepad_adds_is_overlooked(tmp_path):
    for name, text in {"a.lt.txt": DOUBLES, "a.in.txt": "2", "a.out.txt": "4"}.items():
        saved(tmp_path, name, text)
    for options in ([], ["--cases", "."]):
        done = lotus_ls("test", "--language", "lotus", *options, ".", cwd=tmp_path)
        assert (done.stderr, "Programs: 1. Passed: 1." in done.stdout) == ("", True)
