"""The optimising compiler against a plain evaluator, on generated programs.

For a longer search, set LOTUS_REFERENCE_PROGRAMS to the number of programs for each dialect.
"""

import os
from collections import Counter

import pytest

from lotus_lang.languages import all_languages
from lotus_lang.runtime.execution import compile_program, execute
from lotus_lang.values.console import Console
from support.generator_integers import generate_with_integers
from support.generator_languages import generate
from support.reference import TooLarge, evaluate
from support.running import analysed

DIALECTS = [(language.id, dialect) for language in all_languages().values() for dialect in language.dialects]
PROGRAMS = int(os.environ.get("LOTUS_REFERENCE_PROGRAMS", "30"))
# A generated constant may happen to be a bad divisor, index or step.
CERTAIN_FAULTS = {"division-by-zero", "index-out-of-range", "zero-step"}
MOST_WRITES = 200


class Enough(Exception):
    pass


def observed(runner, analysis):
    written = []

    def write(text):
        written.append(text)
        if len(written) == MOST_WRITES:
            raise Enough

    try:
        return written, runner(analysis, write)
    except Enough:
        return written, ("cut short",)


def compiled(analysis, write):
    failure = execute(compile_program(analysis), Console(lambda: None, write, print))
    return failure and (failure.diagnostic.code, analysis.text.line_of(failure.diagnostic.start))


def compare(generator, language, dialect, seed):
    """Gives how the program ended."""
    source = generator(language, dialect, seed)
    analysis = analysed(language, source, dialect)
    if errors := {problem.code for problem in analysis.blockers({})}:
        assert errors <= CERTAIN_FAULTS, f"seed {seed}:\n{source}"
        return "skipped"
    try:
        expected = observed(evaluate, analysis)
    except TooLarge:
        return "skipped"
    assert observed(compiled, analysis) == expected, f"seed {seed}:\n{source}"
    return expected[1][0] if expected[1] else "finished"


@pytest.mark.parametrize(("language", "dialect"), DIALECTS)
@pytest.mark.parametrize("generator", [generate, generate_with_integers])
def test_generated_programs_print_and_fail_as_the_reference_does(generator, language, dialect):
    endings = Counter(compare(generator, language, dialect, seed) for seed in range(PROGRAMS))
    assert endings["skipped"] < PROGRAMS / 4, endings
    assert endings["finished"] > PROGRAMS / 4, endings
