"""Settings, and the order in which their sources win."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from lotus_lang.diagnostics import silencing
from lotus_lang.diagnostics.catalogue import LOCALES
from lotus_lang.diagnostics.model import SEVERITIES, Diagnostic, Message, Severity, message
from lotus_lang.language import Language
from lotus_lang.languages import all_languages
from lotus_lang.source.decoding import NotTextError, decode
from lotus_lang.source.text import Text

FILE_NAME = "lotus-ls.toml"
COMMENT_LINES = 5
LEVELS: dict[str, Severity | None] = {**{level: level for level in SEVERITIES}, "off": None}
# The regions that write Portuguese as Portugal does, by their codes and by Windows's names.
_EUROPEAN_NORM = {
    *("pt", "ao", "mz", "cv", "gw", "st", "tl", "mo", "gq", "lu", "ch"),
    *("portugal", "angola", "mozambique", "verde", "bissau", "timor", "macao"),
}


class Settings(NamedTuple):
    """One source of settings. A dialect under the key `""` is for every language that has it."""

    dialects: Mapping[str, str] = {}
    locale: str | None = None
    severities: Mapping[str, Severity | None] = {}
    # What could not be understood, and was left out.
    problems: tuple[Message, ...] = ()

    def dialect_of(self, language: Language) -> str | None:
        chosen = (self.dialects.get(key) for key in (language.id, ""))
        return next((dialect for dialect in chosen if dialect in language.dialects), None)


class Resolved(NamedTuple):
    dialect: str
    locale: str | None
    severities: Mapping[str, Severity | None]
    diagnostics: tuple[Diagnostic, ...]


def resolve(
    language: Language,
    text: Text,
    path: str | None,
    flags: Settings | None = None,
    editor: Settings | None = None,
) -> Resolved:
    commented, at = _from_comments(language, text)
    stored = nearest_file(path) if path else Settings()
    sources = [source for source in (flags, commented, stored, editor) if source]
    dialect = next((found for source in sources if (found := source.dialect_of(language))), None)
    if dialect is None and language.detect_dialect:
        dialect = language.detect_dialect(text.data)
    placed = [*((at, text) for text in commented.problems), *(((0, 0), text) for text in stored.problems)]
    placed += _misspelt_silencers(language, text)
    return Resolved(
        dialect or language.dialects[0],
        next((source.locale for source in sources if source.locale), None),
        {code: level for source in reversed(sources) for code, level in source.severities.items()},
        tuple(Diagnostic("bad-setting", *span, problem, "warning") for span, problem in placed),
    )


def from_flags(
    dialect: str | None, locale: str | None = None, severities: Iterable[tuple[str, Severity | None]] = ()
) -> Settings:
    return Settings({"": dialect} if dialect else {}, locale, dict(severities))


def from_table(table: Mapping[str, Any]) -> Settings:
    """Reads `lotus-ls.toml` or an editor's `lotus` settings. `auto` and `""` choose nothing."""
    problems: list[Message] = []

    def chosen(name: str, value: object, allowed: Any) -> bool:
        if value not in (None, "", "auto") and value not in tuple(allowed):
            problems.append(message("settings.value", name=name, value=value, allowed=", ".join(allowed)))
        return value in tuple(allowed)

    languages = all_languages()
    known = {"": dict.fromkeys(name for language in languages.values() for name in language.dialects)}
    known |= {name: dict.fromkeys(language.dialects) for name, language in languages.items()}
    dialects, locale, levels = table.get("dialect"), table.get("locale"), table.get("severity") or {}
    pairs = dialects.items() if isinstance(dialects, Mapping) else [("", dialects)]
    dialects = {
        key: value
        for key, value in pairs
        if (not key or chosen("dialect", key, languages)) and chosen("dialect", value, known.get(key, ()))
    }
    locale = supported_locale(locale) or locale if isinstance(locale, str) else locale
    if not isinstance(levels, Mapping):
        problems.append(message("settings.severity-table"))
        levels = {}
    severities = {code: LEVELS[level] for code, level in levels.items() if chosen(code, level, LEVELS)}
    return Settings(
        dialects, locale if chosen("locale", locale, LOCALES) else None, severities, tuple(problems)
    )


