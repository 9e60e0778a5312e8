"""How an unknown name's other uses are shown. What is said of it is in `tests/teaching/mistakes/`."""

import json

import pytest

from lotus_lang import limits
from lotus_lang.diagnostics.spelling import closest
from lotus_lang.diagnostics.terminal import TerminalFormat
from support import fixing
from support.command import lotus_ls
from support.cursors import analysed


def test_a_name_used_fifty_times_takes_a_few_lines_of_a_terminal():
    analysis = analysed("lotus", b"n = 0;\n" + b"print($n$);\n" * 49)
    (error,) = analysis.diagnostics
    assert [analysis.text.line_of(label.start) for label in error.related] == list(range(1, 50))
    assert TerminalFormat("a.lt", analysis.text, "en").diagnostic(error).splitlines()[3:] == [
        "      = hint: Declare it before it is used, as in `let n = 0: int;`.",
        "      = note: The same mistake shows again on these lines: 2, 3, 4, 5, 6, 7, 8, 9, …",
        "      = fix: Declare `n` as `int`",
    ]


def test_json_has_a_record_for_each_use_in_order(tmp_path):
    (tmp_path / "a.ypl").write_text("a <- 1;\ndspl b;\ndspl a;\n")
    records = json.loads(lotus_ls("check", "--format", "json", "a.ypl", cwd=tmp_path).stdout)
    assert [(record["line"], record["code"], record.get("same_as")) for record in records] == [
        (1, "undefined-name", None),
        (2, "undefined-name", None),
        (3, "undefined-name", {"line": 1, "column": 1}),
    ]


def test_a_name_used_too_often_to_look_into_hides_no_other():
    analysis = analysed("yapl", b"dspl a;\n" * 3000 + b"set suma;\ndspl summa;\n")
    often, other = fixing.errors(analysis)
    assert len(often.related) == limits.DIAGNOSTICS
    assert fixing.said(other).endswith("Did you mean `suma`?")


@pytest.mark.parametrize(
    ("language", "source", "mended"),
    [
        ("yapl", "def main: @b dspl 1; @e", "def start_point: @b dspl 1; @e"),
        ("yapl", 'def main: @b dspl "%n"; @e', 'def main: @b dspl "%n"; @e\nexec main;'),
    ],
)
def test_the_fix_of_an_optional_entry_point_makes_it_run(language, source, mended):
    analysis = analysed(language, source.encode())
    (fix,) = fixing.offered(analysis)
    after = fixing.after(analysis, fix)
    assert (after.text.data.decode(), after.diagnostics) == (mended, [])


@pytest.mark.parametrize(
    ("word", "candidate", "is_near"),
    [
        ("totl", "total", True),
        ("smoa", "soma", True),
        ("qtdade", "qtdAde", True),
        ("quantiddae", "quantidade", True),
        ("sum", "num", False),
        ("ab", "abc", False),
        ("minimo", "maximo", False),
        ("nota1", "nota2", False),
        ("ladoA", "ladoB", False),
    ],
)
def test_only_a_likely_slip_is_near(word, candidate, is_near):
    assert (closest(word, [candidate]) == candidate) is is_near
