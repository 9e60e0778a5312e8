"""Turns the arguments of `launch` into a program."""

import os
import re
from typing import NamedTuple
from urllib.parse import unquote

from lotus_lang import limits, loading, settings
from lotus_lang.diagnostics.model import message
from lotus_lang.loading import LoadError, Source
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.settings import Settings
from lotus_lang.source.text import encode
from lotus_ls.dap import paths
from lotus_ls.dap.wire import Json, optional

# For an unsaved text whose name is no place that the editor could open.
_SOURCE_REFERENCE = 1
_MOST_INPUT = 100_000_000


class Defaults(NamedTuple):
    """These come from the adapter's own command line and system."""

    language: str | None
    flags: Settings
    locale: str


class Launch(NamedTuple):
    source: Source
    # The protocol's description of the source.
    described: Json
    folder: str
    # The whole input, if it was given.
    stdin: bytes | None
    wants_terminal: bool
    shows_warnings: bool
    is_debugged: bool
    stops_on_entry: bool
    megabytes: int

    def is_program(self, described: Json) -> bool:
        path = optional(described, "path", str)
        if described.get("sourceReference") == _SOURCE_REFERENCE:
            return "sourceReference" in self.described
        return path is not None and paths.are_one_file(path, self.source.path)


def editor_settings(arguments: Json) -> Settings:
    return settings.from_table(optional(arguments, "settings", dict) or {})


def read_launch(arguments: Json, defaults: Defaults, wants_uris: bool) -> Launch:
    name = optional(arguments, "program", str)
    if not name or "\0" in name:
        raise Refusal(message("debugger.no-program"))
    start = os.path.abspath(optional(arguments, "cwd", str) or "")
    path = paths.local_path(name)
    if path and not paths.starts_with_drive(path):
        path = os.path.join(start, path)
    source = _load(arguments, defaults, path, name)
    described: Json = {"name": re.split(r"[\\/:]", path or unquote(name))[-1]}
    described["path"] = (
        paths.as_uri(name if paths.is_uri(name) else source.path) if wants_uris else source.path
    )
    if path and not os.path.exists(path) and not paths.is_uri(name):
        described["sourceReference"] = _SOURCE_REFERENCE
    folder = os.path.dirname(path) if path and os.path.exists(path) and not arguments.get("cwd") else start
    wants_terminal = optional(arguments, "console", str) == "integratedTerminal"
    warnings = optional(arguments, "warnings", bool)
    return Launch(
        source=source,
        described=described,
        folder=folder,
        stdin=_input(arguments, folder),
        wants_terminal=wants_terminal,
        shows_warnings=wants_terminal if warnings is None else warnings,
        is_debugged=not optional(arguments, "noDebug", bool),
        stops_on_entry=bool(optional(arguments, "stopOnEntry", bool)),
        megabytes=optional(arguments, "maxMemory", int) or limits.MEMORY_MEGABYTES,
    )


def _load(arguments: Json, defaults: Defaults, path: str | None, name: str) -> Source:
    language = optional(arguments, "language", str) or defaults.language
    dialect, text = optional(arguments, "dialect", str), optional(arguments, "source", str)
    dialect = None if dialect == "auto" else dialect
    try:
        if text is None:
            source = loading.load(path or name, language)
        else:
            source = loading.from_bytes(encode(text), path or name, language)
        loading.require_dialect(source.language, dialect)
    except LoadError as error:
        # An editor's user has no command line to pass a flag on.
        is_unclear = error.message.key == "cli.which-language"
        text_of_error = error.message._replace(key="debugger.which-language") if is_unclear else error.message
        raise Refusal(text_of_error) from None
    flags = defaults.flags._replace(dialects={"": dialect}) if dialect else defaults.flags
    chosen = settings.resolve(source.language, source.text, path, flags, editor_settings(arguments))
    return source._replace(settings=chosen)


def _input(arguments: Json, folder: str) -> bytes | None:
    text, name = optional(arguments, "stdin", str), optional(arguments, "stdinFile", str)
    if not name:
        return None if text is None else encode(text)
    if text:
        raise Refusal(message("debugger.two-inputs"))
    path = os.path.join(folder, paths.local_path(name) or name)
    try:
        with open(path, "rb") as file:
            data = file.read(_MOST_INPUT + 1)
    except (OSError, ValueError) as error:
        raise Refusal(loading.unreadable(path, error)) from None
    if len(data) > _MOST_INPUT:
        raise Refusal(message("limit.file", limit=_MOST_INPUT))
    return data
