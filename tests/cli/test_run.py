import signal
import subprocess
import sys

import pytest

from lotus_ls.run_report import read_report
from support.command import COMMAND, environment, lotus_ls, saved, seen

GREETING = "let name: string;\nprint(Olá! Nome: );\nscanln(name);\nprintln(Até já, $name$);\n"
POLISH = 'def start_point:\n@b\n  dspl "Zażółć gęślą jaźń"; # żółw\n@e\n'


def start(path, *flags):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    buffered = environment(PYTHONUNBUFFERED="")
    return subprocess.Popen([*COMMAND, "run", *flags, str(path)], env=buffered, **pipes)


def test_the_prompt_appears_before_the_program_waits(tmp_path):
    with start(saved(tmp_path, "a.lt", GREETING), "--timeout", "60") as process:
        prompt = "Olá! Nome: ".encode()
        assert process.stdout.read(len(prompt)) == prompt
        assert process.communicate("Inês\n".encode())[0].decode().strip() == "Até já, Inês"


@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_and_input_as_people_save_them(tmp_path, codec, line_end):
    path = saved(
        tmp_path, "lição um/SAUDAÇÃO.LT", ("-- nota\n" + GREETING).replace("\n", line_end).encode(codec)
    )
    done = lotus_ls("run", path, stdin=f"João{line_end}".encode(codec))
    assert (done.returncode, done.stdout, done.stderr) == (0, "Olá! Nome: Até já, João\n", "")


def test_polish_windows_text(tmp_path):
    assert lotus_ls("run", saved(tmp_path, "a.ypl", POLISH.encode("cp1250"))).stdout == "Zażółć gęślą jaźń\n"


def test_output_survives_a_console_that_lacks_its_letters(tmp_path):
    done = lotus_ls("run", saved(tmp_path, "a.ypl", POLISH), env={"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stdout) == (0, "Za???? g??l? ja??\n")


def test_a_closed_pipe_ends_the_program_quietly(tmp_path):
    with start(saved(tmp_path, "a.lt", "while (true) { println(again); }"), "--timeout", "60") as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.skipif(sys.platform == "win32", reason="a signal cannot be sent to one process")
def test_an_interrupt_exits_with_130(tmp_path):
    with start(saved(tmp_path, "a.lt", GREETING)) as process:
        process.stdout.read(1)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
        assert b"stopped with Ctrl+C. It was waiting here for input" in process.stderr.read()


@pytest.mark.skipif(sys.platform == "win32", reason="there Ctrl+C itself ends the read")
@pytest.mark.parametrize("arguments", [["run", "a.lt"], ["fmt", "-"]])
def test_an_interrupt_that_just_misses_the_wait_for_input_is_not_lost(tmp_path, arguments):
    # `interrupt_main` leaves what such a signal does: a pending handler, and no system call woken.
    script = (
        "import _thread, sys, threading, lotus_ls.cli, lotus_ls.cli.fmt, lotus_ls.cli.run;"
        "threading.Timer(1, _thread.interrupt_main).start(); sys.exit(lotus_ls.cli.main())"
    )
    saved(tmp_path, "a.lt", GREETING)
    with subprocess.Popen(
        [sys.executable, "-c", script, *arguments], stdin=subprocess.PIPE, cwd=tmp_path
    ) as process:
        assert process.wait(20) == 130


def test_errors_stop_the_run_and_warnings_are_not_printed(tmp_path, snapshot):
    saved(tmp_path, "a.lt", "let i = 2.5: int;\nprintln($i$ $j$);")
    assert seen(lotus_ls("run", "a.lt", cwd=tmp_path)) == snapshot


def test_a_setting_that_is_not_understood_is_shown_and_the_program_runs(tmp_path, snapshot):
    saved(tmp_path, "a.lt", "-- lotus-ls: dialect=orignal\nprintln(ran);")
    assert seen(lotus_ls("run", "a.lt", cwd=tmp_path)) == snapshot


def test_a_runtime_error_has_its_place_and_the_programs_stack(tmp_path):
    program = """Funct Int pick(Int v[], Int i) Begin
  Return v[i + 1];
End
Funct Int Main() Begin
  Int v[3];
  Output("é", pick(v, 1), pick(v, 2));
End
"""
    saved(tmp_path, "a.isg", program)
    done = lotus_ls("run", "a.isg", cwd=tmp_path)
    assert done.returncode == 3
    assert done.stderr == (
        "a.isg:2:10: error[index-out-of-range]: "
        "There is no position 3 in this array. Its positions go from 0 to 2.\n"
        "    2 |   Return v[i + 1];\n"
        "      |          ^^^^^^^^\n"
        "      = values: i = 2, v = [0, 0, 0]\n"
        "  in pick(v = [0, 0, 0], i = 2), at a.isg:2:10\n"
        "  in Main, at a.isg:6:27\n"
    )


def test_a_decimal_comma_is_named(tmp_path, snapshot):
    saved(tmp_path, "a.isg", "Funct Int Main() Begin Float x; Input(x); Output(x); End")
    assert seen(lotus_ls("run", "a.isg", stdin=b"2,5\n", cwd=tmp_path)) == snapshot


def test_a_report_holds_the_runtime_error_and_changes_nothing_that_is_printed(tmp_path):
    saved(tmp_path, "a.lt", "let n: int;\nprintln(é);\nprintln($1 / n$);")
    plain = lotus_ls("run", "--locale=pl", "a.lt", cwd=tmp_path)
    assert seen(lotus_ls("run", "--locale=pl", "--report-to=report", "a.lt", cwd=tmp_path)) == seen(plain)
    report = read_report(tmp_path / "report")
    assert (report.code, report.line, report.text + report.details) == ("division-by-zero", 3, plain.stderr)


def test_an_unsaved_copy_runs_under_its_files_name(tmp_path):
    saved(tmp_path, "copy", "let n: int; println($1 / n$);")
    assert lotus_ls("run", "--source", "copy", "new.lt", cwd=tmp_path).stderr.startswith("new.lt:1:22:")


@pytest.mark.parametrize("command", ["run", "check"])
def test_pygls_is_not_imported(tmp_path, command):
    done = lotus_ls(command, saved(tmp_path, "a.lt", "println(hi);"), env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert "tree_sitter" in done.stderr
    assert "pygls" not in done.stderr
    assert "lsprotocol" not in done.stderr


def test_the_current_folder_hides_no_module(tmp_path):
    for name in ("argparse.py", "tree_sitter.py"):
        saved(tmp_path, name, "raise SystemExit(9)")
    done = lotus_ls("run", saved(tmp_path, "a.lt", "print(ran);"), cwd=tmp_path)
    assert (done.returncode, done.stdout) == (0, "ran")
