"""A slip gets its error, and no lint judges the code that the repair makes of it.

LOTUS_DAMAGED_COPIES=1000 pytest tests/lints/test_damaged_programs.py --timeout 0
"""

import os
from random import Random

import pytest

from lotus_lang.analysis.document import analyse
from lotus_lang.languages import all_languages, by_extension
from support.corpus import ROOT, example_paths
from support.generator_mistakes_languages import generate_mistakes
from support.marks import LOGIC_CODES
from support.mutants import mutants
from support.repairs import PROGRAMS, garbled

# Of each program.
COPIES = int(os.environ.get("LOTUS_DAMAGED_COPIES", "8"))
LONGEST = 3000
CODES = LOGIC_CODES | {"unused-function"}

every_language = pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())


def errors(analysis):
    return [found for found in analysis.diagnostics if found.severity == "error"]


def linted(analysis):
    return [found for found in analysis.diagnostics if found.code in CODES]


def opened(language, source):
    return analyse(language, (language.detect_dialect and language.detect_dialect(source)) or "spec", source)


def damaged(whole):
    """Gives copies with one slip each. A slip that leaves a legal program may deserve a lint."""
    slips = list(mutants(whole.language, whole.text.data, seed=0))
    chosen = Random(whole.text.data).sample(slips, min(COPIES, len(slips)))
    return filter(
        errors, (analyse(whole.language, whole.rules.dialect, slip.source, whole) for slip in chosen)
    )


@every_language
def test_a_slip_in_a_right_program_brings_no_lint_about(language):
    paths = [
        *example_paths(language.id),
        *PROGRAMS,
        *(ROOT / "tests" / "programs" / language.id).rglob("*.*"),
    ]
    sources = (path.read_bytes() for path in sorted(paths) if by_extension(path.name) is language)
    wholes = (opened(language, source) for source in sources if len(source) <= LONGEST)
    tried = 0
    for whole in (whole for whole in wholes if not errors(whole) and not linted(whole)):
        for copy in damaged(whole):
            assert linted(copy) == [], copy.text.data.decode()
            tried += 1
    assert tried > 100


@every_language
def test_a_slip_silences_the_lints_in_its_own_item(language):
    silenced = 0
    for seed in range(20):
        whole = opened(language, generate_mistakes(language.id, "spec", seed).encode())
        for copy in () if errors(whole) else damaged(whole):
            broken = {
                copy.index_at(found.start) for found in errors(copy) if found.code != "missing-entry-point"
            }
            assert broken.isdisjoint(copy.index_at(found.start) for found in linted(copy)), (
                copy.text.data.decode()
            )
            silenced += len(linted(copy)) < len(linted(whole))
    assert silenced > 20


def test_no_lint_fails_on_a_garbled_program():
    random = Random(0)
    texts = (garbled(random) for _ in range(10 * COPIES))
    assert sum(bool(errors(opened(all_languages()[language], source))) for language, source in texts) > COPIES
