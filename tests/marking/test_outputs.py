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
    assert "line 10." in render(compare(expected, printed, "en").message)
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
    assert "xrighty" in lines[0] and "xwrongy" in lines[1]
    assert max(map(len, lines)) < 140


def test_a_flood_gives_a_short_diff_with_both_sides():
    lines = diff("a\n" * 100_000, "b\n" * 300_000)
    assert len(lines) < 35
    assert {"-    1 | a", "+    1 | b"} <= set(lines)
    assert "100000" in lines[-1] and "300000" in lines[-1]
