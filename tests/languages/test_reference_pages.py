"""The examples on the pages under docs/languages."""

import re
from pathlib import Path

import pytest

from lotus_lang.checking.rules import rules_of
from lotus_lang.languages import all_languages
from lotus_lang.loading import from_bytes
from support.running import problems, run

PAGES = Path(__file__).parents[2] / "docs" / "languages"


def page(language):
    return (PAGES / f"{language}.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("language", all_languages())
def test_examples_check_cleanly_and_print_what_the_page_shows(language):
    examples = re.findall(rf"```{language}\n(.*?)```\s*```output\n(.*?)```", page(language), re.DOTALL)
    assert 0 < len(examples) == page(language).count("```") / 4
    for source, output in examples:
        dialect = from_bytes(source.encode(), "example.txt", language).settings.dialect
        assert problems(language, source, dialect) == []
        assert run(language, source, dialect=dialect)[:2] == (output, None)


@pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())
def test_every_reserved_word_is_on_the_page(language):
    words = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", page(language.id)))))
    for dialect in language.dialects:
        assert rules_of(language, dialect).reserved - words == set()
