"""The examples and the test programs, through the runner that teachers use."""

from pathlib import Path

import pytest

from lotus_lang.languages import all_languages
from lotus_ls.cli.programs import in_folder
from lotus_ls.marking.model import Options
from lotus_ls.marking.reports import program_text
from lotus_ls.marking.runner import mark

ROOT = Path(__file__).parents[1]
OPTIONS = Options(timeout=30, max_memory=1024, max_output=1_000_000)


@pytest.mark.parametrize("language", all_languages())
@pytest.mark.parametrize("collection", ["examples", "tests/programs"])
def test_every_program_does_what_it_says(collection, language):
    paths = list(in_folder(str(ROOT / collection / language)))
    assert paths
    # A program that expects nothing is skipped for a teacher, but is a mistake here.
    failed = [results for results in mark(paths, OPTIONS) if results[0].status != "passed"]
    if failed:
        pytest.fail("\n".join(line for each in failed for line in program_text(each, "en")), pytrace=False)
