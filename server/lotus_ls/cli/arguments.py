"""Parses the command line. `command` names the module of `lotus_ls.cli` that carries it out."""

import argparse
import math
from typing import TYPE_CHECKING

from lotus_lang import limits
from lotus_lang.diagnostics.catalogue import LOCALES
from lotus_lang.diagnostics.model import Severity
from lotus_lang.languages import all_languages
from lotus_ls import __version__

if TYPE_CHECKING:
    from lotus_lang.settings import Settings


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="lotus-ls",
        description="Checks, runs, formats and debugs Lotus, YAIL, Isengard++, FiatTipo and YAPL.",
        epilog="Exit status: 0 done, 1 the program has errors, 2 wrong usage, 3 a runtime error or a limit.",
    )
    parser.add_argument("--version", action="version", version=f"lotus-ls {__version__}")
    parser.add_argument("--stdio", action="store_true", help="run the language server")
    parser.add_argument("--clientProcessId", type=int, metavar="PID", help="exit when this process does")
    _add_shared(parser, default=None)
    parser.set_defaults(severity=None)
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        _add_shared(added, default=argparse.SUPPRESS)
        return added

    check = command("check", "show the problems in files and folders")
    check.add_argument("--format", choices=("text", "json"), default="text")
    _add_severity(check)
    check.add_argument("paths", nargs="+", metavar="PATH")

    run = command("run", "check a program, then run it")
    _add_limits(run, seconds=None, megabytes=limits.MEMORY_MEGABYTES, characters=None)
    run.add_argument(
        "--source", metavar="COPY", help="take the text from this file, and only the name from FILE"
    )
    run.add_argument(
        "--warnings",
        action=argparse.BooleanOptionalAction,
        help="show the warnings on standard error first (default: only if that is a terminal)",
    )
    _add_severity(run)
    # This is private to `lotus-ls test`: see `lotus_ls.run_report`.
    run.add_argument("--report-to", help=argparse.SUPPRESS)
    run.add_argument("file", metavar="FILE")

    fmt = command("fmt", "format files in place; - is standard input to standard output")
    fmt.add_argument(
        "--check", action="store_true", help="change nothing, and fail if something would change"
    )
    fmt.add_argument("paths", nargs="+", metavar="PATH")

    test = command("test", "run programs against their expected output")
    _add_limits(test, seconds=10, megabytes=512, characters=1_000_000)
    test.add_argument("--format", choices=("text", "json", "junit"), default="text")
    test.add_argument(
        "--cases", metavar="DIR", help="run every program on the NAME.in and NAME.out files here"
    )
    test.add_argument(
        "--jobs", type=_count, metavar="N", help="programs to run at once (default: one a core)"
    )
    test.add_argument("paths", nargs="+", metavar="PATH")

    explain = command("explain", "say what a diagnostic code means, with examples")
    explain.add_argument("code", nargs="?", metavar="CODE", help="without one, list the codes")

    command("dap", "run the debug adapter")

    options = parser.parse_args(arguments)
    if options.command is None:
        if not options.stdio:
            parser.error("name a command, or pass --stdio for the language server")
        options.command = "serve"
    return options


def flag_settings(options: argparse.Namespace) -> "Settings":
    """Gives the settings that the flags chose."""
    from lotus_lang.settings import from_flags

    return from_flags(options.dialect, options.locale, options.severity or ())


def _add_shared(parser: argparse.ArgumentParser, default: str | None) -> None:
    languages = all_languages()
    dialects = sorted({dialect for language in languages.values() for dialect in language.dialects})
    parser.add_argument(
        "--language", choices=tuple(languages), default=default, help="instead of detecting it"
    )
    parser.add_argument("--dialect", choices=dialects, default=default)
    parser.add_argument(
        "--locale", type=_locale, metavar="{en,pt,pt-PT,pl}", default=default, help="of the messages"
    )


def _add_severity(parser: argparse.ArgumentParser) -> None:
    levels = "error, warning, information, hint or off"
    parser.add_argument("--severity", type=_severity, action="append", metavar="CODE=LEVEL", help=levels)


def _add_limits(
    parser: argparse.ArgumentParser, seconds: int | None, megabytes: int, characters: int | None
) -> None:
    def described(what: str, default: int | None) -> str:
        return f"stop a program {what} (default: {default or 'no limit'})"

    add = parser.add_argument
    add(
        "--timeout",
        type=_seconds,
        default=seconds,
        metavar="SECONDS",
        help=described("after this long", seconds),
    )
    add("--max-memory", type=_count, default=megabytes, metavar="MB", help=described("this large", megabytes))
    add(
        "--max-output",
        type=_count,
        default=characters,
        metavar="CHARACTERS",
        help=described("that prints more", characters),
    )


def _locale(text: str) -> str:
    from lotus_lang.settings import supported_locale

    if found := supported_locale(text):
        return found
    raise argparse.ArgumentTypeError(f"{text!r} is not one of {', '.join(LOCALES)}")


def _severity(text: str) -> tuple[str, Severity | None]:
    from lotus_lang.codes import CODES
    from lotus_lang.settings import LEVELS

    code, _, level = text.partition("=")
    if code not in CODES:
        raise argparse.ArgumentTypeError(f"{code!r} is not a diagnostic code: `lotus-ls explain` lists them")
    if level not in LEVELS:
        raise argparse.ArgumentTypeError(f"{level!r} is not one of {', '.join(LEVELS)}")
    return code, LEVELS[level]


def _seconds(text: str) -> float:
    try:
        seconds = float(text.replace(",", "."))
    except ValueError:
        seconds = 0
    if not 0 < seconds < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds above 0")
    return seconds


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) > 0):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)
