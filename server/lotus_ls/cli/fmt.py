"""Carries out `lotus-ls fmt`."""

import argparse
import errno
import os
import stat
import sys
import tempfile
from contextlib import suppress

from lotus_lang import limits, loading
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import message
from lotus_lang.diagnostics.terminal import TerminalFormat, printable
from lotus_lang.formatting import format_source
from lotus_lang.loading import LoadError, Source
from lotus_lang.settings import resolve
from lotus_lang.source.text import Text
from lotus_ls import streams
from lotus_ls.cli import programs
from lotus_ls.cli.arguments import flag_settings
from lotus_ls.locales import locale_of
from lotus_ls.statuses import DONE, FAILED, USAGE

_STDIN_NAME = "<stdin>"
_ANYONE_WRITES = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
# `os.chown` leaves an owner or a group alone when it is given this.
_UNCHANGED = -1


def run(options: argparse.Namespace) -> int:
    if options.paths == ["-"]:
        return _filter(options)
    if "-" in options.paths:
        streams.complain(message("fmt.dash-alone"), options.locale)
        return USAGE
    status = DONE
    for source in programs.load_all(options):
        if isinstance(source, LoadError):
            streams.complain_of_loading(source, options.locale)
            status = USAGE
        else:
            status = max(status, _format_file(source, options))
    return status


def _format_file(source: Source, options: argparse.Namespace) -> int:
    formatted = _formatted(source, options)
    if formatted is None:
        return FAILED
    if formatted == source.text.data:
        return DONE
    if options.check:
        _tell("fmt.would-change", source)
        return FAILED
    try:
        _replace(source.path, source.encoding.encode(formatted.decode()))
    except OSError as error:
        problem = message("fmt.unwritable", path=source.path, reason=error.strerror or error)
        streams.complain(problem, source.settings.locale)
        return USAGE
    _tell("fmt.changed", source)
    return DONE


def _filter(options: argparse.Namespace) -> int:
    """An editor replaces its buffer with the output, so whatever goes wrong, the input comes back."""
    data = b"".join(iter(streams.read_some, b""))
    try:
        source = loading.from_bytes(data, _STDIN_NAME, options.language, flag_settings(options))
        loading.require_dialect(source.language, options.dialect)
        if options.check:
            return _format_file(source, options)
        formatted = _formatted(source, options)
        if formatted is None:
            return FAILED
        data = source.encoding.encode(formatted.decode())
        return DONE
    except LoadError as error:
        streams.complain_of_loading(error, options.locale)
        return USAGE
    finally:
        if not options.check:
            sys.stdout.buffer.write(data)


def _formatted(source: Source, options: argparse.Namespace) -> bytes | None:
    """Gives the formatted text in UTF-8. Where the file must be left alone, it says why and gives None."""
    locale = locale_of(source)
    errors = source.analyse().blockers({})
    # The grammars accept some mistakes, such as `else if`, so that analysis can explain them.
    syntax_errors = [error for error in errors if error.code == "syntax-error"]
    formatted = None
    if not syntax_errors and len(source.text.data) <= limits.FILE_BYTES:
        formatted = format_source(source.language, source.settings.dialect, source.text.data)
    if formatted is None:
        style = TerminalFormat(source.path, source.text, locale, streams.wants_colour(sys.stderr))
        sys.stderr.writelines(style.diagnostic(error) + "\n" for error in syntax_errors or errors)
        streams.complain(message("fmt.has-errors", path=source.path), locale)
        return None
    # A settings comment counts only in the first lines, and formatting adds and removes lines.
    after = resolve(source.language, Text(formatted), source.path, flag_settings(options))
    if after._replace(diagnostics=()) != source.settings._replace(diagnostics=()):
        streams.complain(message("fmt.moves-settings", path=source.path), locale)
        return None
    return formatted


def _replace(path: str, data: bytes) -> None:
    """The file holds either all of its old content or all of the new, whenever this stops."""
    target = os.path.realpath(path)
    old = os.stat(target)
    # Renaming asks only for the folder's permission, so it would go through a read-only file.
    if not (stat.S_ISREG(old.st_mode) and old.st_mode & _ANYONE_WRITES and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    descriptor, temporary = tempfile.mkstemp(prefix=".lotus-ls-", dir=os.path.dirname(target))
    try:
        with open(descriptor, "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(descriptor)
        if sys.platform != "win32":
            # Anyone may keep a group of their own, but only an administrator another's ownership.
            for owner in ((_UNCHANGED, old.st_gid), (old.st_uid, _UNCHANGED)):
                with suppress(OSError):
                    os.chown(temporary, *owner)
        os.chmod(temporary, stat.S_IMODE(old.st_mode))
        os.replace(temporary, target)
    except BaseException:
        with suppress(OSError):
            os.remove(temporary)
        raise


def _tell(key: str, source: Source) -> None:
    print(printable(render(message(key, path=source.path), locale_of(source))))
