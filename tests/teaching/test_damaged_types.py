"""Puts wrong types, values and brackets into right programs, and follows the advice."""

import random
import re

import pytest

from support import fixing
from support.cursors import analysed
from support.students import exercises

PROGRAMS = 25
# Each pattern finds something right, and what follows it makes that a mistake of types.
DAMAGES = {
    "a position left out": (r"(?<=[(+*<>=] )(\w+)\[[a-zA-Z]\]", r"\1"),
    "parentheses for a position": (r"(?<=[+*<>=] )(\w+)\[(\w+)\]", r"\1(\2)"),
    "a number in quotes": (r"(?<=[<>=] )(\d+)(?=[;):])", r'"\1"'),
    "a point left out": (r"(?<=[*/=] )(\d+)\.0\b", r"\1"),
    "a plus for a join": (r'" & (\w+)\)', r'" + \1)'),
    "a comparison left out": (r"(?P<name>\b\w+) == (\w+) (Or|Ou) (?P=name) == ", r"\1 == \2 \3 "),
}


def damaged_copies(language):
    """Yields each right program with a copy that has one error of types."""
    sources = [exercise["right"] for exercise in exercises(language).values()]
    for source in random.Random(13).sample(sources, min(PROGRAMS, len(sources))):
        for pattern, replacement in DAMAGES.values():
            if found := re.search(pattern, source):
                text = source[: found.start()] + found.expand(replacement) + source[found.end() :]
                damaged = analysed(language, text.encode())
                if {error.code for error in fixing.errors(damaged)} == {"type-mismatch"}:
                    yield source, damaged


@pytest.mark.parametrize("language", ["yail", "isengard", "fiattipo", "yapl"])
def test_one_slip_is_one_error_whose_preferred_fix_undoes_it(language):
    restored = 0
    for source, damaged in damaged_copies(language):
        text, (error, *others) = damaged.text.data.decode(), fixing.errors(damaged)
        assert others == [] and error.hint, text
        assert fixing.harms(damaged) == [], text
        for fix in fixing.proposed(damaged):
            if fix.diagnostic == error and fix.is_preferred:
                assert fixing.after(damaged, fix).text.data.decode() == source
                restored += 1
    assert restored >= 5
