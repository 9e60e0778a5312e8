import pytest

from lotus_lang import loading
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.languages import all_languages
from lotus_lang.settings import Settings, from_table, resolve, supported_locale
from lotus_lang.source.text import Text
from support.command import lotus_ls, saved

LOTUS = all_languages()["lotus"]


def seen(path):
    source = loading.load(str(path))
    return [(problem.code, problem.severity) for problem in source.diagnostics(source.analyse())]


@pytest.mark.parametrize("strongest", range(4), ids=["flag", "comment", "file", "editor"])
def test_the_strongest_source_wins(tmp_path, strongest):
    flag, comment, stored, editor = [None] * strongest + ["pt"] + ["pl"] * (3 - strongest)
    saved(tmp_path, "lotus-ls.toml", f'locale = "{stored}"' if stored else "")
    text = Text(f"-- lotus-ls: locale={comment}".encode() if comment else b"")
    path = str(tmp_path / "deep" / "a.lt")
    assert resolve(LOTUS, text, path, Settings(locale=flag), from_table({"locale": editor})).locale == "pt"


def test_the_stored_format(tmp_path):
    """Files like this one must keep their meaning in every later release."""
    stored = 'locale = "pt"\r\n[dialect]\r\nlotus = "original"\r\n[severity]\r\nunused-variable = "off"\r\n'
    saved(tmp_path, "lotus-ls.toml", (stored + 'lossy-coercion = "error"\r\n').encode("utf-8-sig"))
    resolved = loading.load(str(saved(tmp_path, "a.lt", ""))).settings
    assert resolved == ("original", "pt", {"unused-variable": None, "lossy-coercion": "error"}, ())


def test_one_dialect_applies_to_the_languages_that_have_it(tmp_path):
    saved(tmp_path, "lotus-ls.toml", 'dialect = "inclusive"')
    resolved = [loading.load(str(saved(tmp_path, name, ""))).settings for name in ("a.fiat", "a.lt")]
    assert [(settings.dialect, settings.diagnostics) for settings in resolved] == [
        ("inclusive", ()),
        ("spec", ()),
    ]


@pytest.mark.parametrize(("blank_lines", "dialect"), [(4, "original"), (5, "spec")])
def test_a_comment_counts_in_the_first_five_lines(blank_lines, dialect):
    text = Text(b"\r" * blank_lines + b"-- lotus-ls: dialect = original")
    assert resolve(LOTUS, text, None).dialect == dialect


def test_a_setting_beats_a_detected_dialect():
    yapl, source = all_languages()["yapl"], b'dspl "%n";'
    assert resolve(yapl, Text(source), None).dialect == "original"
    assert resolve(yapl, Text(b"# lotus-ls: dialect=spec\n" + source), None).dialect == "spec"


def test_severities_change_what_is_shown(tmp_path):
    program = "-- lotus-ls: unused-variable=off, lossy-coercion=hint\nlet i = 2.5: int;"
    assert seen(saved(tmp_path, "a.lt", program)) == [("lossy-coercion", "hint")]


@pytest.mark.parametrize(
    ("setting", "body", "status"),
    [
        ("unused-variable=error", "Int a;", 1),
        ("identifier-case=warning", "Int Total;", 0),
        ("type-mismatch=off", "Int a = 1.5;", 1),
    ],
)
def test_a_program_runs_only_if_it_has_a_meaning_and_no_error(tmp_path, setting, body, status):
    path = saved(tmp_path, "a.isg", f"# lotus-ls: {setting}\nFunct Int Main() Begin {body} End")
    assert lotus_ls("run", path).returncode == status


@pytest.mark.parametrize(
    ("stored", "named"),
    [
        ("dialect = original", "TOML"),
        ('dialet = "original"', "`dialet`"),
        ('dialect = "orginal"', "`orginal`"),
        ("dialect = [1]", "`dialect`"),
        ('dialect.cobol = "spec"', "`cobol`"),
        ('locale = "de"', "`de`"),
        ("severity = 3", "`severity`"),
        ('severity.unused-variable = "loud"', "`loud`"),
        ("severity.unused-variable = [{}]", "`unused-variable`"),
        ('severity.unused = "off"', "`unused`"),
        ("\0\0\1", "text"),
    ],
)
def test_a_bad_setting_is_a_warning_that_names_it(tmp_path, stored, named):
    saved(tmp_path, "lotus-ls.toml", stored)
    (problem,) = loading.load(str(saved(tmp_path, "a.lt", ""))).settings.diagnostics
    assert (problem.code, problem.severity) == ("bad-setting", "warning")
    assert named in render(problem.message)
    assert "lotus-ls.toml" in render(problem.message)


def test_a_flag_sets_a_severity(tmp_path):
    path = saved(tmp_path, "a.lt", "-- lotus-ls: unused-variable=off\nlet i: int;")
    flags = ["unused-variable=error", "unused-variable=hint", "unused-variable=loud", "unused=off"]
    assert [lotus_ls("run", "--severity", flag, path).returncode for flag in flags] == [1, 0, 2, 2]


def test_locale_names():
    names = ["pt-BR", "pt_PT.UTF-8", "Polish_Poland", "EN", "de", "C", None]
    assert [supported_locale(name) for name in names] == ["pt", "pt-PT", "pl", "en", None, None, None]
