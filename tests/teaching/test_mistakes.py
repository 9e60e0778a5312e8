"""Mistakes that students make, by kind. `support/lessons.py` describes the cases."""

import pytest

from support.lessons import check, lessons

LESSONS = lessons()


@pytest.mark.parametrize("name", LESSONS)
def test_what_the_student_is_told(name):
    check(LESSONS[name])
    check(LESSONS[name], newline="\r\n")
