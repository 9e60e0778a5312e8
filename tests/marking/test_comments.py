import pytest

from lotus_ls.marking.comments import comments, expectations_in
from lotus_ls.marking.model import Expectations, Mark
from support.running import analysed


def expected(source, language="yapl"):
    return expectations_in(comments(analysed(language, source)))


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_output_and_input_keep_their_order_and_their_indentation(line_end):
    lines = ["# input: 3 4", "dspl 1; # expect: ação", "#expect:", "# expect:   *", "# input:", "# expect:x"]
    assert expected(line_end.join(lines)) == Expectations("3 4\n\n", "ação\n\n  *\nx\n")


@pytest.mark.parametrize(
    ("comment", "marks"),
    [
        ("expect error: a", [("error", "a")]),
        ("expect information: a-b", [("information", "a-b")]),
        ("expect warning: a, b,a", [("warning", "a"), ("warning", "b"), ("warning", "a")]),
        ("expect error: a, expect warning: b, c", [("error", "a"), ("warning", "b"), ("warning", "c")]),
        ("expect hint: a (a remark, after it)", [("hint", "a")]),
    ],
)
def test_diagnostics_are_expected_on_the_comments_line(comment, marks):
    assert expected(f"\rdspl 1; # {comment}").diagnostics == tuple(Mark(2, *each) for each in marks)


def test_a_warning_can_share_its_comment_with_what_the_line_does():
    found = expected(
        "dspl 1; # expect warning: a, expect: 1, 2\ndspl 2; # expect warning: a, expect runtime error: b"
    )
    warnings = (Mark(1, "warning", "a"), Mark(2, "warning", "a"))
    assert found == Expectations("", "1, 2\n", warnings, (Mark(2, "runtime error", "b"),))


@pytest.mark.parametrize(
    ("language", "source"),
    [
        ("yapl", 'dspl "# expect: 1";'),
        ("lotus", "println(a -- expect: 1);"),
        ("lotus", 'let a = "-- expect: 1": string;'),
        ("lotus", "# expect: 1\nprintln(1);"),
        ("yapl", "// expect: 1\ndspl 1;"),
        ("yapl", "# we expect: 1\n# expected: 2\n# expect the user: to type\n# input: a number"),
    ],
)
def test_other_text_expects_nothing(language, source):
    assert expected(source, language) is None


def test_comments_are_placed_rightly_after_a_repair():
    source = "let a: int\nlet b: int -- expect error: syntax-error\nprintln($a + b$); -- expect: 0"
    assert expected(source, "lotus") == Expectations("", "0\n", (Mark(2, "error", "syntax-error"),))
