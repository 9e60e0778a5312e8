"""`dialect-difference` is given where Lotus's dialects can give different results, and nowhere else."""

from itertools import product

import pytest

from lotus_lang.diagnostics.catalogue import render
from support.running import analysed, run

TEXTS = ['"7"', '"2.5"', '"TRUE"', '"true"', '"ABC"', '"a.c"', '"x+"', '"."', '""']
OTHERS = ["7", "1", "6.5", "1.0", "true", "false"]
VARIABLES = "let n: int; let x: double; let b: bool; let s: string; scan(n, x, b, s);"


def differences(program):
    found = analysed("lotus", program).diagnostics
    return [render(problem.message) for problem in found if problem.code == "dialect-difference"]


@pytest.mark.parametrize("sign", ["+", "-", "*", "/", "%", "<", ">=", "==", "!=", "&&", "||"])
def test_constants_get_one_warning_exactly_when_their_results_differ(sign):
    pairs = [*product(TEXTS, TEXTS), *product(OTHERS, TEXTS), *product(TEXTS, ["7", "true"])]
    lines = [f"println(${left} {sign} {right}$);" for left, right in pairs]
    here, there = (
        run("lotus", "\n".join(lines), dialect=name).stdout.splitlines() for name in ("spec", "original")
    )
    analysis = analysed("lotus", "\n".join(lines))
    warned = [
        lines[analysis.text.line_of(problem.start)]
        for problem in analysis.diagnostics
        if problem.code == "dialect-difference"
    ]
    assert warned == [line for line, ours, theirs in zip(lines, here, there, strict=True) if ours != theirs]


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ('-"ABC"', 'gives `"ABC"` here, but `"abc"`'),
        ('6.5 < "7"', "gives `false` here, but `true`"),
        ('x < "7"', 'compared with the length of `"7"`, which is 1'),
        ('n >= "18"', 'compared with the length of `"18"`, which is 2'),
        ('b && "TRUE"', '`"TRUE"` counts as `false` here'),
        ('"True" || s', '`"True"` counts as `false` here'),
        ('s - "."', "regular expression"),
        ('"a" - "["', "regular expression"),
        # It would take hours to find that nothing matches.
        (f'"{"a" * 60}" - "(a+)+b"', "regular expression"),
    ],
)
def test_what_is_said(expression, words):
    (said,) = differences(f"{VARIABLES} println(${expression}$);")
    assert words in said


@pytest.mark.parametrize(
    "expression", ['-"Abc"', '-"A B"', "-s", 'n == "1"', 'b && "yes"', "x < s", "b && s"]
)
def test_nothing_is_said_where_no_constant_shows_a_difference(expression):
    assert differences(f"{VARIABLES} println(${expression}$);") == []
