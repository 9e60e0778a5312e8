import pytest

from support.debug_programs import Sample

NOTED = """let n: int;
scan(n);
println($n * 1000000000 + 1$);
println($n$);
"""
LOSSY = Sample("lotus", "let n = 2.5: int;\nprintln(ran $n$);\n")


def codes(editor):
    said = editor.output("stderr")
    return said.count("warning[input-not-a-number]"), said.count("warning[integer-overflow]")


@pytest.mark.parametrize("no_debug", [False, True])
def test_the_notes_are_those_of_run(debug, no_debug):
    editor = debug(Sample("lotus", NOTED), stdin="vinte", noDebug=no_debug)
    assert (editor.start(), editor.output(), codes(editor)) == ("terminated", "705032705\n5\n", (1, 1))
    assert "5000000001 does not fit" in editor.output("stderr")


def test_going_back_repeats_no_note_and_a_watch_gives_none(debug):
    editor = debug(Sample("lotus", NOTED), stdin="vinte")
    editor.break_at({"line": 4})
    assert (editor.start(), codes(editor)) == ("breakpoint", (1, 1))
    assert editor.evaluate("n * 2000000000") == "1410065408"
    editor.move("stepBack")
    editor.move("reverseContinue")
    assert (editor.move("continue"), editor.move("continue")) == ("breakpoint", "terminated")
    assert (editor.output(), codes(editor)) == ("705032705\n5\n", (1, 1))


def test_a_function_that_a_watch_calls_still_gets_its_note_from_the_program(debug):
    text = (
        "Funct Int twice(Int n) Begin Return n * 2; End Funct Int Main() Begin Output(twice(2000000000)); End"
    )
    editor = debug(Sample("isengard", text), stopOnEntry=True)
    editor.start()
    assert (editor.evaluate("twice(2000000001)"), codes(editor)) == ("-294967294", (0, 0))
    assert (editor.move("continue"), codes(editor)) == ("terminated", (0, 1))


def test_the_editors_settings_turn_a_note_off(debug):
    editor = debug(Sample("lotus", NOTED), stdin="vinte", settings={"severity": {"integer-overflow": "off"}})
    assert (editor.start(), codes(editor)) == ("terminated", (1, 0))


@pytest.mark.parametrize(
    ("arguments", "is_shown"),
    [
        ({}, False),
        ({"noDebug": True}, False),
        ({"warnings": True}, True),
        ({"noDebug": True, "console": "integratedTerminal"}, True),
        ({"warnings": False, "console": "integratedTerminal"}, False),
    ],
)
def test_warnings_come_first_if_a_terminal_or_they_are_asked_for(debug, arguments, is_shown):
    editor = debug(LOSSY, **arguments)
    assert (editor.start(), editor.output()) == ("terminated", "ran 2\n")
    assert ("lossy-coercion" in editor.events("output")[0]["output"]) == is_shown
