"""Which code the logic lints are shown, and when they are shown it again."""

import subprocess
import sys

import pytest

from lotus_lang import limits
from lotus_lang.analysis.document import analyse
from lotus_lang.lints import all_lints
from support.marks import check
from support.running import analysed

WRONG = "Funct Void wrong(Int n) Begin n = n; End\n"
RIGHT = "Funct Void right{}() Begin Outputln(1); End\n"
MAIN = "Funct Int Main() Begin wrong(1); right1(); right2(); Return 0; End\n"


def codes(analysis):
    return [found.code for found in analysis.diagnostics]


def edited(analysis, old, new):
    return analyse(
        analysis.language, "spec", analysis.text.data.replace(old.encode(), new.encode()), analysis
    )


@pytest.fixture
def shown(monkeypatch):
    """Collects the text of each passage that the logic lints are shown."""
    texts = []

    def watch(code):
        texts.append([item.syntax.source.decode() for item in code.items])
        return ()

    monkeypatch.setattr(all_lints()["self-comparison"], "check", watch)
    return texts


def test_top_level_statements_and_the_entry_point_are_one_passage_wherever_it_is_written(shown):
    assert codes(analysed("yapl", "set a; def start_point: @b !p; @e def p: @b dspl a; @e dspl a;")) == []
    assert shown == [["set a;", "dspl a;", "def start_point: @b !p; @e"], ["def p: @b dspl a; @e"]]


@pytest.mark.parametrize(
    "caller",
    ["@b check a: @b a <- 0; !start_point; @e @e", "@b !p; @e def p: @b check a: @b !start_point; @e @e"],
)
def test_an_entry_point_that_is_called_again_stands_alone(shown, caller):
    assert codes(analysed("yapl", f"set a; def start_point: {caller}")) == []
    assert ["set a;"] in shown


def test_findings_in_a_passage_of_several_items_are_placed_in_each():
    program = """
        def start_point: @b
            b <- b;
            ^^^^^^^ self-assignment
        @e
        set a <- 1; set b <- 2;
        # Um comentário entre duas instruções.
        a <- a;
        ^^^^^^^ self-assignment
        """
    assert len(check("yapl", program)) == 2


def test_a_key_has_only_its_own_function_linted_again(shown):
    before = analysed("isengard", WRONG + RIGHT.format(1) + RIGHT.format(2) + MAIN)
    assert codes(before) == ["self-assignment"]
    shown.clear()
    assert codes(edited(before, "right1() Begin Outputln(1)", "right1() Begin Outputln(22)")) == codes(before)
    assert shown == [["Funct Void right1() Begin Outputln(22); End"]]


def test_a_doubt_is_settled_anew_when_the_called_function_changes(shown):
    source = """Int n; Funct Void step() Begin Outputln(n); End
        Funct Int Main() Begin While (n < 3) Begin step(); End End"""
    before = analysed("isengard", source)
    assert codes(before) == ["unchanging-condition"]
    shown.clear()
    assert codes(edited(before, "Outputln(n);", "n = n + 100;")) == []
    assert shown == [["Funct Void step() Begin n = n + 100; End"]]


def test_a_new_statement_in_a_long_script_has_only_its_neighbours_linted_again(shown):
    before = analysed("lotus", "".join(f"println({number});\n" for number in range(2000)))
    assert codes(before) == []
    assert sum(map(len, shown)) == 2000
    shown.clear()
    assert codes(edited(before, "println(7);", "println(7); println(new);")) == []
    assert 0 < sum(map(len, shown)) < 200


def test_a_long_script_without_landmarks_is_cut_all_the_same(shown):
    assert codes(analysed("lotus", "println(a);\n" * 1200)) == []
    assert max(map(len, shown)) == limits.LINTED_STATEMENTS


def test_a_function_past_the_limit_is_passed_over():
    def program(statements):
        return f"main() bool {{ local {{ int n; }} n = n; {'write(n);' * statements} }}"

    assert codes(analysed("yail", program(limits.LINTED_STEPS - 10))) == ["self-assignment"]
    assert codes(analysed("yail", program(limits.LINTED_STEPS))) == []


@pytest.mark.parametrize(
    ("slip", "code"), [("Outputln(1)", "syntax-error"), ("Outputln(x);", "undefined-name")]
)
def test_an_error_silences_the_logic_lints_in_its_function_but_not_in_one_far_away(slip, code):
    far = WRONG + RIGHT.format(1) + RIGHT.format(2).replace("Outputln(1);", slip) + MAIN
    assert codes(analysed("isengard", far)) == ["self-assignment", code]
    near = WRONG.replace("End", f"{slip} End") + RIGHT.format(1) + RIGHT.format(2) + MAIN
    assert codes(analysed("isengard", near)) == [code]


def test_a_badly_formed_name_silences_nothing():
    source = (
        WRONG.replace("Int n) Begin n = n", "Int N) Begin N = N") + RIGHT.format(1) + RIGHT.format(2) + MAIN
    )
    assert codes(analysed("isengard", source)) == ["identifier-case", "self-assignment"]


def test_a_lint_that_a_setting_makes_an_error_stops_the_run():
    analysis = analysed("lotus", "let n = 1: int; n = n;")
    assert analysis.blockers({}) == []
    assert [found.code for found in analysis.blockers({"self-assignment": "error"})] == ["self-assignment"]


def test_a_run_that_shows_no_warnings_loads_no_lint(tmp_path):
    (tmp_path / "a.lt").write_text("-- lotus-ls: empty-block=off\nprintln(hello);")
    script = (
        "import sys; from lotus_ls.cli import main; main(['run', 'a.lt']);"
        "print([name for name in sys.modules if name.startswith('lotus_lang.lints.')])"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.split() == ["hello", "[]"]
