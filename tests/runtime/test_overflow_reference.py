"""Notes of overflow against the reference evaluator, on generated programs.

For a longer search, set LOTUS_REFERENCE_PROGRAMS to the number of programs for each dialect.
"""

import os
from collections import Counter
from contextlib import suppress

import pytest

from lotus_lang.runtime.execution import compile_program, execute
from lotus_lang.values.console import Console
from support.generator_integers import generate_with_integers
from support.generator_languages import generate
from support.reference import TooLarge
from support.reference_overflows import Overflow, OverflowWalker
from support.reference_rules import Stop
from support.running import analysed

WITH_32_BITS = [
    *(("lotus", "spec"), ("lotus", "original"), ("isengard", "spec")),
    *(("fiattipo", "spec"), ("fiattipo", "inclusive"), ("yapl", "spec")),
]
PROGRAMS = int(os.environ.get("LOTUS_REFERENCE_PROGRAMS", "25"))
MOST_WRITES = 300


def expected_overflows(analysis):
    """Gives None unless the program runs to its end."""
    written = []

    def write(text):
        written.append(text)
        if len(written) > MOST_WRITES:
            raise TooLarge

    walker = OverflowWalker(analysis, write)
    with suppress(Stop, TooLarge):
        walker.run()
        return walker.overflows
    return None


def noted_overflows(analysis):
    notes = []
    assert execute(compile_program(analysis), Console(lambda: None, len, notes.append)) is None
    found = {}
    for note in notes:
        assert (note.code, (note.start, note.end) in found) == ("integer-overflow", False)
        values = dict(note.message.arguments)
        is_small = type(values["exact"]) is int and abs(values["exact"]) <= 2**53
        found[note.start, note.end] = Overflow(values["exact"] if is_small else None, values["result"])
    return found


@pytest.mark.parametrize(("language", "dialect"), WITH_32_BITS)
def test_a_note_is_exactly_where_the_reference_overflows(language, dialect):
    seen = Counter()
    for generator in (generate, generate_with_integers):
        for seed in range(PROGRAMS):
            source = generator(language, dialect, seed)
            analysis = analysed(language, source, dialect)
            expected = None if analysis.blockers({}) else expected_overflows(analysis)
            if expected is not None:
                assert noted_overflows(analysis) == expected, f"seed {seed}:\n{source}"
                seen.update(programs=1, overflows=len(expected))
    assert min(seen["programs"], seen["overflows"]) > PROGRAMS / 2, seen
