"""An open buffer, and what is known of its newest text."""

import codecs
from typing import Any, NamedTuple

from pygls.uris import to_fs_path, urlparse

from lotus_lang.analysis.document import Analysis, analyse
from lotus_lang.diagnostics.model import Diagnostic, Edit
from lotus_lang.languages import all_languages, by_content, by_extension
from lotus_lang.loading import with_settings
from lotus_lang.settings import Resolved, Settings, resolve
from lotus_lang.source.text import Text, Unit, encode
from lotus_ls.lsp import Json

# Telling a language by content takes time, so a longer text is not asked again while it is typed in.
_REDETECTED_BYTES = 20_000


class Positions:
    """Between offsets in a text and the editor's lines and columns."""

    def __init__(self, text: Text, unit: Unit) -> None:
        self.text = text
        self.unit: Unit = unit

    def offset(self, position: Json) -> int:
        return self.text.offset(max(0, position["line"]), max(0, position["character"]), self.unit)

    def span(self, stretch: Json) -> tuple[int, int]:
        start, end = self.offset(stretch["start"]), self.offset(stretch["end"])
        return min(start, end), max(start, end)

    def position(self, offset: int) -> Json:
        line, column = self.text.position(offset, self.unit)
        return {"line": line, "character": column}

    def range(self, start: int, end: int) -> Json:
        return {"start": self.position(start), "end": self.position(end)}

    def edit(self, edit: Edit) -> Json:
        return {"range": self.range(edit.start, edit.end), "newText": edit.text}


class Checked(NamedTuple):
    analysis: Analysis
    settings: Resolved

    def diagnostics(self) -> list[Diagnostic]:
        return with_settings(self.analysis, self.settings)


class Document(Positions):
    def __init__(self, opened: Json, unit: Unit, language_id: str | None) -> None:
        super().__init__(Text(encode(opened["text"])), unit)
        self.uri: str = opened["uri"]
        self.version: int | None = opened.get("version")
        self.path = to_fs_path(self.uri)
        self.name = urlparse(self.uri)[2].rpartition("/")[2] or "program"
        named = all_languages().get(language_id or opened.get("languageId") or "")
        self.language = named or by_extension(self.name)
        self._is_detected = self.language is None
        # For features that keep something for each item between requests.
        self.token_cache: dict[Any, Any] = {}
        self.fold_cache: dict[Any, Any] = {}
        self.symbol_cache: dict[Any, Any] = {}
        # Until the editor has asked for inlay hints, it has none to refresh.
        self.has_hints = False
        self._checked: Checked | None = None
        self._is_current = False

    def change(self, change: Json) -> None:
        new = encode(change["text"])
        if change.get("range"):
            self.text = self.text.replace(*self.span(change["range"]), new)
        else:
            self.text = Text(new)
        if self._is_detected and len(new) > _REDETECTED_BYTES:
            self.language = None
        self.invalidate()

    def invalidate(self) -> None:
        self._is_current = False

    @property
    def mark_length(self) -> int:
        """Some editors leave a byte-order mark in the text."""
        return len(codecs.BOM_UTF8) if self.text.data.startswith(codecs.BOM_UTF8) else 0

    def checked(self, flags: Settings, editor: Settings) -> Checked | None:
        """None while nothing tells which language this is."""
        if not self._is_current:
            self._checked = self._check(flags, editor)
            self._is_current = True
        return self._checked

    def _check(self, flags: Settings, editor: Settings) -> Checked | None:
        text = self.text
        if mark := self.mark_length:
            # Spaces, so that every offset stays as it is.
            text = Text(b" " * mark + text.data[mark:], text.line_starts)
        if self._is_detected and (self.language is None or len(text.data) <= _REDETECTED_BYTES):
            self.language = by_content(text.slice(0, 5 * _REDETECTED_BYTES)) or self.language
        if self.language is None:
            return None
        settings = resolve(self.language, text, self.path, flags, editor)
        # Dropped first: if this analysis fails, the next one starts afresh.
        previous, self._checked = self._checked, None
        return Checked(
            analyse(self.language, settings.dialect, text, previous.analysis if previous else None), settings
        )
