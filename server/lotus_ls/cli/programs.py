"""The programs that a command line names."""

import argparse
import os
from collections.abc import Iterator

from lotus_lang import loading
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.languages import by_content, by_extension
from lotus_lang.loading import LoadError, Source
from lotus_lang.settings import Settings, from_flags
from lotus_lang.source.decoding import NotTextError, decode

# Enough of a text file to tell whether it is a program.
_SAMPLE_BYTES = 400_000


def flags(options: argparse.Namespace) -> Settings:
    return from_flags(options.dialect, options.locale, options.severity or ())


def load(path: str, options: argparse.Namespace, is_named: bool = True) -> Source:
    """In a folder of several languages, `--dialect` is for those that have it."""
    if not is_named and _is_special(path):
        raise LoadError(message("cli.special", path=path))
    source = loading.load(path, options.language, flags(options))
    if is_named:
        loading.require_dialect(source.language, options.dialect)
    return source


def load_all(options: argparse.Namespace) -> Iterator[tuple[str, Source | LoadError]]:
    for given in options.paths:
        is_folder = os.path.isdir(given)
        paths = list(in_folder(given, options.language)) if is_folder else [given]
        if not paths:
            yield given, LoadError(message("cli.no-programs", path=given))
        for path in paths:
            try:
                yield path, load(path, options, is_named=not is_folder)
            except LoadError as error:
                yield path, error


def complaint(error: LoadError) -> Message:
    return message("cli.limit", problem=error.message) if error.is_limit else error.message


def in_folder(folder: str, language_id: str | None = None) -> Iterator[str]:
    """Files with a language's extension, and `.txt` files that look like programs."""
    refused: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=refused.append):
        folders[:] = sorted(each for each in folders if not each.startswith(".") and each != "__MACOSX")
        for name in sorted(each for each in names if not each.startswith(".")):
            path = os.path.join(parent, name)
            if language := by_extension(name):
                if language_id in (None, language.id):
                    yield path
            elif name.lower().endswith(".txt") and _looks_like_a_program(path, language_id):
                yield path
    # Loading these says why they could not be searched.
    yield from (error.filename for error in refused)


def _is_special(path: str) -> bool:
    """Reading a named pipe or a device may never end."""
    return os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path))


def _looks_like_a_program(path: str, language_id: str | None) -> bool:
    if _is_special(path):
        return False
    try:
        with open(path, "rb") as file:
            language = by_content(decode(file.read(_SAMPLE_BYTES))[0])
        # With a language given, a text too broken to tell is still taken as a program in it.
        return language_id in (None, language.id) if language else language_id is not None
    except NotTextError:
        return False
    except OSError:
        # It may be one, so its owner should hear that it cannot be read.
        return True
