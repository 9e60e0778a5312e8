"""What comments in a program cannot expect: a warning's absence, its words, and notes on input."""

import pytest

from lotus_lang.diagnostics.catalogue import render
from support.running import analysed, problems, run


@pytest.mark.parametrize(
    ("language", "source"),
    [
        ("lotus", "let i = 2.0: int; let b = 0.5: bool; let s = 1.5: string; println($i$$b$$s$);"),
        ("lotus", 'println($2 ^ 3$ $"ab" - "b"$ $"a" < "b"$ $"ab" * ""$ $("ab" ^ 0) + 1$);'),
        ("lotus", "println($true && false && true$ $(true && false) || true$ $3 - -4$ a--b);"),
        ("yail", "main() bool { local { int i = 3.0; bool b = 1.0; float f = 2; } write(i, b, f); }"),
        ("isengard", "Funct Void f() Begin End Funct Int Main() Begin f(); End"),
        ("yapl", "def f: p @b dspl p * 2; @e set x <- 1; x <- 0.5; !f <- x;"),
    ],
)
def test_harmless_code_gets_no_warning(language, source):
    assert problems(language, source) == []


def test_the_original_dialect_is_not_warned_about_itself():
    assert problems("lotus", 'println($2 ^ -1$ $"a.b" - "."$);', "original") == []


@pytest.mark.parametrize(
    ("language", "source", "result"),
    [
        ("lotus", 'let i = "four": int; println($i$);', "`4`"),
        ("lotus", "let i = -2.75: int; println($i$);", "`-2`"),
        ("yail", "main() bool { main = 0.5; }", "`false`"),
    ],
)
def test_a_lossy_constant_says_what_it_becomes(language, source, result):
    (warning,) = analysed(language, source).diagnostics
    assert warning.code == "lossy-coercion"
    assert result in render(warning.message)


def test_main_in_the_wrong_case_is_one_problem():
    assert problems("isengard", "Funct Int main() Begin End") == [("missing-entry-point", "main")]


@pytest.mark.parametrize(
    ("language", "source", "printed"),
    [
        ("lotus", "let d: double; scan(d); print($d$);", "4.0"),
        ("yail", "main() bool { local { float f = read(); } write(f); }", "12\n"),
    ],
)
def test_a_decimal_comma_keeps_its_defined_value_and_is_named(language, source, printed):
    stdout, failure, (note,) = run(language, source, "12,5\n")
    assert (stdout, failure) == (printed, None)
    assert "12.5" in render(note.hint)


def test_a_decimal_comma_is_named_where_it_is_bad_input():
    failure = run("isengard", "Funct Int Main() Begin Float f; Input(f); End", "12,5\n").failure
    assert "12.5" in render(failure.diagnostic.hint)
