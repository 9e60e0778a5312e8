"""A counter that moves away from its limit still ends its loop if it overflows."""

import pytest

from support.running import problems, run

LOTUS = "let i: int; for (i = {start}; i {test}; i = i {step}) {{ print(.); }} println($i$);"


@pytest.mark.parametrize(
    ("start", "test", "step", "printed"),
    [
        (2147483646, "> 0", "+ 1", "..-2147483648\n"),
        (-2147483647, "< 0", "- 1", "..2147483647\n"),
        (1, "> 0", "+ 1000000000", "...-1294967295\n"),
    ],
)
def test_a_loop_that_an_overflow_soon_ends_is_left_alone(start, test, step, printed):
    program = LOTUS.format(start=start, test=test, step=step)
    assert run("lotus", program).stdout == printed
    assert problems("lotus", program) == []


def test_an_overflow_after_billions_of_passes_is_no_excuse():
    assert problems("lotus", LOTUS.format(start=1, test="> 0", step="+ 1")) == [("runaway-counter", "i > 0")]


def test_an_integer_without_a_limit_never_wraps():
    program = "main() bool { local { int i = 2147483646; } while (i > 0) { write(i); i++; } }"
    assert problems("yail", program) == [("runaway-counter", "i > 0")]
