import pytest

from lotus_lang import loading
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.settings import from_flags


def shown(name, program, **severities):
    levels = [(code.replace("_", "-"), level) for code, level in severities.items()]
    source = loading.from_bytes(program.encode(), name, flags=from_flags(None, None, levels))
    return [(source.text.line_of(found.start) + 1, found) for found in source.diagnostics(source.analyse())]


def codes(name, program, **severities):
    return [(line, found.code) for line, found in shown(name, program, **severities)]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_comment_silences_its_own_line_only(line_end):
    lines = ["set a;", "set b; # lotus-ls: ignore unused-variable", "set c;"]
    assert codes("a.ypl", line_end.join(lines)) == [(1, "unused-variable"), (3, "unused-variable")]


def test_a_comment_on_a_line_of_its_own_silences_the_next():
    program = "  -- lotus-ls: ignore unused-variable\nlet a: int;\nlet b: int;\n"
    assert codes("a.lt", program) == [(3, "unused-variable")]


def test_other_codes_on_the_line_stay():
    assert codes("a.lt", "let a = 2.5: int; -- lotus-ls: ignore lossy-coercion") == [(1, "unused-variable")]


def test_several_codes_and_a_remark():
    program = "let a = 2.5: int; -- lotus-ls: ignore lossy-coercion, unused-variable (só um teste)"
    assert codes("a.lt", program) == []


def test_an_error_cannot_be_silenced():
    assert codes("a.ypl", "dspl a; # lotus-ls: ignore undefined-name") == [(1, "undefined-name")]


def test_nor_can_what_a_setting_makes_an_error():
    program = "set a; # lotus-ls: ignore unused-variable"
    assert codes("a.ypl", program, unused_variable="error") == [(1, "unused-variable")]


def test_the_words_count_only_in_a_comment():
    assert codes("a.ypl", 'set a <- "lotus-ls: ignore unused-variable";') == [(1, "unused-variable")]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("ignore unused", "`unused` is not a diagnostic code. `lotus-ls explain` lists them."),
        ("ignore", "Write the code to ignore after `ignore`, as in `lotus-ls: ignore unused-variable`."),
    ],
)
@pytest.mark.parametrize("line", [1, 9])
def test_a_comment_without_a_real_code_is_reported(words, said, line):
    ((at, found),) = shown("a.ypl", "\n" * (line - 1) + f"dspl 1; # lotus-ls: {words}\n")
    assert (at, found.code, render(found.message)) == (line, "bad-setting", said)


def test_settings_and_a_silencer_work_side_by_side():
    program = "-- lotus-ls: lossy-coercion=off\nlet a = 2.5: int; -- lotus-ls: ignore unused-variable\n"
    assert codes("a.lt", program) == []
