"""`--help` and usage errors are in the user's language."""

import re
import shlex
import subprocess
import sys

import pytest

from lotus_lang.diagnostics.catalogue import LOCALES
from lotus_ls.cli import main
from support.command import environment, saved

COMMANDS = ["", "check", "run", "fmt", "test", "explain", "dap"]
MISTAKES = [
    *("", "frobnicate", "run", "run a b", "run --max a", "run --warnings=1 a", "--clientProcessId x"),
    *("check --format x a", "check a --format", "run --timeout 0 a", "test --jobs x a"),
    *("check --severity x=off a", "check --severity bad-input=x a", "run a '%s {x} `'"),
]
ENGLISH = re.compile(
    r"\b(?:usage|arguments|options|the|and|of|is|not|default|show|invalid|PATH|FILE)\b|error:"
)


@pytest.fixture
def typed(monkeypatch, capsys):
    """Gives the status, the output and the errors of a command line."""
    monkeypatch.setattr("lotus_ls.streams.prepare", lambda: None)
    monkeypatch.setenv("NO_COLOR", "1")
    monkeypatch.setenv("COLUMNS", "200")

    def run(line, system="en"):
        monkeypatch.setenv("LANGUAGE", system)
        return (main(shlex.split(line)), *capsys.readouterr())

    return run


@pytest.mark.parametrize("locale", ["pt", "pt-PT", "pl"])
@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_no_english_and_every_flag(typed, command, locale):
    status, translated, errors = typed(f"{command} --help", locale)
    assert (status, errors, ENGLISH.findall(translated)) == (0, "", [])
    assert re.findall(r"--[\w-]+", translated) == re.findall(r"--[\w-]+", typed(f"{command} --help")[1])


@pytest.mark.parametrize("locale", LOCALES)
def test_what_each_mistake_is_told(typed, snapshot, locale):
    outcomes = [typed(line, locale) for line in MISTAKES]
    assert {(status, output) for status, output, _ in outcomes} == {(2, "")}
    # Only some versions of Python put the choices in quotes.
    assert "\n".join(errors.splitlines()[-1].replace("'", "") for _, _, errors in outcomes) == snapshot


@pytest.mark.parametrize(
    ("line", "start"),
    [
        ("--locale pl run --help", "użycie: lotus-ls run "),
        ("run --locale=pl --help", "użycie: lotus-ls run "),
        ("run --help --locale pl_PL.UTF-8", "użycie: lotus-ls run "),
        ("--help --loc pl", "użycie: lotus-ls "),
        ("--locale pl check --format x --locale pt-PT", "utilização: lotus-ls check "),
        ("frobnicate --locale en", "usage: lotus-ls "),
        ("check --locale pl --locale de a", "użycie: lotus-ls check "),
        ("check --locale de a", "uso: lotus-ls check "),
        ("check a --locale", "uso: lotus-ls check "),
        ("run a b -- --locale pl", "uso: lotus-ls "),
    ],
)
def test_the_last_good_locale_flag_wins_wherever_it_stands(typed, line, start):
    _, output, errors = typed(line, system="pt_BR")
    assert (output + errors).startswith(start)


def test_a_good_command_line_reads_no_catalogue(tmp_path):
    script = (
        "import sys, lotus_ls.cli; lotus_ls.cli.main();"
        "print([name for name in ('tomllib', 'lotus_ls.cli.usage') if name in sys.modules])"
    )
    command = [sys.executable, "-c", script, "run", "--locale=pl", saved(tmp_path, "a.lt", "println(Hi);")]
    done = subprocess.run(command, capture_output=True, text=True, env=environment(), check=True)
    assert done.stdout == "Hi\n[]\n"
