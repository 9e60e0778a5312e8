import os
from concurrent.futures import CancelledError

import pytest

from lotus_ls.children import Children, EndedChild
from lotus_ls.lsp import runs
from lotus_ls.run_report import RunReport, read_report, write_report

SLEEPS = ["-c", "import time; time.sleep(600)"]
REQUEST = runs.RunRequest("a.lt", b"print(ran);", ["--locale=en"], b"", 60, overdue="too slow")


def test_a_child_gets_its_input_and_folder_and_speaks_utf_8(tmp_path):
    (tmp_path / "here").touch()
    script = "import os, sys; print(input(), *os.listdir(), end=''); sys.stderr.write('bad'); sys.exit(7)"
    ended = Children().run(["-c", script], "żółw".encode(), 60, folder=str(tmp_path))
    assert ended == EndedChild(7, "żółw here".encode(), b"bad", was_overdue=False)


def test_a_child_that_takes_too_long_is_killed():
    ended = Children().run(SLEEPS, b"", 0.1)
    assert (ended.was_overdue, ended.stdout) == (True, b"")


def test_after_all_are_killed_no_more_start():
    family = Children()
    living = [family.start(SLEEPS), family.start(SLEEPS)]
    try:
        family.kill_all()
        assert 0 not in [process.wait(60) for process in living]
        with pytest.raises(CancelledError):
            family.start(["-c", "pass"])
    finally:
        for process in living:
            family.end(process)


def test_an_editors_run_that_is_stopped_in_time_never_starts_and_leaves_the_others():
    pending = runs.Runs()
    pending.expect(1)
    pending.expect(2)
    pending.stop(1)
    assert [pending.run(1, REQUEST), pending.run(2, REQUEST)] == [None, runs.RunResult("ran", "", 0)]


def test_an_editors_run_that_ignores_its_limit_is_killed_and_says_so(monkeypatch):
    monkeypatch.setattr(runs, "run_arguments", lambda *_: SLEEPS)
    monkeypatch.setattr(runs, "GRACE_SECONDS", 0)
    pending = runs.Runs()
    pending.expect(1)
    assert pending.run(1, REQUEST._replace(seconds=0.1)) == runs.RunResult("", "too slow", 3)


def test_a_report_is_read_whole_or_not_at_all(tmp_path):
    path, report = tmp_path / "report", RunReport("bad-input", 2, "błąd\r\n", "n = 0", [[2, 4]])
    assert read_report(path) is None
    write_report(path, report)
    assert read_report(path) == report
    os.truncate(path, path.stat().st_size - 1)
    assert read_report(path) is None
