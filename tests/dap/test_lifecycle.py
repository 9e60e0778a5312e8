"""Starting, restarting and ending, whatever the program is doing."""

import os
import time

import pytest

from support.command import lotus_ls, saved
from support.debug_client import Refused
from support.debug_programs import TOTALS, TOTALS_OUTPUT, Sample, doubles, endless, totals


@pytest.mark.parametrize("language", TOTALS)
def test_a_program_stops_on_entry_and_then_runs_to_its_end(debug, language):
    sample = totals(language)
    editor = debug(sample, stopOnEntry=True)
    assert (editor.start(), editor.line, editor.output()) == ("entry", sample["start"], "")
    assert editor.move("continue") == "terminated"
    assert (editor.output(), editor.events("exited")) == (TOTALS_OUTPUT, [{"exitCode": 0}])


def test_nothing_runs_until_the_configuration_is_done(debug):
    sample = totals("lotus")
    editor = debug(sample)
    time.sleep(0.2)
    editor.break_at(sample["start"])
    assert (editor.start(), editor.line, editor.output()) == ("breakpoint", sample["start"], "")


def test_breakpoints_and_the_end_of_configuration_may_come_before_the_launch(editor, tmp_path):
    sample = totals("yail")
    editor.program = str(saved(tmp_path, sample.name, sample.text))
    (pending,) = editor.break_at(sample["gap"])
    editor.ask("configurationDone")
    editor.ask("launch", program=editor.program)
    placed = editor.event("breakpoint")["breakpoint"]
    assert not pending["verified"]
    assert (placed["id"], placed["verified"], placed["line"]) == (pending["id"], True, sample["divide"])
    assert (editor.outcome(), editor.stop["hitBreakpointIds"]) == ("breakpoint", [pending["id"]])


def test_without_debugging_nothing_stops_it_and_an_error_is_printed(debug, tmp_path, snapshot):
    sample = totals("isengard", divisor=0)
    editor = debug(sample, "add", noDebug=True, stopOnEntry=True)
    assert (editor.start(), editor.events("exited")) == ("terminated", [{"exitCode": 3}])
    assert editor.output("stderr").replace(f"{tmp_path}{os.sep}", "") == snapshot


@pytest.mark.parametrize("language", TOTALS)
def test_a_program_with_errors_does_not_start_and_says_why(debug, editor, tmp_path, snapshot, language):
    sample = totals(language, last="lost")
    with pytest.raises(Refused, match=f"line {sample['loop']}: No variable named `lost`"):
        debug(sample)
    assert (editor.outcome(), editor.output()) == ("terminated", "")
    assert editor.output("stderr").replace(f"{tmp_path}{os.sep}", "") == snapshot


def test_a_launch_that_cannot_work_names_the_cause(editor, tmp_path, snapshot):
    for name, text in {"a.lt": "println(a);", "a.txt": "hello", "b.lt": bytes(range(256))}.items():
        saved(tmp_path, name, text)
    launches = [
        {},
        {"program": 7},
        {"program": "gone.lt"},
        {"program": "a.txt"},
        {"program": "b.lt"},
        {"program": "a.lt", "language": "cobol"},
        {"program": "a.lt", "dialect": "inclusive"},
        {"program": "a.lt", "stdinFile": "gone.in"},
        {"program": "a.lt", "stdin": "1", "stdinFile": "a.lt"},
    ]
    said = [f"{asked}: {editor.refusal('launch', cwd=str(tmp_path), **asked)}" for asked in launches]
    assert "\n".join(said).replace(f"{tmp_path}{os.sep}", "") == snapshot


