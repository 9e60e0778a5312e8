"""Finds and loads the programs that a command line names."""

import argparse
import os
from collections.abc import Iterator

from lotus_lang import loading
from lotus_lang.diagnostics.model import message
from lotus_lang.languages import by_extension
from lotus_lang.loading import LoadError, Source
from lotus_ls import text_files
from lotus_ls.cli.arguments import flag_settings
from lotus_ls.folders import files_under, is_text_name


def _load(path: str, options: argparse.Namespace, is_named: bool) -> Source:
    """In a folder of several languages, `--dialect` is for those that have it."""
    if not is_named and _is_special(path):
        raise LoadError(message("cli.special", path=path))
    source = loading.load(path, options.language, flag_settings(options))
    if is_named:
        loading.require_dialect(source.language, options.dialect)
    return source


def load_all(options: argparse.Namespace) -> Iterator[Source | LoadError]:
    for given in options.paths:
        is_folder = os.path.isdir(given)
        paths = list(in_folder(given, options.language)) if is_folder else [given]
        if not paths:
            yield LoadError(message("cli.no-programs", path=given))
        for path in paths:
            try:
                yield _load(path, options, is_named=not is_folder)
            except LoadError as error:
                yield error


def in_folder(folder: str, language_id: str | None = None) -> Iterator[str]:
    """Gives the files with a language's extension, and `.txt` files that look like programs."""
    refused: list[OSError] = []
    for path in files_under([folder], on_error=refused.append):
        if language := by_extension(path):
            if language_id in (None, language.id):
                yield path
        elif is_text_name(path) and text_files.is_program(path, language_id):
            yield path
    # Loading these says why they could not be searched.
    yield from (error.filename for error in refused)


def _is_special(path: str) -> bool:
    """Reading a named pipe or a device may never end."""
    return os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path))
