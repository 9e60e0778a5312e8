"""Puts `--help` and usage errors into the user's language, argparse's own words included."""

import argparse
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import NoReturn

from lotus_lang.diagnostics.catalogue import entries, render
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.settings import supported_locale
from lotus_ls.locales import locale_or_system
from lotus_ls.statuses import USAGE

# argparse hands these over as finished English. Its only other hook is gettext's, for the whole process.
_FROM_ARGPARSE = (
    *("positionals", "options", "argument", "required", "unrecognised"),
    *("choice", "no-value", "ambiguous", "needless-value", "not-an-integer"),
)


def locale_asked_for(arguments: list[str]) -> str:
    """Finds the last good `--locale` in a command line that may be wrong, or else takes the system's."""
    finder = argparse.ArgumentParser(add_help=False, exit_on_error=False)
    finder.add_argument("--locale", action="append", nargs="?", default=[])
    found = argparse.Namespace()
    with suppress(argparse.ArgumentError):
        finder.parse_known_args(arguments, found)
    return locale_or_system(next(filter(None, map(supported_locale, reversed(found.locale))), None))


def parser_in(locale: str) -> type[argparse.ArgumentParser]:
    """Gives a class, since argparse makes the commands' parsers, and every formatter, by itself."""

    class Formatter(argparse.HelpFormatter):
        def add_usage(
            self,
            usage: str | None,
            actions: Iterable[argparse.Action],
            groups: Iterable["argparse._MutuallyExclusiveGroup"],
            prefix: str | None = None,
        ) -> None:
            if prefix is None:
                prefix = render(message("usage.usage"), locale) + " "
            super().add_usage(usage, actions, groups, prefix)

        def start_section(self, heading: str | None) -> None:
            super().start_section(heading and _translated(heading, locale))

    class Parser(argparse.ArgumentParser):
        def format_usage(self) -> str:
            self.formatter_class = Formatter
            return super().format_usage()

        def format_help(self) -> str:
            self.formatter_class = Formatter
            return super().format_help()

        def error(self, problem: str) -> NoReturn:
            self.print_usage(sys.stderr)
            text = message("usage.error", program=self.prog, problem=_translated(problem, locale))
            self.exit(USAGE, render(text, locale) + "\n")

    return Parser


def _translated(english: str, locale: str) -> str:
    """What is not recognised stays as it is: it is translated already, or new in this Python."""
    for name in _FROM_ARGPARSE:
        pattern = re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.*?)", re.escape(entries("usage", "en")[name]))
        if found := re.fullmatch(pattern, english, re.DOTALL):
            parts = found.groupdict()
            if "problem" in parts:
                parts["problem"] = _translated(parts["problem"], locale)
            return render(Message(f"usage.{name}", tuple(parts.items())), locale)
    return english
