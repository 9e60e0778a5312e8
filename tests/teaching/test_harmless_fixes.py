"""Whatever the damage, no placeholder is shown, and no fix that is offered does harm.

LOTUS_DAMAGED_COPIES=20 pytest tests/teaching/test_harmless_fixes.py --timeout 0
"""

import os
from random import Random

import pytest

from lotus_lang.analysis.fix_trials import MOST_TRIALS, without_harmful_fixes
from lotus_lang.diagnostics.model import Edit, Fix, apply_edits, message
from lotus_lang.languages import all_languages
from lotus_ls.features.quick_fixes import quick_fixes
from support import fixing
from support.cursors import analysed, in_english, marked
from support.damage import damaged
from support.students import exercises

# Of each program.
COPIES = int(os.environ.get("LOTUS_DAMAGED_COPIES", "1"))


@pytest.mark.parametrize("slips", [1, 3])
@pytest.mark.parametrize("language", all_languages())
def test_damaged_programs(language, slips):
    rng, fixes = Random(slips), 0
    for exercise in [*exercises(language).values()] * COPIES:
        source = exercise["right"]
        for _ in range(slips):
            source = damaged(source, rng)
        analysis = analysed(language, source.replace("\n", rng.choice(["\n", "\r\n"])).encode())
        offered = fixing.offered(analysis)
        assert fixing.placeholders(analysis) + fixing.harms(analysis, offered) == [], source
        fixes += len(offered)
    assert fixes > 30


@pytest.mark.parametrize("language", all_languages())
def test_legal_programs_that_are_wrong(language):
    sources = (exercise["wrong"] for exercise in exercises(language).values() if "wrong" in exercise)
    analyses = [analysed(language, source.encode()) for source in sources]
    assert any(map(fixing.proposed, analyses))
    assert [harm for analysis in analyses for harm in fixing.harms(analysis)] == []


@pytest.mark.parametrize(
    ("language", "code"),
    [
        ("isengard", "^Funct Int dobro)Int n) Begin Return n; End\nFunct Int Main() Begin dobro(2); End"),
        ("yapl", "def start_point:\n@b\n  check 1:\n  @b dspl 1; 4\n@e"),
    ],
)
def test_a_fix_beside_another_repair_joins_no_words(language, code):
    analysis = marked(language, code).analysis
    assert fixing.offered(analysis)
    assert fixing.harms(analysis, fixing.offered(analysis)) == []


def with_fixes(language, code, *texts):
    """Gives a program's one error a fix for each text, which replaces what the error marks."""
    analysis = marked(language, code).analysis
    (error,) = fixing.errors(analysis)
    fixes = (Fix(message("fix.replace", text=text), (Edit(error.start, error.end, text),)) for text in texts)
    return analysis, error._replace(fixes=tuple(fixes))


def test_a_fix_that_leaves_its_error_or_adds_one_is_withheld():
    analysis, error = with_fixes("isengard", "Int n;\nn = valor;", "outro", "1.5", "(1", "1")
    offered = quick_fixes(analysis, [error], error.start, error.end)
    assert [in_english(fix.title) for fix in offered] == ["Change to `1`"]
    (reported,) = without_harmful_fixes(analysis, [error])
    assert reported.fixes == error.fixes[-1:]


def test_a_trial_leaves_the_next_analysis_as_a_fresh_one():
    analysis = analysed("yapl", b'set nome <- "Ola";\nset n <- nomme;\ndspl n + 1;\ndspl n\n')
    assert fixing.offered(analysis)
    edited = apply_edits(analysis.text.data, [Edit(0, 0, "set nomme <- 2.5;\n")])
    assert analysed("yapl", edited, analysis).diagnostics == analysed("yapl", edited).diagnostics


def test_a_file_with_more_errors_than_can_be_shown_still_has_fixes():
    analysis = analysed("lotus", b"let a: int;\n" + b"a = 1\n" * 300)
    first = fixing.errors(analysis)[0]
    offered = quick_fixes(analysis, [first], first.start, first.end)
    assert [in_english(fix.title) for fix in offered] == ["Insert `;`"]


def test_a_selection_gets_only_as_many_fixes_as_may_be_tried():
    analysis = analysed("lotus", b"let a: int;\n" + b"a = 1\n" * (MOST_TRIALS + 2))
    assert len(quick_fixes(analysis, analysis.diagnostics, 0, len(analysis.text.data))) == MOST_TRIALS


@pytest.mark.parametrize(
    ("language", "code", "is_preferred"),
    [
        ("isengard", "Int sobra;", True),
        ("isengard", "Int sobra = 7;", False),
        ("isengard", "Return 0;\nOutput(1);", False),
        ("lotus", "let a, b: double;\nscan(a, b);\nlet media = a + b / 2: double;\nprint($media$);", False),
        ("lotus", "let dia: int;\nscan(dia);\nif (dia == 1 || 7) { print(folga); }", True),
    ],
)
def test_a_lints_fix_is_preferred_only_if_it_is_sure_and_drops_no_value(language, code, is_preferred):
    (fix,) = fixing.offered(marked(language, code).analysis)
    assert fix.is_preferred is is_preferred
