"""Mistakes that are no language's habit: which repair wins, and what is said of it."""

import pytest

from support.repairs import described

# A leading `^` marks a whole file.
SLIPS = {
    "one token missing": [
        ("lotus", "x = 1 y = 2;"),
        ("lotus", "let x int;"),
        ("lotus", "let x: ;"),
        ("lotus", "let : int;"),
        ("lotus", "x = ;"),
        ("lotus", "x 1;"),
        ("lotus", "x: int;"),
        ("lotus", "if a) { }"),
        ("yapl", "x 1;"),
        ("yapl", "add <- 1, 2;"),
        ("isengard", "f(a b);"),
        ("isengard", "x = v 1];"),
        ("isengard", "Int v[2] = 1, 2];"),
        ("isengard", "Intx;"),
        ("isengard", "^Int f() Begin End"),
        ("isengard", "^Funct f() Begin End"),
        ("yail", "v = {1, 2;"),
    ],
    "one token extra or wrong": [
        ("lotus", "x = 1;;"),
        ("lotus", "x = 1);"),
        ("lotus", "x = 1:\ny = 2;"),
        ("lotus", "scan(a; b);"),
        ("lotus", "x = (1];"),
        ("lotus", "x = ? 1;"),
        ("lotus", "x = 1 ?;"),
        ("lotus", "x = ?;"),
        ("lotus", "let ? x: int;"),
        ("lotus", "let x: ? int;"),
        ("lotus", "scan ? (x);"),
        ("lotus", "? x = 1;"),
        ("lotus", "x = 1 while;"),
        ("isengard", "Int v[3];\nf(Int v[3], Int v[0]);"),
        ("isengard", "^? Funct Int f() Begin End"),
    ],
    "unfinished": [
        ("lotus", "x = (1\ny = 2;"),
        ("lotus", "x = (1 +\ny = 2;"),
        ("lotus", "let x\ny = 2;"),
        ("lotus", "if (a) { x }"),
        ("lotus", "whil\nx = 1;"),
        ("lotus", "while\nx = 1;"),
        ("isengard", "Int a,\nInt b;"),
        ("isengard", "f;"),
        ("isengard", "Float\nInput(x);"),
    ],
    "blocks": [
        ("lotus", "if (a) {\n  while (b) {\n    x = 1;\n  y = 2;\n}"),
        ("lotus", "if (a) {\n  x = 1;\n  y = 2;"),
        ("lotus", "if (a) { x = 1;\ny = 2;"),
        ("lotus", "if (a) {\n  x = 1;\nelse {\n  y = 2;\n}"),
        ("lotus", "if (a) {\n  x = 1;\n  else {\n  y = 2;\n  }\n}"),
        ("lotus", "if (a) {\n  x = 1;\n  elsif (b) {\n  y = 2;\n}"),
        ("lotus", "while (a) {\n  x = 1;\n  else { }\n}"),
        ("lotus", "if (a)\n  x = 1;\n  y = 2;\n}"),
        ("lotus", "if (a) {\n  x = 1;\n  }\n  y = 2;\n}"),
        ("lotus", "if (a) {\n  x = 1;\nend"),
        ("lotus", "if (a) begin\n  x = 1;\n}"),
        ("isengard", "^Funct Int f() Begin\n  x = 1;\nFunct Int g() Begin\nEnd"),
        ("yail", "const int most = 3;"),
    ],
    "code given up": [
        ("lotus", "let x = 1 ? ? ?: int;"),
        ("lotus", "x = 1 ? ? ?\ny = 2;"),
        ("lotus", "? ? ? {\n  x = 1;\n}"),
        ("lotus", "? ? ?; x = 1;"),
        ("lotus", "? ? ?\nx = 1;"),
    ],
    "several errors": [
        ("lotus", "x := 1; y := 2;"),
        ("lotus", "x := 1; y = ? 2;"),
        ("lotus", "x := 1;\ny = ? 2;"),
        ("lotus", "x := 1\ny = 2;"),
        ("lotus", "x = “a” y = 2;"),
    ],
}


@pytest.mark.parametrize("subject", SLIPS)
def test_what_is_said_and_what_the_analysis_reads(subject, snapshot):
    assert "\n\n".join(described(language, code) for language, code in SLIPS[subject]) == snapshot