def supported_locale(name: str | None) -> str | None:
    """Gives `pt` for `pt-BR` or Windows's `Portuguese_Brazil`, and `pt-PT` for `pt_PT.UTF-8` or `pt-AO`."""
    start, *rest = re.split(r"[^a-z]", (name or "").lower())
    start = {"english": "en", "portuguese": "pt", "polish": "pl"}.get(start, start)
    if start == "pt" and _EUROPEAN_NORM.intersection(rest):
        return "pt-PT"
    return start if start in LOCALES else None


def _from_comments(language: Language, text: Text) -> tuple[Settings, tuple[int, int]]:
    table: dict[str, Any] = {"severity": {}}
    at, problems = (0, 0), []
    for at, words in _commented_words(language, text):  # noqa: B007 (the last line is used below)
        for word in words:
            name, equals, value = word.partition("=")
            name = name.removeprefix("severity.")
            if not equals:
                problems.append(message("settings.comment", word=word))
            elif name == "dialect":
                table[name] = {language.id: value}
            else:
                (table if name == "locale" else table["severity"])[name] = value
    if at == (0, 0):
        return Settings(), at
    settings = _checked(table)
    return settings._replace(problems=(*problems, *settings.problems)), at


def _commented_words(language: Language, text: Text) -> Iterator[tuple[tuple[int, int], list[str]]]:
    for line in range(min(COMMENT_LINES, len(text.line_starts))):
        start, end = text.line_span(line)
        before, marker, words = text.line(line).partition("lotus-ls:")
        is_silencer = re.match(rf"\s*{silencing.WORD}\b", words)
        if marker and before.rstrip().endswith(language.comment) and not is_silencer:
            yield (start, end), "=".join(map(str.strip, words.split("="))).replace(",", " ").split()


def _misspelt_silencers(language: Language, text: Text) -> Iterator[tuple[tuple[int, int], Message]]:
    for at, codes, _ in silencing.silencers(text, language.comment):
        if not codes:
            yield at, message("settings.ignore-what")
        yield from ((at, message("settings.code", name=code)) for code in codes if not _is_code(code))


def _is_code(name: str) -> bool:
    # Late: the codes load the checker, which the server's start should not wait for.
    from lotus_lang.codes import CODES

    return name in CODES


def _checked(table: Mapping[str, Any]) -> Settings:
    """Also reports the names that mean nothing, which an editor's table may well have."""
    settings = from_table(table)
    unknown = [name for name in table if name not in ("dialect", "locale", "severity")]
    unknown += [code for code in settings.severities if not _is_code(code)]
    problems = (message("settings.name", name=name) for name in unknown)
    return settings._replace(problems=(*settings.problems, *problems))


def nearest_file(path: str) -> Settings:
    folder, previous = os.path.dirname(os.path.abspath(path)), None
    while folder != previous:
        candidate = os.path.join(folder, FILE_NAME)
        if os.path.isfile(candidate):
            try:
                with open(candidate, "rb") as file:
                    return _from_file(candidate, file.read())
            except OSError as error:
                return Settings(problems=(message("settings.file", path=candidate, problem=error.strerror),))
        folder, previous = os.path.dirname(folder), folder
    return Settings()


@lru_cache(maxsize=16)
def _from_file(path: str, data: bytes) -> Settings:
    import tomllib

    try:
        settings = _checked(tomllib.loads(re.sub(r"\r\n?", "\n", decode(data)[0])))
    except tomllib.TOMLDecodeError as error:
        settings = Settings(problems=(message("settings.toml", reason=str(error)),))
    except NotTextError:
        settings = Settings(problems=(message("settings.not-text"),))
    problems = (message("settings.file", path=path, problem=text) for text in settings.problems)
    return settings._replace(problems=tuple(problems))
