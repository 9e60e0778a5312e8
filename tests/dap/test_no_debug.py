import pytest

from support.debug_client import Refused
from support.debug_programs import TOTALS, TOTALS_OUTPUT, Sample, descent, doubles, endless, totals


@pytest.mark.parametrize("language", TOTALS)
def test_it_prints_what_run_prints(debug, language):
    editor = debug(totals(language), "add", noDebug=True)
    assert [(each["verified"], each["reason"]) for each in editor.placed] == [(False, "failed")]
    assert (editor.start(), editor.output(), editor.output("console")) == ("terminated", TOTALS_OUTPUT, "")


@pytest.mark.parametrize("prints", [False, True])
def test_an_endless_loop_is_restarted_and_ended_without_ending_the_adapter(debug, prints):
    editor = debug(endless("isengard", prints), noDebug=True)
    editor.ask("configurationDone")
    for _ in range(3):
        with pytest.raises(Refused, match="without debugging"):
            editor.ask("pause", threadId=1)
        editor.ask("restart")
    assert (editor.move("terminate"), len(editor.ask("threads")["threads"])) == ("terminated", 1)


@pytest.mark.parametrize("end", ["^D", "^Z", " ^D\n"])
def test_input_can_be_typed_and_ended(debug, end):
    editor = debug(doubles("yail"), noDebug=True)
    editor.ask("configurationDone")
    editor.await_output("waiting", "console")
    editor.type(end)
    assert (editor.outcome(), editor.output()) == ("terminated", "n?\n0\nn?\n0\n")


def test_deep_recursion_works(debug):
    editor = debug(descent("isengard", 50_000), noDebug=True)
    assert (editor.start(), editor.output()) == ("terminated", "50000\n50001\n")


def test_memory_is_capped(debug):
    text = "eat(int n) int { local { int v[100000]; } eat = eat(n) + v[n]; } main() bool { eat(0); }"
    editor = debug(Sample("yail", text), noDebug=True, maxMemory=100)
    assert (editor.start(), editor.events("exited")) == ("terminated", [{"exitCode": 3}])
    assert "100 MB" in editor.output("stderr")
