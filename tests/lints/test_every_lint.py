"""What holds for each lint, and that CONTRIBUTING.md's recipe for a new one works."""

import json
import os
import re
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import lotus_lang
from lotus_lang.diagnostics.catalogue import LOCALES, lint_words
from lotus_lang.explanations import can_give
from lotus_lang.languages import all_languages
from lotus_lang.lints import all_lints
from support.catalogues import FULL_LOCALES

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("code", all_lints())
def test_a_lint_has_its_three_files(code):
    name = code.replace("-", "_")
    module, words = import_module(f"lotus_lang.lints.{name}"), lint_words(code)
    assert module.LINT is all_lints()[code]
    assert (Path(__file__).parent / f"test_{name}.py").is_file()
    assert {*FULL_LOCALES, "examples"} <= set(words) <= {*LOCALES, "examples"}
    assert {"title", "meaning", "why"} < set(words["en"])
    assert all(can_give(all_languages()[language], code) for language in words["examples"])


def recipe():
    """Gives the text of each block in CONTRIBUTING.md that opens with its file's path."""
    page = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
    return dict(re.findall(r"^```\w+\n# (\S+\.(?:py|toml))\n(.*?)^```", page, re.MULTILINE | re.DOTALL))


def test_the_recipes_three_files_are_all_that_a_new_lint_takes(tmp_path):
    files = recipe()
    assert len(files) == 3
    shutil.copytree(Path(lotus_lang.__file__).parent, tmp_path / "interpreter" / "lotus_lang")
    for path, text in files.items():
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_text(text, encoding="utf-8")
    (test_file,) = (path for path in files if path.startswith("tests/"))
    folders = [str(tmp_path / "interpreter"), str(ROOT / "tests")]

    def python(code, *arguments):
        command = [sys.executable, "-c", f"import sys; sys.path[:0] = {folders!r}; {code}", *arguments]
        environment = {**os.environ, "PYTHONIOENCODING": "utf-8"}
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def lotus_ls(*arguments):
        return python("from lotus_ls.cli import main; sys.exit(main())", *arguments)

    own_tests = f"import runpy; tests = runpy.run_path({test_file!r})"
    python(own_tests + "; assert [test() for name, test in tests.items() if name.startswith('test_')]")

    (tmp_path / "a.ypl").write_text("set n <- 2;\ndspl n * 0;\n")
    (found,) = json.loads(lotus_ls("check", "--format", "json", "--locale", "pt", "a.ypl"))
    assert (found["code"], found["severity"], found["line"]) == ("times-zero", "information", 2)
    assert found["message"] == "`n * 0` é sempre zero."
    assert json.loads(lotus_ls("check", "--format", "json", "--severity", "times-zero=off", "a.ypl")) == []

    assert "times-zero" in lotus_ls("explain", "--language", "yapl")
    explained = lotus_ls("explain", "--locale", "en", "--language", "yapl", "times-zero")
    assert explained.startswith("times-zero: A product is always zero")
    assert "Wrong, in Lotus:" in explained