def test_bad_requests_are_refused_and_the_session_goes_on(debug, editor, snapshot):
    with pytest.raises(Refused, match="has not started"):
        editor.ask("next")
    debug(totals("lotus"), "add").start()
    for junk in (b"{", b"[]", b"\xff", b'{"type": "request"}'):
        editor.send_bytes(junk)
    requests = [
        ("goto", {}),
        ("launch", {"program": "a.lt"}),
        ("scopes", {"frameId": 0}),
        ("scopes", {"frameId": 2}),
        ("variables", {"variablesReference": 99}),
        ("variables", {"variablesReference": "1"}),
        ("setBreakpoints", {"source": {}, "breakpoints": [3]}),
        ("setDataBreakpoints", {"breakpoints": [{"dataId": "[1]"}]}),
        ("exceptionInfo", {}),
    ]
    assert (
        "\n".join(f"{name} {asked}: {editor.refusal(name, **asked)}" for name, asked in requests) == snapshot
    )
    assert editor.values()["i"] == "1"


@pytest.mark.parametrize("language", TOTALS)
def test_an_endless_loop_can_be_paused_given_a_breakpoint_and_ended(debug, language):
    sample = endless(language)
    editor = debug(sample, "add")
    editor.start()
    editor.break_at()
    editor.ask("continue")
    assert editor.move("pause") == "pause"
    assert editor.line in (sample["loop"], sample["add"])
    editor.ask("continue")
    with pytest.raises(Refused, match="not stopped"):
        editor.frames()
    editor.break_at(sample["add"])
    assert (editor.outcome(), editor.line) == ("breakpoint", sample["add"])
    editor.break_at()
    editor.ask("continue")
    assert editor.move("terminate") == "terminated"


@pytest.mark.parametrize("sample", [endless("yail"), doubles("yail")], ids=["looping", "reading"])
@pytest.mark.parametrize("how", ["disconnect", "closed input"])
def test_the_adapter_exits_with_its_editor(debug, sample, how):
    editor = debug(sample)
    editor.ask("configurationDone")
    time.sleep(0.1)
    if how == "disconnect":
        editor.ask("disconnect")
    else:
        editor.process.stdin.close()
    assert editor.process.wait(30) == 0


def test_a_flood_comes_in_few_messages_and_can_be_paused(debug):
    editor = debug(endless("lotus", prints=True))
    editor.ask("configurationDone")
    editor.await_output("\n20000\n")
    assert editor.move("pause") == "pause"
    printed = editor.output().split()
    assert printed == [str(each + 1) for each in range(len(printed))]
    assert int(editor.values()["total"]) - len(printed) in (0, 1)
    assert len(editor.events("output")) < len(printed) / 100


def test_the_adapter_exits_though_a_flood_has_filled_its_pipe(debug):
    editor = debug(endless("lotus", prints=True))
    editor.ask("configurationDone")
    editor.is_reading.clear()
    time.sleep(0.5)
    editor.process.stdin.close()
    assert editor.process.wait(30) == 0


def test_a_program_stuck_in_one_operation_can_still_be_ended(debug):
    text = f'let s = "{"a" * 60}": string;\nprintln($s - "(a+)+b"$); -- @match\n'
    editor = debug(Sample("lotus", text), "match", dialect="original")
    editor.start()
    editor.ask("continue")
    time.sleep(0.2)
    assert editor.move("terminate") == "terminated"


def test_a_restart_reads_the_file_again_and_keeps_the_breakpoints(debug, tmp_path):
    sample = totals("fiattipo")
    editor = debug(sample, "divide")
    editor.start()
    editor.set("total", "99")
    saved(tmp_path, sample.name, totals("fiattipo", last=2).text)
    assert (editor.move("restart"), editor.values()["total"]) == ("breakpoint", "3")
    assert editor.move("continue") == "terminated"
    assert editor.move("restart", arguments={"program": editor.program, "stopOnEntry": True}) == "entry"
    assert editor.output() == "1\n3\n6\n10\n1\n3\né 1\n"


def test_an_empty_program_just_ends(debug):
    assert debug(Sample("lotus", ""), stopOnEntry=True).start() == "terminated"


def test_the_adapter_does_without_the_language_servers_libraries():
    done = lotus_ls("dap", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert (done.returncode, done.stdout) == (0, "")
    assert "lotus_ls.dap.session" in done.stderr and "pygls" not in done.stderr
