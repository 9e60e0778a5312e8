import random
from pathlib import Path

import pytest

from support.debug_programs import DESCENT, TOTALS, TOTALS_OUTPUT, Sample, descent, totals

EXAMPLES = Path(__file__).parents[2] / "examples"


def lines(editor, move, times):
    return [(editor.move(move), editor.line)[1] for _ in range(times)]


@pytest.mark.parametrize("language", DESCENT)
def test_stepping_in_out_and_over(debug, language):
    sample = descent(language, 2)
    editor = debug(sample, "call")
    editor.start()
    entry = editor.frame["name"]
    assert (editor.move("stepIn"), editor.line) == ("step", sample["count"])
    assert [(each["name"], each["line"]) for each in editor.frames()] == [
        ("down", sample["count"]),
        (entry, sample["call"]),
    ]
    assert lines(editor, "next", 2)[-1] == sample["again"]
    editor.move("stepIn")
    assert (lines(editor, "stepOut", 2), editor.values()["calls"]) == ([sample["again"], sample["call"]], "3")
    assert lines(editor, "next", 1) == [sample["after"]]


@pytest.mark.parametrize("language", DESCENT)
def test_next_goes_from_the_top_level_into_the_entry_point_and_back_goes_over_calls(debug, language):
    sample = descent(language, 2)
    editor = debug(sample, "after", stopOnEntry=True)
    editor.start()
    assert (editor.frame["name"], lines(editor, "next", 1)) == ("(top level)", [sample["call"]])
    editor.move("continue")
    assert (lines(editor, "stepBack", 1), editor.values()["calls"]) == ([sample["call"]], "0")
    assert lines(editor, "stepBack", 2) == [1, 1]


@pytest.mark.parametrize("language", DESCENT)
def test_back_from_a_functions_start_is_its_call_and_a_call_can_be_restarted(debug, language):
    sample = descent(language, 2)
    editor = debug(sample, "bottom")
    editor.start()
    assert editor.move("restartFrame", frameId=editor.frames()[1]["id"]) == "restart"
    assert (editor.line, editor.values()["n"]) == (sample["count"], "1")
    assert (lines(editor, "stepBack", 1), editor.values()["n"]) == ([sample["again"]], "2")


def test_a_loops_header_and_each_elsif_get_one_stop(debug):
    text = """\
for (let i = 0: int; i < 2; i = i + 1) {
    if (i == 0) { continue; }
    elsif (i == 5) { break; }
    else { print(x); }
}
print(y);"""
    editor = debug(Sample("lotus", text), stopOnEntry=True)
    editor.start()
    assert lines(editor, "next", 8) == [2, 2, 1, 2, 3, 4, 1, 6]
    assert editor.move("next") == "terminated"


@pytest.mark.parametrize("language", TOTALS)
def test_reverse_continue_visits_each_hit_and_nothing_is_printed_twice(debug, language):
    logged = ("next", {"logMessage": "{i}"})
    editor = debug(totals(language), ("add", {"condition": "i % 2 == 1"}), logged, "last")
    assert [editor.start(), editor.move("continue"), editor.move("continue")] == ["breakpoint"] * 3
    seen = [(editor.move("reverseContinue"), editor.values().get("i")) for _ in range(3)]
    assert seen == [("breakpoint", "3"), ("breakpoint", "1"), ("entry", None)]
    while editor.move("continue") != "terminated":
        pass
    assert (editor.output(), editor.output("console")) == (TOTALS_OUTPUT, "1\n2\n3\n4\n")


@pytest.mark.parametrize("language", TOTALS)
def test_an_error_stops_with_its_variables_and_can_be_undone_and_mended(debug, language):
    sample = totals(language, divisor=0)
    editor = debug(sample)
    assert (editor.start(), editor.line, editor.values()["total"]) == ("exception", sample["divide"], "10")
    info = editor.ask("exceptionInfo", threadId=1)
    assert (info["exceptionId"], info["description"]) == ("division-by-zero", "Division by zero.")
    assert lines(editor, "stepBack", 2) == [sample["divide"], sample["loop"]]
    assert (editor.move("continue"), editor.output("stderr").count("division-by-zero")) == ("exception", 1)
    editor.move("stepBack")
    editor.set("divisor", "2")
    assert (editor.move("continue"), editor.output()) == ("terminated", TOTALS_OUTPUT)


