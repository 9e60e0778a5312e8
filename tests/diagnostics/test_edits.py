import pytest

from lotus_lang.diagnostics.model import Edit, apply_edits


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ([], b"abcd"),
        ([Edit(3, 4, "ż"), Edit(0, 2, "")], "cż".encode()),
        ([Edit(1, 1, "z"), Edit(1, 1, "y")], b"azybcd"),
        ([Edit(1, 3, "-"), Edit(1, 1, "("), Edit(3, 3, ")")], b"a(-)d"),
        ([Edit(4, 4, b"\xff".decode("utf-8", "surrogateescape"))], b"abcd\xff"),
    ],
    ids=["none", "out of order", "insertions at one place", "around a replacement", "not UTF-8"],
)
def test_edits_count_in_the_text_before_any_of_them(edits, expected):
    assert apply_edits(b"abcd", edits) == expected
