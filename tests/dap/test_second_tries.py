"""Mending a mistake without restarting: other input, another value."""

from contextlib import suppress

import pytest

from support.debug_client import Refused
from support.debug_programs import TOTALS, TOTALS_OUTPUT, Sample, doubles, totals

SUM = Sample(
    "isengard",
    """\
Funct Int Main() Begin Int a, b, c;
    Input(a);
    Input(b, c); # @read
    Outputln(a + b + c);
End
""",
)


def retype(editor, line):
    assert editor.move("stepBack") == "step"
    editor.ask("continue")
    editor.type(line)
    return editor.outcome()


@pytest.mark.parametrize(
    ("language", "mistake"), [("isengard", "four"), ("fiattipo", "4,5"), ("lotus", "^D")]
)
def test_bad_input_is_asked_for_again(debug, language, mistake):
    editor = debug(doubles(language))
    editor.ask("configurationDone")
    editor.type("4")
    editor.type(mistake)
    assert (editor.outcome(), retype(editor, mistake)) == ("exception", "exception")
    assert (retype(editor, "21"), editor.output()) == ("terminated", "n?\n8\nn?\n42\n")
    assert editor.output("stderr").count("bad-input") == editor.output("console").count("input again") == 2


def test_what_was_read_before_the_bad_word_is_kept(debug):
    editor = debug(SUM)
    editor.ask("configurationDone")
    editor.type("1 20 x 4000")
    assert (editor.outcome(), retype(editor, "300"), editor.output()) == ("exception", "terminated", "321\n")


def test_input_given_at_launch_stays_as_it_is(debug):
    editor = debug(SUM, stdin="1 2 x\n3\n")
    assert [editor.start(), editor.move("stepBack"), editor.move("continue")][2] == "exception"
    assert ("`x`" in editor.stop["text"], editor.output("console")) == (True, "")


@pytest.mark.parametrize("language", TOTALS)
def test_setting_a_variable_at_an_error_starts_the_statement_again(debug, language):
    sample = totals(language, divisor=0)
    editor = debug(sample)
    assert (editor.start(), editor.set("divisor", "2"), editor.outcome()) == ("exception", "2", "step")
    assert (editor.line, editor.values()["divisor"]) == (sample["divide"], "2")
    assert len(editor.events("continued")) == 1
    assert (editor.move("reverseContinue"), editor.move("continue")) == ("entry", "terminated")
    assert editor.output() == TOTALS_OUTPUT


def test_a_statement_that_starts_again_keeps_the_input_it_has_read(debug):
    editor = debug(SUM)
    editor.ask("configurationDone")
    editor.type("1 20")
    while editor.move("pause") and editor.values().get("b") != "20":
        editor.ask("continue")
    assert (editor.set("a", "2"), editor.outcome(), editor.line) == ("2", "step", SUM["read"])
    editor.ask("continue")
    editor.type("300")
    assert (editor.outcome(), editor.output()) == ("terminated", "322\n")


def test_an_edit_of_what_only_the_failed_statement_made_is_dropped(debug):
    text = "main() bool { local { int v[1], n; } n = resize(v, 3) / n; }"
    editor = debug(Sample("yail", text))
    assert editor.start() == "exception"
    editor.set("[2]", "7", editor.variables()["v"])
    assert (editor.outcome(), editor.values()["v"]) == ("step", "[0]")


@pytest.mark.parametrize("language", TOTALS)
def test_the_console_assigns_and_a_watch_never_does(debug, language):
    editor = debug(totals(language, divisor=5), "divide")
    editor.start()
    assignment = f"divisor {'<-' if language == 'yapl' else '='} divisor - 3;"
    for context in ("watch", "hover"):
        with suppress(Refused):  # YAPL reads it as `<` and a negative number.
            editor.evaluate(assignment, context)
    editor.evaluate("divisor == 4", "repl")
    assert (editor.values()["divisor"], editor.evaluate(assignment, "repl")) == ("5", "2")
    assert (editor.move("continue"), editor.output()) == ("terminated", TOTALS_OUTPUT)


def test_the_console_assigns_to_parts(debug):
    text = "structs { p { int v[2]; }; }\nmain() bool { local { p ps[2]; }\nwrite(ps[1].v[1]); # @show\n}"
    editor = debug(Sample("yail", text), "show")
    editor.start()
    assert editor.evaluate("ps[ps[0].v[0] + 1].v[1]=7.9", "repl") == "7"
    assert editor.evaluate("ps[1].v[1] <= ps[0].v[0]", "repl") == "false"
    assert (editor.move("continue"), editor.output()) == ("terminated", "7\n")


def test_text_without_quotes_is_told_to_have_them(debug):
    editor = debug(Sample("lotus", "let name: string;\nprint($name$); -- @show\n"), "show")
    editor.start()
    with pytest.raises(Refused, match='in quotes: `"Ana Sá"`'):
        editor.set("name", "Ana Sá")
