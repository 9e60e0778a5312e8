import ast
import subprocess
import sys
from pathlib import Path

import pytest

from lotus_lang.codes import CODES, NOTE_CODES
from lotus_lang.diagnostics.catalogue import entries
from lotus_lang.explanations import examples_of, explanation
from lotus_lang.languages import all_languages
from lotus_lang.lints import all_lints
from lotus_lang.loading import load
from support.command import lotus_ls, saved
from support.running import run

ROOT = Path(__file__).parents[2]
EXAMPLES = [
    pytest.param(code, example, id=f"{language}-{code}")
    for language in all_languages()
    for code, example in examples_of(language).items()
]
# What takes a diagnostic's code as its first argument.
TAKE_A_CODE = {"Diagnostic", "Fault", "NameProblem", "Remark", "error", "warning"}


def codes_in(source):
    return [each.code for each in source.diagnostics(source.analyse())]


@pytest.mark.parametrize(("code", "example"), EXAMPLES)
def test_the_wrong_example_gives_the_code(code, example, tmp_path):
    path = saved(tmp_path, "wrong" + example.language.extensions[0], example.wrong)
    if code not in codes_in(load(str(path))):
        # In a process of its own, as a wrong program may never end.
        done = lotus_ls("run", "--timeout", 30, path, stdin=(example.input or "").encode())
        status, severity = (0, "warning") if code in NOTE_CODES else (3, "error")
        assert done.returncode == status
        assert f"{severity}[{code}]" in done.stderr


@pytest.mark.parametrize(("code", "example"), EXAMPLES)
def test_the_right_example_runs_and_does_not_give_the_code(code, example, tmp_path):
    source = load(str(saved(tmp_path, "right" + example.language.extensions[0], example.right)))
    assert code not in codes_in(source)
    outcome = run(example.language.id, example.right, example.input or "", source.settings.dialect)
    assert (outcome.failure, outcome.notes) == (None, [])


def test_the_explanations_are_those_of_the_codes():
    wanted = {code + part for code in CODES if code not in all_lints() for part in ("", "-meaning", "-why")}
    assert set(entries("explanation", "en")) == wanted
    assert {code for language in all_languages() for code in examples_of(language)} == set(CODES)
    assert all(explanation(code).examples for code in CODES)


def test_every_code_in_the_source_is_listed():
    emitted = set()
    for folder in ("interpreter", "server"):
        for path in (ROOT / folder).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_bytes())):
                called = ast.unparse(node.func) if isinstance(node, ast.Call) else ""
                owner, _, name = called.rpartition(".")
                if name in TAKE_A_CODE and len(node.args) > 1 and "log" not in owner.lower():
                    emitted.update(texts_of(node.args[0]))
    # Ctrl+C is no error, and has an empty code.
    assert emitted - {""} == set(CODES) - set(all_lints())


def texts_of(node):
    if isinstance(node, ast.IfExp):
        return [*texts_of(node.body), *texts_of(node.orelse)]
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def test_the_page_is_up_to_date():
    command = [sys.executable, ROOT / "scripts" / "diagnostics_doc.py", "--check"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    lines = (ROOT / "docs" / "diagnostics.md").read_text(encoding="utf-8").splitlines()
    assert [each[3:] for each in lines if each.startswith("## ")] == list(CODES)
