import pytest

from lotus_lang.codes import CODES
from lotus_lang.diagnostics.catalogue import LOCALES
from lotus_ls.cli import main


@pytest.fixture
def explain(capsys):
    def run(*arguments, locale="en"):
        status = main(["explain", "--locale", locale, *arguments])
        return status, *capsys.readouterr()

    return run


@pytest.mark.parametrize("code", CODES)
def test_every_code_is_explained_in_every_locale(explain, code):
    pages = [explain(code, locale=locale) for locale in LOCALES]
    assert all(status == 0 and stdout.startswith(f"{code}: ") for status, stdout, _ in pages)
    assert len({stdout.splitlines()[2] for _, stdout, _ in pages}) == len(LOCALES)
    assert all(part in pages[0][1] for part in ("\nWhy: ", "\nWrong, in ", "\nRight:"))


def test_a_language_narrows_the_examples(explain):
    assert explain("division-by-zero")[1].count("Wrong, in") == 5
    stdout = explain("bad-input", "--language", "isengard")[1]
    assert stdout.count("Wrong, in") == 1
    assert "\n        Input(height);\n" in stdout and "`1.75`" in stdout


def test_a_code_of_other_languages_names_them(explain):
    status, stdout, _ = explain("section-order", "--language", "lotus")
    assert status == 0
    assert "Wrong" not in stdout and stdout.split()[-2:] == ["in:", "YAIL."]


@pytest.mark.parametrize("written", ["error[zero-step]:", "ZERO_STEP", "zero step", "[zero-step]"])
def test_a_code_may_be_written_loosely(explain, written):
    assert explain(written) == explain("zero-step")


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("type-missmatch", "Did you mean `type-mismatch`?"),
        ("unused", "Did you mean `unused-variable`?"),
        ("E0308", "to list them"),
        ("", "to list them"),
        ("{x}\x1b[", "to list them"),
    ],
)
def test_an_unknown_code(explain, written, said):
    status, stdout, stderr = explain(written)
    assert (status, stdout) == (2, "")
    assert said in stderr


def test_without_a_code_they_are_listed(explain):
    assert [line.split()[0] for line in explain()[1].splitlines()[:-2]] == list(CODES)
    narrowed = explain("--language", "yapl")[1]
    assert "unset-variable" in narrowed and "array-size" not in narrowed
