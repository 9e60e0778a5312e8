"""One mistake, one error, on the right line. Errors from the analysis count too."""

from support.mutations import KINDS, measure
from support.repairs import PROGRAMS


def test_one_mistake_gets_one_error():
    invalid, right = measure(PROGRAMS, seeds=[0])
    assert all(invalid[kind] > 50 for kind in KINDS)
    assert right["semicolon"] >= 0.95 * invalid["semicolon"]
    assert all(right[kind] >= 0.9 * invalid[kind] for kind in KINDS)
