"""A timeout and Ctrl+C say what the program was doing."""

import re
import signal
import subprocess
import sys

import pytest

from support.command import COMMAND, environment, lotus_ls, saved

signalled = pytest.mark.skipif(sys.platform == "win32", reason="a signal cannot be sent to one process")

COUNTS = "let n = 1: int;\nwhile (n != 0) {\n  println($n$);\n  n = n + 2;\n}\n"
ASKS = "let n = 1: int;\nwhile (n != 0) {\n  println(Number?);\n  scan(n);\n}\n"
# Each pass changes both, so values from two moments would not add up.
TRADES = """main() bool { local { int up, down = 1000, v[500]; }
    while (up + down > 0 or v[0] > 0) { up++; down--; }
}
"""


def started(tmp_path, program, *flags):
    saved(tmp_path, "a.lt", program)
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    buffered = environment(PYTHONUNBUFFERED="")
    return subprocess.Popen([*COMMAND, "run", *flags, "a.lt"], cwd=tmp_path, env=buffered, **pipes)


def test_a_timeout_shows_the_value_that_was_last_printed(tmp_path):
    with started(tmp_path, COUNTS, "--timeout", "0.3") as process:
        printed, said = (data.decode() for data in process.communicate())
    assert process.returncode == 3
    assert said.startswith(
        "a.lt:2:1: error[limit-exceeded]: The program was stopped after 0.3 s. Does this loop"
    )
    assert int(re.search(r"values: n = (\d+)", said)[1]) - int(printed.split()[-1]) in (0, 2)


def test_a_timeouts_values_belong_to_one_moment(tmp_path):
    done = lotus_ls("run", "--timeout", "0.3", saved(tmp_path, "a.yail", TRADES))
    up, down = re.search(r"values: up = (\d+), down = (-?\d+), v\[0\] = 0", done.stderr).groups()
    assert int(up) + int(down) == 1000


def test_waiting_for_input_is_not_an_endless_loop(tmp_path):
    with started(tmp_path, ASKS, "--timeout", "1") as process:
        assert process.wait(60) == 3
        said = process.stderr.read().decode()
    assert said.startswith(
        "a.lt:4:8: error[limit-exceeded]: The program was stopped after 1 s. It was waiting"
    )
    assert "this loop" not in said


def test_reading_past_the_end_for_ever_is_an_endless_loop(tmp_path):
    program = "main() bool { local { int n; }\nwhile (n != 7) { n = read(); } }"
    done = lotus_ls("run", "--timeout", "0.3", saved(tmp_path, "a.yail", program))
    assert re.search(r":2:1: .*Does this loop ever end\?", done.stderr)
    assert "values: n = 0" in done.stderr


def test_a_timeout_is_reported_when_nobody_reads_the_output(tmp_path):
    with started(tmp_path, COUNTS, "--timeout", "1") as process:
        assert process.wait(60) == 3
        said = process.stderr.read().decode()
    assert said.startswith("a.lt:2:1: error[limit-exceeded]")
    assert "Nothing was reading the program's output" in said


@signalled
@pytest.mark.parametrize("reader", ["reads on", "is stuck"])
def test_an_interrupt_shows_the_loop(tmp_path, reader):
    with started(tmp_path, COUNTS) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        if reader == "reads on":
            process.stdout.read()
        said = process.stderr.read().decode()
        assert process.wait(60) == 130
    assert said.startswith("a.lt:2:1: The program was stopped with Ctrl+C. Does this loop ever end?\n")
    assert re.search(r"values: n = \d+\n", said)


@signalled
def test_an_interrupt_that_ended_the_outputs_reader_too_still_exits_with_130(tmp_path):
    # The long line is passed on at once, and the short one is still to be flushed.
    program = f"println({'x' * 20_000}); println(short);\nwhile (true) {{ }}"
    with started(tmp_path, program) as process:
        process.stdout.read(20_000)
        process.stdout.close()
        process.send_signal(signal.SIGINT)
        assert b"stopped with Ctrl+C" in process.stderr.read()
        assert process.wait(60) == 130
