"""The examples and the test programs, through the commands that teachers use."""

import json
import re
from collections import Counter
from pathlib import Path

import pytest

from lotus_lang.languages import all_languages
from support.command import lotus_ls

ROOT = Path(__file__).parents[1]
_CODE = r"[a-z]+(?:-[a-z]+)*(?![\w:-]| \w)"
_EXPECTED = re.compile(rf"\bexpect (error|warning|information|hint): ({_CODE}(?:, {_CODE})*)")


def report(*arguments):
    done = lotus_ls(*arguments, "--format", "json", cwd=ROOT)
    assert done.returncode in (0, 1), done.stderr
    return json.loads(done.stdout)


def expected_diagnostics(folder):
    """Counts each diagnostic that the comments expect, by its file, line, severity and code."""
    return Counter(
        (path.relative_to(ROOT).as_posix(), number, severity, code)
        for path in folder.rglob("[!.]*.*")
        for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1)
        for severity, codes in _EXPECTED.findall(line)
        for code in codes.split(", ")
    )


@pytest.mark.parametrize("language", all_languages())
@pytest.mark.parametrize("collection", ["examples", "tests/programs"])
def test_every_program_does_what_it_says(collection, language):
    results = report("test", "--timeout", 30, "--max-memory", 1024, f"{collection}/{language}")
    assert results
    # A program that expects nothing is skipped for a teacher, but is a mistake here.
    if failed := [result for result in results if result["status"] != "passed"]:
        told = (f"{result['path']}: {result['message']}\n{result['details'] or ''}" for result in failed)
        pytest.fail("\n".join(told), pytrace=False)


@pytest.mark.parametrize("language", all_languages())
def test_the_test_programs_get_exactly_the_diagnostics_that_they_expect(language):
    """`lotus-ls test` allows warnings that a program does not mention, and this test allows none."""
    folder = f"tests/programs/{language}"
    expected = expected_diagnostics(ROOT / folder)
    found = Counter(
        (Path(problem["path"]).as_posix(), problem["line"], problem["severity"], problem["code"])
        for problem in report("check", folder)
    )
    differences = [
        f"{path}:{line}: {verdict} {severity}: {code}"
        for verdict, extra in (("unexpected", found - expected), ("missing", expected - found))
        for path, line, severity, code in extra.elements()
    ]
    assert expected
    if differences:
        pytest.fail("\n".join(differences), pytrace=False)


def test_the_examples_get_no_diagnostics():
    assert report("check", "examples") == []
