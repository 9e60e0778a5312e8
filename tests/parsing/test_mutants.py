"""One mistake, one error, on the right line. Errors from the analysis count too."""

import re

from support.corpus import ROOT
from support.mutations import measure, table
from support.repairs import PROGRAMS


def test_the_documented_figures_are_the_measured_ones():
    page = (ROOT / "docs" / "syntax-errors.md").read_text(encoding="utf-8")
    (documented,) = re.findall(r"^\| mistake \|.*(?:\n\|.*)+", page, re.MULTILINE)
    assert table(*measure(PROGRAMS, show=True)) == documented
