"""One mistake, one error, on the right line. Errors from the analysis count too."""

import random
import re

import pytest

from lotus_lang.languages import by_extension
from support import mutants, mutations
from support.corpus import ROOT
from support.repairs import PROGRAMS


def test_the_documented_figures_are_the_measured_ones():
    page = (ROOT / "docs" / "syntax-errors.md").read_text(encoding="utf-8")
    (documented,) = re.findall(r"^\| mistake \|.*(?:\n\|.*)+", page, re.MULTILINE)
    assert mutations.table(mutations.measure()) == documented


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.name)
def test_every_single_slip_in_a_tidy_program_is_one_error(path):
    original = mutations.program(by_extension(str(path)), path.read_bytes())
    language, _, source = original
    assert not mutations.errors(original.analysed(source))
    made = {slip for seed in range(3) for slip in mutants.slips(language, source, random.Random(seed))}
    analyses = {slip: original.analysed(mutants.with_slips(source, [slip])) for slip in made}
    invalid = {slip: analysis for slip, analysis in analyses.items() if mutations.errors(analysis)}
    assert len(invalid) > 200
    assert [slip for slip, analysis in invalid.items() if not mutations.is_right(analysis, [slip])] == []