def test_going_on_from_an_error_ends_the_program(debug):
    editor = debug(totals("lotus", divisor=0))
    assert (editor.start(), editor.move("next")) == ("exception", "terminated")
    assert editor.events("exited") == [{"exitCode": 3}]


@pytest.mark.parametrize("language", TOTALS)
def test_an_edit_is_replayed_until_an_earlier_one_changes_the_future(debug, language):
    editor = debug(totals(language, last=2), "print", "divide")
    editor.start()
    editor.move("continue")
    editor.set("total", "30")
    seen = [
        (editor.move(move), editor.values()["total"])[1] for move in ["continue", *["reverseContinue"] * 2]
    ]
    assert (seen, editor.output()) == (["30", "30", "1"], "1\n30\n")
    editor.set("total", "100")
    assert [(editor.move("continue"), editor.values()["total"])[1] for _ in range(2)] == ["102", "102"]
    assert editor.output() == "1\n30\n100\n102\n"


@pytest.mark.parametrize("language", DESCENT)
def test_a_recursion_fifty_thousand_deep(debug, language):
    sample = descent(language, 50_000)
    editor = debug(sample, "bottom")
    editor.start()
    answer = editor.ask("stackTrace", threadId=1, startFrame=50_000, levels=20)
    assert answer["totalFrames"] == 50_002
    assert [each["line"] for each in answer["stackFrames"]] == [sample["again"], sample["call"]]
    assert (editor.move("stepBack"), editor.values()["calls"]) == ("step", "50001")
    assert (editor.move("continue"), editor.move("continue")) == ("breakpoint", "terminated")
    assert editor.output() == "50000\n50001\n"


@pytest.mark.parametrize("language", ["yail", "yapl"])
def test_an_endless_recursion_stops_at_its_call(debug, language):
    sample = descent(language, -1)
    editor = debug(sample)
    assert (editor.start(), editor.line) == ("exception", sample["again"])
    assert "Does this recursion ever stop?" in editor.stop["text"]
    assert int(editor.evaluate("n")) < -199_000


def test_a_program_that_eats_memory_stops_and_can_step_back(debug):
    text = """\
Funct Void eat() Begin
    Int cells[200000];
    eat();
End
Funct Int Main() Begin eat(); End"""
    editor = debug(Sample("isengard", text), maxMemory=100)
    assert (editor.start(), editor.frame["name"]) == ("exception", "eat")
    assert "more than 100 MB" in editor.stop["text"]
    assert (editor.move("stepBack"), editor.move("continue")) == ("step", "exception")


@pytest.mark.parametrize(
    ("language", "name"),
    [
        ("lotus", "grades"),
        ("yail", "fence"),
        ("isengard", "hanoi"),
        ("fiattipo", "sieve"),
        ("yapl", "pyramid"),
    ],
)
def test_any_steps_are_retraced_and_the_output_is_that_of_a_run(editor, language, name):
    chance = random.Random(language)
    expected = EXAMPLES / language / f"{name}.out"
    (program,) = (
        each for each in expected.parent.glob(f"{expected.stem}.*") if each.suffix not in (".in", ".out")
    )
    given = expected.with_suffix(".in")
    editor.launch(program, stopOnEntry=True, stdinFile=str(given) if given.exists() else None)
    editor.start()
    states = []
    for _ in range(12):
        states.append(editor.state())
        assert (
            editor.move("next" if len(editor.frames()) > 1 and chance.random() < 0.3 else "stepIn") == "step"
        )
    for state in reversed(states):
        assert (editor.move("stepBack"), editor.state()) == ("step", state)
    assert (editor.move("continue"), editor.output()) == ("terminated", expected.read_text("utf-8"))


def test_reverse_continue_from_inside_a_statement_finds_the_hit_at_its_start(debug):
    sample = totals("lotus", divisor=0)
    editor = debug(sample, "divide")
    assert (editor.start(), editor.move("continue")) == ("breakpoint", "exception")
    assert (editor.move("reverseContinue"), editor.line) == ("breakpoint", sample["divide"])
    assert editor.move("reverseContinue") == "entry"


def test_after_an_edit_in_the_past_the_new_future_is_logged(debug):
    editor = debug(totals("lotus", last=2), ("print", {"logMessage": "{total}"}), "add", "divide")
    editor.start()
    for move in ("continue", "continue", "reverseContinue"):
        editor.move(move)
    editor.set("total", "10")
    assert (editor.move("continue"), editor.output("console")) == ("breakpoint", "1\n3\n12\n")
