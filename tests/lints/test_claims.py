"""Holds each "never" and "always" of the lints to real runs of generated programs.

LOTUS_LINTED_PROGRAMS=2000 pytest tests/lints/test_claims.py --timeout 0
"""

import os
from collections import Counter

from lotus_lang.languages import all_languages
from support.claims_trial import CHECKS, Trial
from support.generator_languages import generate
from support.generator_mistakes_languages import generate_mistakes
from support.running import analysed

DIALECTS = [(language.id, dialect) for language in all_languages().values() for dialect in language.dialects]
# For each dialect.
PROGRAMS = int(os.environ.get("LOTUS_LINTED_PROGRAMS", "50"))


def tried(write_program, count):
    trial = Trial()
    for language, dialect in DIALECTS:
        for seed in range(count):
            trial.hold(analysed(language, write_program(language, dialect, seed), dialect))
    return trial


def test_no_run_of_a_program_full_of_mistakes_belies_a_lint():
    trial = tried(generate_mistakes, PROGRAMS)
    exercised = Counter(key.partition(".")[0] for key in trial.exercised.elements())
    assert exercised.keys() == CHECKS.keys()
    assert trial.programs > PROGRAMS * len(DIALECTS) / 2


def test_no_run_of_a_program_full_of_extreme_values_belies_a_lint():
    assert tried(generate, PROGRAMS // 16).exercised.total()
