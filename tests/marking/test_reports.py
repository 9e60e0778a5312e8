import json
from xml.etree import ElementTree

from hypothesis import example, given, settings
from hypothesis import strategies as st

from lotus_lang.diagnostics.model import message
from lotus_ls.marking import reports
from lotus_ls.marking.model import CaseFailure, CaseResult
from lotus_ls.marking.outputs import compare

BROKEN = CaseFailure("diagnostics", message("marking.errors", count=1), ("the error",))
SKIPPED = CaseFailure("no-expectations", message("marking.no-expectations", name="c"))
PROGRAMS = [
    [
        CaseResult("a.lt", "1", None, 0.5),
        CaseResult("a.lt", "2", BROKEN, 0.25),
        CaseResult("a.lt", "3", BROKEN, 0),
    ],
    [CaseResult("b.lt", None, None, 1)],
    [CaseResult("c.lt", None, SKIPPED, 0)],
]


def test_cases_that_fail_alike_are_shown_once():
    assert list(reports.program_text(PROGRAMS[0], "en")) == [
        "FAIL a.lt (1 of 3 cases passed)",
        "  Cases 2, 3: The program was not run, because it has errors (1).",
        "    the error",
    ]


def test_the_summary_counts_programs():
    assert reports.summary(PROGRAMS, "en") == "Programs: 3. Passed: 1. Failed: 1. Skipped: 1."


def test_junit_counts_cases(snapshot):
    assert reports.as_junit(PROGRAMS, "pl") == snapshot


def test_a_terminal_gets_the_verdict_and_the_diff_in_colour():
    wrong = [CaseResult("d.lt", None, compare("a\nb", "a\nc", "en"), 0)]
    assert list(reports.program_text(wrong, "en", colour=True)) == [
        "\x1b[1;31mFAIL\x1b[0m d.lt",
        "  The output is not the expected one, from its line 2.",
        "    \x1b[31m- expected, + printed\x1b[0m",
        "         1 | a",
        "    \x1b[31m-    2 | b\x1b[0m",
        "    \x1b[32m+    2 | c\x1b[0m",
    ]
    headings = [next(reports.program_text(results, "en", colour=True)) for results in PROGRAMS[1:]]
    assert headings == ["\x1b[1;32mPASS\x1b[0m b.lt", "\x1b[1;33mSKIP\x1b[0m c.lt"]


@settings(derandomize=True, max_examples=100, deadline=None, database=None)
@given(st.text(st.characters(), min_size=1))
@example("]]><a b='\"&\x00\x1b\ud800\udcff\uffff\ufffe")
def test_any_text_leaves_the_reports_well_formed(text):
    programs = [
        [CaseResult(text, text, CaseFailure("unreadable", message("cli.denied", path=text), (text,)), 0)]
    ]
    assert len(ElementTree.fromstring(reports.as_junit(programs, "pt").encode("ascii"))) == 1
    assert json.loads(reports.as_json(programs, "pt").encode("ascii"))[0]["reason"] == "unreadable"
    assert all(line.isprintable() for line in list(reports.program_text(programs[0], "en"))[:2])
