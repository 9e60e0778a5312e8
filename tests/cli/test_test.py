import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from support.command import COMMAND, environment, lotus_ls, saved, seen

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


def timeless(report):
    return re.sub(r'("seconds": |time=")[0-9.]+', r"\g<1>0", report)


def test_json(classroom, snapshot):
    done = marked(classroom, "--format", "json", "--locale", "pt")
    assert (done.returncode, done.stderr) == (1, "")
    # JSON doubles the backslash of a Windows path.
    assert timeless(done.stdout).replace("\\\\", "/") == snapshot


def test_junit(classroom, snapshot):
    assert timeless(seen(marked(classroom, "--format", "junit"))) == snapshot


@pytest.mark.parametrize("locale", ["en", "pt", "pl"])
def test_every_way_to_fail_is_reported(tmp_path, snapshot, locale):
    divides = "let n: int;\nprintln($1 / n$);"
    hand_ins = {
        "calls.isg": "Funct Int f(Int n) Begin Return 1 / n; End\nFunct Int Main() Begin f(0); End # expect:",
        "elsewhere.lt": f"{divides}\n-- expect runtime error: division-by-zero",
        "errors.lt": "println($x$);",
        "floods.lt": "while (true) { print(ok); } -- expect: okokokokok",
        "goes-on.lt": "println(a); -- expect runtime error: bad-input, expect: b",
        "lacks.lt": "let n = 1.5: int; -- expect warning: mixed-logic\nprintln($n$);",
        "remarks.yail": "main() bool { local { int n; } n = read(); n = 1 / n; } # input: 0,5\n# expect: 1",
        "settings.lt": f"-- lotus-ls: dialect=orignal\n{divides} -- expect: 1",
    }
    for name, text in hand_ins.items():
        saved(tmp_path, name, text)
    assert seen(lotus_ls("test", "--locale", locale, "--max-output=10", *hand_ins, cwd=tmp_path)) == snapshot


def test_skipping_is_not_failing(classroom, snapshot):
    assert seen(lotus_ls("test", "ana.lt", cwd=classroom / "class")) == snapshot


def test_a_program_that_is_named_twice_is_marked_once(classroom):
    assert seen(marked(classroom, os.path.join("class", "ana.lt"))) == seen(marked(classroom))


def test_a_dialect_is_for_the_languages_that_have_it(tmp_path):
    saved(tmp_path, "a.lt", "println($2 ^ -1$); -- expect: 0")
    other = saved(tmp_path, "b.yail", "main() bool { write(1); } # expect: 1")
    assert lotus_ls("test", "--dialect", "original", tmp_path).returncode == 0
    assert lotus_ls("test", "--dialect", "original", other).returncode == 2


@pytest.mark.parametrize(
    "arguments",
    ["nowhere", "cases", "--cases nowhere class", "--cases class class", "--cases cases class"],
)
def test_the_teachers_own_mistakes_are_wrong_usage(classroom, snapshot, arguments):
    saved(classroom, "cases/c.in", "1")
    done = lotus_ls("test", *arguments.split(), cwd=classroom)
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.replace(os.sep, "/").rstrip() == snapshot


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_progress_shows_on_a_terminal_and_is_wiped(classroom):
    screen, terminal = os.openpty()
    command = [*COMMAND, "test", "--cases", "cases", "--format", "json", "class"]
    done = subprocess.run(command, cwd=classroom, stdout=subprocess.PIPE, stderr=terminal, env=environment())
    shown = os.read(screen, 10_000).decode()
    os.close(screen)
    os.close(terminal)
    assert re.fullmatch(r"(\r[^\r]*[0-3] of 4 done[^\r]*)+\r +\r", shown)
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


def test_no_hand_in_is_passed_over_in_silence(classroom, snapshot):
    for name in ("eva.docx", "ola/zadanie", "tom.yail", ".DS_Store", "__MACOSX 2/x", "Thumbs.db", "ana.out"):
        saved(classroom / "class", name, DOUBLES)
    done = marked(classroom, "--language", "lotus", "--format", "json")
    assert done.stderr.replace(os.sep, "/") == snapshot
    assert len(json.loads(done.stdout)) == 4


def test_without_shared_cases_other_files_are_no_hand_ins(classroom):
    saved(classroom, "class/notes.docx", "")
    assert lotus_ls("test", "class", cwd=classroom).stderr == ""


def test_an_error_is_shown_once_and_with_a_diff_only_where_the_output_was_already_wrong(classroom, snapshot):
    saved(classroom, "class/ana.lt", "let n: int;\nprint($1 / n$);")
    saved(classroom, "class/rui.txt", "let n: int;\nprint(4);\nprint($1 / n$);")
    saved(classroom, "class/zoe.lt", "")
    assert seen(marked(classroom)) == snapshot


def test_cases_that_stop_alike_but_for_their_values_are_shown_once(classroom, snapshot):
    saved(classroom, "class/ana.lt", "let n, none: int;\nscan(n);\nprint($n / none$);")
    assert seen(marked(classroom)) == snapshot


def test_the_txt_that_notepad_adds_is_overlooked(tmp_path):
    for name, text in {"a.lt.txt": DOUBLES, "a.in.txt": "2", "a.out.txt": "4"}.items():
        saved(tmp_path, name, text)
    for options in ([], ["--cases", "."]):
        done = lotus_ls("test", "--language", "lotus", *options, ".", cwd=tmp_path)
        assert done.stderr == ""
        assert done.stdout.splitlines()[-1] == "Programs: 1. Passed: 1. Failed: 0. Skipped: 0."
