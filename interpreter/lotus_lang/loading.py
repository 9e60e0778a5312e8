"""From a path and the user's choices to an analysed program."""

from typing import NamedTuple

from lotus_lang import limits
from lotus_lang.analysis.document import Analysis, analyse
from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.language import Language
from lotus_lang.languages import all_languages, by_content, by_extension
from lotus_lang.settings import Resolved, Settings, resolve
from lotus_lang.source.decoding import Encoding, NotTextError, decode
from lotus_lang.source.text import Text, encode

# UTF-32 takes four bytes for what UTF-8 may hold in one.
_MOST_BYTES = 4 * limits.FILE_BYTES + 8


class LoadError(Exception):
    """The file cannot be taken as a program. `is_limit` tells a limit from a usage error."""

    def __init__(self, text: Message, is_limit: bool = False) -> None:
        super().__init__(text.key)
        self.message = text
        self.is_limit = is_limit


class Source(NamedTuple):
    path: str
    text: Text
    encoding: Encoding
    language: Language
    settings: Resolved

    def analyse(self) -> Analysis:
        return analyse(self.language, self.settings.dialect, self.text)

    def diagnostics(self, analysis: Analysis) -> list[Diagnostic]:
        return with_settings(analysis, self.settings)

    def errors(self, analysis: Analysis) -> list[Diagnostic]:
        """Gives the errors that stop a run, ready to be reported."""
        found = analysis.blockers(self.settings.severities)
        if not found:
            return found
        from lotus_lang.analysis.fix_trials import without_harmful_fixes  # Late: most runs have none.

        return without_harmful_fixes(analysis, found)

    def shown_note(self, analysis: Analysis, note: Diagnostic) -> Diagnostic | None:
        """Gives a run's note with the user's severity, unless it is turned off or silenced on its line."""
        level = self.settings.severities.get(note.code, note.severity)
        return (
            note._replace(severity=level)
            if level and not analysis.is_silenced(note.code, note.start)
            else None
        )


def with_settings(analysis: Analysis, settings: Resolved) -> list[Diagnostic]:
    """Gives what the user sees: the settings' own problems, then the program's."""
    levels = (
        (problem, settings.severities.get(problem.code, problem.severity)) for problem in settings.diagnostics
    )
    return [
        *(problem.moved(0, level) for problem, level in levels if level),
        *analysis.reported(settings.severities),
    ]


def load(
    path: str, language_id: str | None = None, flags: Settings | None = None, copy: str | None = None
) -> Source:
    """Reads a program. With `copy`, the text comes from that file, which holds an editor's unsaved buffer."""
    try:
        with open(copy or path, "rb") as file:
            data = file.read(_MOST_BYTES)
    except (OSError, ValueError) as error:
        raise LoadError(unreadable(copy or path, error)) from None
    return from_bytes(data, path, language_id, flags)


def unreadable(path: str, error: Exception) -> Message:
    keys: dict[type, str] = {
        FileNotFoundError: "cli.not-found",
        IsADirectoryError: "cli.is-folder",
        PermissionError: "cli.denied",
    }
    return message(
        keys.get(type(error), "cli.unreadable"), path=path, reason=getattr(error, "strerror", error)
    )


def from_bytes(
    data: bytes, path: str, language_id: str | None = None, flags: Settings | None = None
) -> Source:
    """Takes bytes as a program. `path` need not exist: it gives the extension, and where settings are."""
    if len(data) >= _MOST_BYTES:
        raise LoadError(message("limit.file", limit=limits.FILE_BYTES), is_limit=True)
    language = _named(language_id) or by_extension(path)
    try:
        language = language or by_content(decode(data)[0])
        if language is None:
            raise LoadError(message("cli.which-language", path=path, languages=", ".join(all_languages())))
        content, encoding = decode(data, language.code_page)
    except NotTextError:
        raise LoadError(message("cli.not-text", path=path), is_limit=True) from None
    text = Text(encode(content))
    return Source(path, text, encoding, language, resolve(language, text, path, flags))


def require_dialect(language: Language, dialect: str | None) -> None:
    if dialect and dialect not in language.dialects:
        names = {"dialect": dialect, "language": language.title, "dialects": ", ".join(language.dialects)}
        raise LoadError(message("cli.no-dialect", **names))


def _named(language_id: str | None) -> Language | None:
    if language_id and language_id not in all_languages():
        raise LoadError(
            message("cli.no-language", language=language_id, languages=", ".join(all_languages()))
        )
    return all_languages()[language_id] if language_id else None
