import os
import subprocess

import pytest

from support import command
from support.debug_client import Refused
from support.debug_programs import DOUBLES, doubles

OUTPUT = "n?\n8\nn?\n42\n"


@pytest.mark.parametrize("language", DOUBLES)
def test_typed_input_is_read_once_however_often_it_is_replayed(debug, language):
    editor = debug(doubles(language), "print")
    editor.ask("configurationDone")
    editor.await_output("n?\n")
    editor.type("4")
    assert (editor.outcome(), editor.evaluate("n", "repl")) == ("breakpoint", "4")
    assert (editor.move("reverseContinue"), editor.move("continue")) == ("entry", "breakpoint")
    editor.break_at()
    editor.ask("continue")
    editor.type("21")
    assert (editor.outcome(), editor.output()) == ("terminated", OUTPUT)
    assert editor.output("console").count("waiting for input") == 1


@pytest.mark.parametrize("data", [b"4\r\n21", b"4\r21\r", "4\r\n21\r\n".encode("utf-16")])
def test_input_comes_from_a_file_beside_the_program(debug, tmp_path, data):
    command.saved(tmp_path, "números.in", data)
    editor = debug(doubles("isengard"), stdinFile="números.in")
    assert (editor.start(), editor.output()) == ("terminated", OUTPUT)


def test_input_given_at_launch_is_the_whole_input(debug, snapshot):
    editor = debug(doubles("lotus"), stdin="4\n")
    assert (editor.start(), editor.output()) == ("exception", "n?\n8\nn?\n")
    assert editor.stop["text"] == snapshot


def test_the_console_can_end_the_input_and_a_remark_is_made_once(debug):
    editor = debug(doubles("yail"), ("print", {"hitCondition": "2"}))
    editor.ask("configurationDone")
    editor.type("4,5")
    editor.type("^D")
    assert (editor.outcome(), editor.move("stepBack"), editor.move("next")) == (
        "breakpoint",
        "step",
        "breakpoint",
    )
    assert (editor.move("continue"), editor.output()) == ("terminated", "n?\n8\nn?\n0\n")
    assert editor.output("stderr").count("`4,5` has a decimal comma") == 1


def test_a_program_that_waits_can_be_paused_stepped_back_and_ended(debug):
    sample = doubles("fiattipo")
    editor = debug(sample)
    editor.ask("configurationDone")
    editor.await_output("waiting", "console")
    with pytest.raises(Refused, match="not stopped"):
        editor.ask("evaluate", expression="n", context="hover")
    assert (editor.move("pause"), editor.line, editor.evaluate("n + 1", "repl")) == (
        "pause",
        sample["read"],
        "1",
    )
    editor.ask("next")
    editor.type("4")
    assert (editor.outcome(), editor.line, editor.values()["n"]) == ("step", sample["print"], "4")
    assert (editor.move("stepBack"), editor.line, editor.values()["n"]) == ("step", sample["read"], "0")
    editor.ask("continue")
    editor.await_output("8\nn?\n")
    assert editor.move("terminate") == "terminated"


@pytest.fixture
def in_terminal(editors, tmp_path):
    """An editor that has been asked for a terminal, and what runs the asked-for command in one."""
    editor, sample = editors(supportsRunInTerminalRequest=True), doubles("isengard")
    program = command.saved(tmp_path / "a b; $(é)", sample.name, sample.text)
    editor.launch(program, sample["print"], console="integratedTerminal")
    editor.ask("configurationDone")
    request = editor.claim(lambda message: message["type"] == "request")
    asked, started = request["arguments"], []

    def run(success=True, **changes):
        editor.send(type="response", request_seq=request["seq"], command=request["command"], success=success)
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        env = command.environment(**{**asked["env"], **changes})
        started.append(subprocess.Popen(asked["args"], cwd=asked["cwd"], env=env, text=True, **pipes))
        return started[-1]

    yield editor, run, asked
    for each in started:
        with each:
            each.kill()


def enter(terminal, line):
    terminal.stdin.write(line + "\n")
    terminal.stdin.flush()


def test_the_terminal_shows_prompts_takes_input_and_is_released(in_terminal):
    editor, run, asked = in_terminal
    terminal = run()
    assert terminal.stdout.readline() == "n?\n"
    enter(terminal, "4")
    assert (editor.outcome(), editor.move("reverseContinue")) == ("breakpoint", "entry")
    editor.break_at()
    editor.ask("continue")
    enter(terminal, "21")
    assert (editor.outcome(), terminal.stdout.read(), terminal.wait(30)) == ("terminated", "8\nn?\n42\n", 0)
    assert (editor.output(), os.path.exists(asked["args"][-2])) == ("", False)


def test_a_restart_keeps_the_terminal_and_closing_it_ends_the_session(in_terminal):
    editor, run, _ = in_terminal
    terminal = run()
    assert terminal.stdout.readline() == "n?\n"
    editor.ask("restart")
    assert terminal.stdout.readline() == "n?\n"
    terminal.kill()
    assert editor.outcome() == "terminated"


def test_the_terminal_needs_the_key_and_exits_with_the_adapter(in_terminal):
    editor, run, _ = in_terminal
    assert run(LOTUS_LS_TERMINAL_KEY="stale").wait(30) == 1
    terminal = run()
    assert terminal.stdout.readline() == "n?\n"
    editor.process.stdin.close()
    assert terminal.wait(30) == 0


def test_a_terminal_that_fails_to_open_leaves_the_console(in_terminal):
    editor, run, _ = in_terminal
    run(success=False, LOTUS_LS_TERMINAL_KEY="stale")
    editor.await_output("n?\n")
    editor.type("4")
    assert editor.outcome() == "breakpoint"


def test_an_editor_without_a_terminal_gets_the_console(debug):
    editor = debug(doubles("lotus"), console="integratedTerminal")
    editor.ask("configurationDone")
    editor.type("4 21")
    assert (editor.outcome(), editor.output()) == ("terminated", OUTPUT)
