"""An open buffer, and what is known of its newest text."""

import codecs
import posixpath
from typing import NamedTuple

from lsprotocol import types
from pygls.uris import to_fs_path, urlparse

from lotus_lang.analysis.document import Analysis, analyse
from lotus_lang.checking.facts import Facts
from lotus_lang.languages import all_languages, by_content, by_extension
from lotus_lang.settings import Resolved, Settings, resolve
from lotus_lang.source.text import Text, Unit, encode
from lotus_ls.features import folding
from lotus_ls.lsp.positions import Positions
from lotus_ls.lsp.prepared import ItemSymbols
from lotus_ls.lsp.tokens import ItemTokens

# Telling a language by content takes time, so a longer text is not asked again while it is typed in.
_REDETECTED_BYTES = 20_000
# Only this much of a text is asked.
_DETECTION_BYTES = 100_000


class AnalysedText(NamedTuple):
    analysis: Analysis
    settings: Resolved


class Document(Positions):
    def __init__(self, opened: types.TextDocumentItem, unit: Unit, language_id: str | None) -> None:
        super().__init__(Text(encode(opened.text)), unit)
        self.uri = opened.uri
        # Some editors give none.
        self.version: int | None = opened.version
        self.path = to_fs_path(self.uri)
        _scheme, _host, path, *_ = urlparse(self.uri)
        self.name = posixpath.basename(path) or "program"
        named = all_languages().get(language_id or opened.language_id)
        self.language = named or by_extension(self.name)
        self._is_detected = self.language is None
        # These features keep something for each item between requests.
        self.token_cache: dict[Facts, ItemTokens] = {}
        self.fold_cache: folding.Known = {}
        self.symbol_cache: dict[Facts, ItemSymbols] = {}
        # Until the editor has asked for inlay hints, it has none to refresh.
        self.has_hints = False
        self._analysed: AnalysedText | None = None
        self._is_current = False

    def location(self, start: int, end: int) -> types.Location:
        return types.Location(self.uri, self.range(start, end))

    def change(self, change: types.TextDocumentContentChangeEvent) -> None:
        new = encode(change.text)
        if isinstance(change, types.TextDocumentContentChangePartial):
            self.text = self.text.replace(*self.span(change.range), new)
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

    def analysed(self, flags: Settings, editor: Settings) -> AnalysedText | None:
        """The result is None while nothing tells which language this is."""
        if not self._is_current:
            self._analysed = self._analyse(flags, editor)
            self._is_current = True
        return self._analysed

    def _analyse(self, flags: Settings, editor: Settings) -> AnalysedText | None:
        text = self.text
        if mark := self.mark_length:
            # The mark becomes spaces, so that every offset stays as it is.
            text = Text(b" " * mark + text.data[mark:], text.line_starts)
        if self._is_detected and (self.language is None or len(text.data) <= _REDETECTED_BYTES):
            self.language = by_content(text.slice(0, _DETECTION_BYTES)) or self.language
        if self.language is None:
            return None
        settings = resolve(self.language, text, self.path, flags, editor)
        # It is dropped first: if this analysis fails, the next one starts afresh.
        previous, self._analysed = self._analysed, None
        return AnalysedText(
            analyse(self.language, settings.dialect, text, previous.analysis if previous else None), settings
        )
