"""What `run` says on standard error of a program that runs to its end."""

import os
import subprocess
import sys

import pytest

from support.command import COMMAND, environment, lotus_ls, saved, seen

NOTED = "let n: int;\nscan(n);\nprintln($n * 1000000000$);\n"
PRINTED = "705032704\n"
LOSSY = "let n = 2.5: int;\nprintln(ran $n$);\n"


def run(folder, source, *flags, name="a.lt", stdin=b"vinte\n"):
    saved(folder, name, source)
    return lotus_ls("run", *flags, name, stdin=stdin, cwd=folder)


@pytest.mark.parametrize("locale", ["en", "pt", "pl"])
def test_notes_have_their_place_and_source(tmp_path, snapshot, locale):
    assert seen(run(tmp_path, NOTED, "--locale", locale)) == snapshot


@pytest.mark.parametrize(
    ("off", "left"), [("integer-overflow", "input-not-a-number"), ("input-not-a-number", "integer-overflow")]
)
@pytest.mark.parametrize("way", ["flag", "comment", "file"])
def test_a_note_is_turned_off_as_any_code_is(tmp_path, way, off, left):
    if way == "file":
        saved(tmp_path, "lotus-ls.toml", f'severity.{off} = "off"')
    source = f"-- lotus-ls: {off}=off\n{NOTED}" if way == "comment" else NOTED
    done = run(tmp_path, source, *([f"--severity={off}=off"] if way == "flag" else []))
    assert (done.stdout, off in done.stderr, left in done.stderr) == (PRINTED, False, True)


def test_a_comment_silences_a_note_on_its_line_alone(tmp_path):
    overflow = "println($65536 * 65536$);"
    source = f"""let n: int; scan(n); -- lotus-ls: ignore input-not-a-number
        {overflow} -- lotus-ls: ignore integer-overflow
        {overflow}"""
    done = run(tmp_path, source)
    assert (done.stdout, done.stderr.count("warning["), done.stderr[:7]) == ("0\n0\n", 1, "a.lt:3:")


def test_a_note_that_is_raised_to_an_error_stops_nothing(tmp_path):
    done = run(tmp_path, NOTED, "--severity=integer-overflow=error")
    assert (done.returncode, done.stdout) == (0, PRINTED)
    assert "a.lt:3:10: error[integer-overflow]" in done.stderr


def test_typed_escapes_do_not_reach_the_terminal(tmp_path):
    assert "`\ufffd[2J` is not a number" in run(tmp_path, NOTED, stdin=b"\x1b[2J\n").stderr


def test_a_note_comes_after_what_was_printed_before_it(tmp_path):
    command = [*COMMAND, "run", saved(tmp_path, "a.lt", "println(first); println($65536 * 65536$);")]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, env=environment())
    lines = done.stdout.splitlines()
    assert (lines[0], b"integer-overflow" in lines[1], lines[-1]) == (b"first", True, b"0")


def test_a_program_runs_on_when_nobody_reads_its_notes(tmp_path):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "run", saved(tmp_path, "a.lt", NOTED)], **pipes) as process:
        process.stderr.close()
        process.stdin.write(b"vinte\n")
        process.stdin.close()
        assert (process.stdout.read().strip(), process.wait(60)) == (PRINTED.strip().encode(), 0)


def test_notes_fail_nobody(tmp_path):
    for name, text in (("a.lt", NOTED), ("a.in", "vinte\n"), ("a.out", PRINTED)):
        saved(tmp_path, name, text)
    done = lotus_ls("test", "a.lt", cwd=tmp_path)
    assert (done.returncode, done.stderr, "overflow" in done.stdout) == (0, "", False)


def test_warnings_come_first_when_asked_for(tmp_path, snapshot):
    assert seen(run(tmp_path, LOSSY, "--warnings")) == snapshot


def test_a_flood_of_warnings_is_cut_short(tmp_path):
    stderr = run(tmp_path, LOSSY * 9, "--warnings").stderr
    assert (stderr.count("warning["), "There are more warnings" in stderr) == (5, True)


@pytest.mark.parametrize(("level", "is_shown"), [("information", True), ("hint", False), ("off", False)])
def test_a_lints_information_is_shown_and_a_hint_is_not(tmp_path, level, is_shown):
    done = run(tmp_path, "let spare: int;", "--warnings", f"--severity=unused-variable={level}")
    assert ("unused-variable" in done.stderr) == is_shown


def test_information_on_style_is_not_shown(tmp_path):
    source = "Funcao Inteiro Principal() Inicio Inteiro n = 1; Imprimir(n); Devolve 0; Fim"
    assert run(tmp_path, source, "--warnings", name="a.fiat").stderr == ""


def test_errors_come_last_and_once_even_if_lowered(tmp_path):
    done = run(tmp_path, LOSSY + "println($m$);", "--warnings", "--severity=undefined-name=warning")
    assert done.stderr.index("warning[lossy-coercion]") < done.stderr.index("error[undefined-name]")
    assert (done.returncode, done.stderr.count("undefined-name"), "starts" in done.stderr) == (1, 1, False)


def shown_on_terminal(path, stream, *flags):
    """Runs with one stream on a terminal and the other on a pipe. Gives what each of the two got."""
    screen, terminal = os.openpty()
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, stream: terminal}
    try:
        command = [*COMMAND, "run", *flags, path]
        done = subprocess.run(command, env=environment(NO_COLOR="1"), timeout=120, **streams)
        os.write(terminal, b"\0")
        shown = b""
        while not shown.endswith(b"\0"):
            shown += os.read(screen, 4096)
    finally:
        os.close(screen)
        os.close(terminal)
    assert done.returncode == 0
    return shown[:-1].decode().replace("\r\n", "\n"), (done.stdout or done.stderr or b"").decode()


@pytest.mark.skipif(sys.platform == "win32", reason="Python has no pseudo-terminals there")
def test_by_default_warnings_are_shown_only_if_standard_error_is_a_terminal(tmp_path):
    path = saved(tmp_path, "a.lt", LOSSY)
    shown, piped = shown_on_terminal(path, "stderr")
    assert ("warning[lossy-coercion]" in shown, piped) == (True, "ran 2\n")
    assert shown_on_terminal(path, "stderr", "--no-warnings") == ("", "ran 2\n")
    assert shown_on_terminal(path, "stdout") == ("ran 2\n", "")
