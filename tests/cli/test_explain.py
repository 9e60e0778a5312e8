import pytest

from lotus_lang.codes import CODES
from lotus_ls.cli import main
from support.catalogues import FULL_LOCALES
from support.command import transcript


@pytest.fixture
def explain(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")

    def run(*arguments, locale="en"):
        status = main(["explain", "--locale", locale, *arguments])
        return status, *capsys.readouterr()

    return run


@pytest.mark.parametrize("code", CODES)
def test_every_code_is_explained_in_every_locale(explain, code):
    pages = [explain(code, locale=locale) for locale in FULL_LOCALES]
    assert all(status == 0 and stdout.startswith(f"{code}: ") for status, stdout, _ in pages)
    assert len({stdout.splitlines()[2] for _, stdout, _ in pages}) == len(FULL_LOCALES)
    assert all(part in pages[0][1] for part in ("\nWhy: ", "\nWrong, in ", "\nRight:"))


@pytest.mark.parametrize("locale", FULL_LOCALES)
def test_a_language_narrows_the_examples(explain, snapshot, locale):
    assert explain("division-by-zero")[1].count("Wrong, in") == 5
    assert transcript(*explain("bad-input", "--language", "isengard", locale=locale)) == snapshot


def test_a_code_of_other_languages_names_them(explain, snapshot):
    assert transcript(*explain("section-order", "--language", "lotus")) == snapshot


@pytest.mark.parametrize("written", ["error[zero-step]:", "ZERO_STEP", "zero step", "[zero-step]"])
def test_a_code_may_be_written_loosely(explain, written):
    assert explain(written) == explain("zero-step")


@pytest.mark.parametrize("written", ["type-missmatch", "unused", "un", "E0308", "", "{x}\x1b["])
def test_an_unknown_code(explain, snapshot, written):
    status, stdout, stderr = explain(written)
    assert (status, stdout) == (2, "")
    assert stderr.rstrip() == snapshot


def test_without_a_code_they_are_listed(explain):
    assert [line.split()[0] for line in explain()[1].splitlines()[:-2]] == list(CODES)
    narrowed = explain("--language", "yapl")[1]
    assert "unset-variable" in narrowed and "array-size" not in narrowed
