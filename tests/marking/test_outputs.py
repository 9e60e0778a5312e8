import pytest

from lotus_lang.diagnostics.catalogue import render
from lotus_ls.marking.outputs import compare


def diff(expected, printed):
    return list(compare(expected, printed, "en").details[1:])


@pytest.mark.parametrize("printed", ["a\r\nç\r\n", "a\rç", "a \t\nç  \n\n \n", "a\nc\u0327\n"])
def test_what_cannot_be_seen_does_not_count(printed):
    assert compare("a\nç\n", printed, "en") is None
    assert compare(printed, "a\nç\n", "en") is None


@pytest.mark.parametrize(
    "printed", [" a b\nc", "a  b\nc", "a b\n\nc", "\na b\nc", "A b\nc", "a b", "", "a b\u2028c", "a b\fc"]
)
def test_everything_else_does(printed):
    assert compare("a b\nc\n", printed, "en").reason == "wrong-output"


def test_the_diff_has_line_numbers_and_some_context():
    expected = "\n".join(f"line {number}" for number in range(1, 21))
    printed = expected.replace("line 10", "line ten")
    assert (
        render(compare(expected, printed, "en").message)
        == "The output is not the expected one, from its line 10."
    )
    assert diff(expected, printed) == [
        "     8 | line 8",
        "     9 | line 9",
        "-   10 | line 10",
        "+   10 | line ten",
        "    11 | line 11",
        "    12 | line 12",
    ]


def test_invisible_characters_are_spelled_out():
    assert diff("a b", "a\xa0b\t\x1b[2J\x00") == ["-    1 | a b", r"+    1 | a\xa0b\t\x1b[2J\x00"]


def test_a_long_line_is_shown_where_it_differs():
    lines = diff("x" * 5000 + "right" + "y" * 5000, "x" * 5000 + "wrong" + "y" * 5000)
    assert lines == [f"-    1 | …{'x' * 60}right{'y' * 55}…", f"+    1 | …{'x' * 60}wrong{'y' * 55}…"]


def test_a_flood_gives_a_short_diff_with_both_sides(snapshot):
    assert "\n".join(diff("a\n" * 100_000, "b\n" * 300_000)) == snapshot


def test_differences_that_are_far_apart_are_shown_apart(snapshot):
    expected = "\n".join("abcdefghijklm")
    assert "\n".join(diff(expected, expected.replace("b\n", "").replace("l", "l\nextra"))) == snapshot
