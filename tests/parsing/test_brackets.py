"""A closing bracket that could go in several places goes back where it was."""

import pytest

from lotus_lang.diagnostics.model import apply_edits
from support.repairs import repaired, within

# The bracket after `¦` is the one that is dropped.
DROPPED = [
    ("yail", "d = side(o, a¦) + side(a, b) + side(b, o);"),
    ("yail", "d = side(o, a) + side(a, b¦) + side(b, o);"),
    ("yail", "d = side(o, a) + side(a, b) + side(b, o¦);"),
    ("yail", "d = square_root(pow(x, 2¦) + pow(y, 2));"),
    ("yail", "d = gap(path[i - 1¦], path[i]);"),
    ("yail", "path[i].x = weights[i¦] * (i + 1);"),
    ("isengard", "Return fib(n - 1¦) + fib(n - 2);"),
    ("isengard", "Return n * fact(n - 1¦);"),
    ("isengard", "swap(v[i], v[i + 1¦]);"),
    ("isengard", "If (v[i] > v[i + 1¦]) Begin End"),
    ("isengard", "v[i] = 0;\nx = v[i¦] + total;"),
    ("isengard", "Return (a + b¦) / 2;"),
    ("fiattipo", "Media = (A + B + C¦) / 3.0;"),
    ("lotus", "x = (a - 1¦) * 2 % (b + 3);"),
    ("lotus", "x = 2 * (a + b * c¦);"),
    ("lotus", "if (a + b * 2 > c¦) { }"),
    ("yapl", "guess <- (guess + n / guess¦) / 2;"),
    ("yapl", "dspl (n - 1¦) % 7;"),
]


@pytest.mark.parametrize(("language", "code"), DROPPED)
def test_the_fix_restores_the_statement(language, code):
    before, after = code.split("¦")
    source = within(language, before + after[1:])
    (error,) = repaired(language, source).diagnostics
    assert apply_edits(source, error.fixes[0].edits) == within(language, before + after)
