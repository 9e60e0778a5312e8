"""What a `Language` says of its punctuation is what its grammar takes."""

import pytest

from lotus_lang.languages import all_languages, by_content
from support.repairs import repaired, within

each_language = pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())


@each_language
def test_the_punctuation_makes_a_statement(language):
    def parses(quote):
        code = f"x {language.assignment_sign} {quote}a{quote}{language.statement_end} {language.comment} ? ?"
        return not repaired(language.id, within(language.id, code)).patches

    assert tuple(filter(parses, "\"'`")) == language.quotes


@pytest.mark.parametrize("prose", ['"{}"', "# {}", "-- {}"])
def test_a_string_or_a_comment_does_not_decide_the_language(prose):
    assert by_content(prose.format("dspl x; @b")) is None
    assert by_content(prose.format("a") + "\ndspl x;").id == "yapl"
