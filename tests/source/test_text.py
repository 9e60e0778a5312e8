import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lotus_lang.source.text import Text, changed_span

PIECES = st.text("ab\r\né😋\f\u2028\x85", max_size=12)
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=300)


@seeded
@given(PIECES, PIECES, PIECES, PIECES)
def test_an_edit_keeps_the_line_index_right(before, old, new, after):
    start = len(before.encode())
    edited = Text((before + old + after).encode()).replace(start, start + len(old.encode()), new.encode())
    assert edited.line_starts == Text((before + new + after).encode()).line_starts


@seeded
@given(PIECES, PIECES)
def test_the_changed_span_holds_every_difference(first, second):
    old, new = first.encode(), second.encode()
    start, old_end, new_end = changed_span(old, new)
    assert old[:start] + new[start:new_end] + old[old_end:] == new


def test_only_lf_crlf_and_cr_end_a_line():
    assert Text("a\fb\u2028c\x85d\ne\r\nf\rg".encode()).line_starts == [0, 11, 14, 16]


@pytest.mark.parametrize(("unit", "column"), [("utf-8", 10), ("utf-16", 6), ("utf-32", 5)])
def test_columns_count_in_the_chosen_unit(unit, column):
    text = Text("\n😋açãox".encode())
    assert text.position(11, unit) == (1, column)
    assert text.offset(1, column, unit) == 11


def test_positions_past_an_end_are_clamped():
    text = Text("é\r\nb".encode())
    assert (text.offset(0, 99), text.offset(9, 0)) == (2, 5)
