"""Parses the command line. `command` names the module of `lotus_ls.cli` that carries it out."""

import argparse
import math
from functools import partial
from typing import TYPE_CHECKING, NoReturn, Protocol

from lotus_lang import limits
from lotus_lang.diagnostics.catalogue import LOCALES, render
from lotus_lang.diagnostics.model import Severity, message
from lotus_lang.languages import all_languages
from lotus_ls import __version__

if TYPE_CHECKING:
    from lotus_lang.settings import Settings


class _Say(Protocol):
    """Gives the words of a catalogue entry."""

    def __call__(self, key: str, /, **values: object) -> str: ...


class _WordsNeededError(Exception):
    """The command line asks for help, or is wrong."""


class _WordlessParser(argparse.ArgumentParser):
    def print_help(self, file: object = None) -> NoReturn:
        raise _WordsNeededError

    def error(self, problem: str) -> NoReturn:
        raise _WordsNeededError


def parse(arguments: list[str]) -> argparse.Namespace:
    """Parses without words first, so that a good command line reads no catalogue."""
    try:
        return _parse(arguments, _WordlessParser, lambda key, /, **_: key)
    except _WordsNeededError:
        from lotus_ls.cli import usage

    locale = usage.locale_asked_for(arguments)
    return _parse(
        arguments, usage.parser_in(locale), lambda key, /, **values: render(message(key, **values), locale)
    )


def flag_settings(options: argparse.Namespace) -> "Settings":
    """Gives the settings that the flags chose."""
    from lotus_lang.settings import from_flags

    return from_flags(options.dialect, options.locale, options.severity or ())


def _parse(
    arguments: list[str], parser_class: type[argparse.ArgumentParser], say: _Say
) -> argparse.Namespace:
    parser = parser_class(
        "lotus-ls", description=say("usage.about"), epilog=say("usage.statuses"), add_help=False
    )
    parser.add_argument("-h", "--help", action="help", help=say("usage.help"))
    parser.add_argument(
        "--version", action="version", version=f"lotus-ls {__version__}", help=say("usage.version")
    )
    parser.add_argument("--stdio", action="store_true", help=say("usage.stdio"))
    parser.add_argument("--clientProcessId", type=int, metavar="PID", help=say("usage.client"))
    _add_shared(parser, say, default=None)
    parser.set_defaults(severity=None)
    commands = parser.add_subparsers(dest="command", metavar=say("usage.a-command"))

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, add_help=False)
        added.add_argument("-h", "--help", action="help", help=say("usage.help"))
        _add_shared(added, say, default=argparse.SUPPRESS)
        return added

    check = command("check", say("usage.check"))
    check.add_argument("--format", choices=("text", "json"), default="text")
    _add_severity(check, say)
    check.add_argument("paths", nargs="+", metavar=say("usage.a-path"))

    run = command("run", say("usage.run"))
    _add_limits(run, say, seconds=None, megabytes=limits.MEMORY_MEGABYTES, characters=None)
    run.add_argument("--source", metavar=say("usage.a-copy"), help=say("usage.source"))
    run.add_argument("--warnings", action=argparse.BooleanOptionalAction, help=say("usage.warnings"))
    _add_severity(run, say)
    # This is private to `lotus-ls test`: see `lotus_ls.run_report`.
    run.add_argument("--report-to", help=argparse.SUPPRESS)
    run.add_argument("file", metavar=say("usage.a-file"))

    fmt = command("fmt", say("usage.fmt"))
    fmt.add_argument("--check", action="store_true", help=say("usage.fmt-check"))
    fmt.add_argument("paths", nargs="+", metavar=say("usage.a-path"))

    test = command("test", say("usage.test"))
    _add_limits(test, say, seconds=10, megabytes=512, characters=1_000_000)
    test.add_argument("--format", choices=("text", "json", "junit"), default="text")
    test.add_argument("--cases", metavar=say("usage.a-folder"), help=say("usage.cases"))
    test.add_argument("--jobs", type=partial(_count, say), metavar="N", help=say("usage.jobs"))
    test.add_argument("paths", nargs="+", metavar=say("usage.a-path"))

    explain = command("explain", say("usage.explain"))
    explain.add_argument("code", nargs="?", metavar=say("usage.a-code"), help=say("usage.code"))

    command("dap", say("usage.dap"))

    options = parser.parse_args(arguments)
    if options.command is None:
        if not options.stdio:
            parser.error(say("usage.no-command"))
        options.command = "serve"
    return options


def _add_shared(parser: argparse.ArgumentParser, say: _Say, default: str | None) -> None:
    languages = all_languages()
    dialects = sorted({dialect for language in languages.values() for dialect in language.dialects})
    locales = f"{{{','.join(LOCALES)}}}"
    add = partial(parser.add_argument, default=default)
    add("--language", choices=tuple(languages), help=say("usage.language"))
    add("--dialect", choices=dialects)
    add("--locale", type=partial(_locale, say), metavar=locales, help=say("usage.locale"))


def _add_severity(parser: argparse.ArgumentParser, say: _Say) -> None:
    parser.add_argument(
        "--severity",
        type=partial(_severity, say),
        action="append",
        metavar=say("usage.a-severity"),
        help=say("usage.severity"),
    )


def _add_limits(
    parser: argparse.ArgumentParser, say: _Say, seconds: int | None, megabytes: int, characters: int | None
) -> None:
    for flag, read, default, unit, key in (
        ("--timeout", _seconds, seconds, say("usage.seconds"), "usage.timeout"),
        ("--max-memory", _count, megabytes, "MB", "usage.max-memory"),
        ("--max-output", _count, characters, say("usage.characters"), "usage.max-output"),
    ):
        described = say(key, default=default or say("usage.no-limit"))
        parser.add_argument(flag, type=partial(read, say), default=default, metavar=unit, help=described)


def _locale(say: _Say, text: str) -> str:
    from lotus_lang.settings import supported_locale

    if found := supported_locale(text):
        return found
    raise argparse.ArgumentTypeError(say("usage.not-among", value=repr(text), choices=", ".join(LOCALES)))


def _severity(say: _Say, text: str) -> tuple[str, Severity | None]:
    from lotus_lang.codes import CODES
    from lotus_lang.settings import LEVELS

    code, _, level = text.partition("=")
    if code not in CODES:
        raise argparse.ArgumentTypeError(say("usage.not-a-code", value=repr(code)))
    if level not in LEVELS:
        raise argparse.ArgumentTypeError(say("usage.not-among", value=repr(level), choices=", ".join(LEVELS)))
    return code, LEVELS[level]


def _seconds(say: _Say, text: str) -> float:
    try:
        seconds = float(text.replace(",", "."))
    except ValueError:
        seconds = 0
    if not 0 < seconds < math.inf:
        raise argparse.ArgumentTypeError(say("usage.not-seconds", value=repr(text)))
    return seconds


def _count(say: _Say, text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) > 0):
        raise argparse.ArgumentTypeError(say("usage.not-a-count", value=repr(text)))
    return int(text)
