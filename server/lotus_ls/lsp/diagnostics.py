"""Diagnostics in the protocol's form."""

from functools import lru_cache

from lotus_lang.codes import UNNECESSARY
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import SEVERITIES, Diagnostic, Message
from lotus_ls.lsp import Json
from lotus_ls.lsp.client import Client
from lotus_ls.lsp.document import Document

_LEVELS = {severity: level for level, severity in enumerate(SEVERITIES, 1)}
_UNNECESSARY_TAG = 1


class DiagnosticFormat:
    def __init__(self, client: Client, document: Document, locale: str) -> None:
        self._document = document
        self._locale = locale

        def has(name: str) -> bool:
            return any(
                client.has(f"textDocument.{kind}.{name}") for kind in ("publishDiagnostics", "diagnostic")
            )

        self._has_tags, self._has_related = has("tagSupport"), has("relatedInformation")

    def convert(self, found: Diagnostic) -> Json:
        document = self._document
        # A setting's message may quote a list, which cannot be the key of a cache.
        words = _words if found.code == "bad-setting" else _remembered_words
        converted: Json = {
            "range": document.range(found.start, found.end),
            "severity": _LEVELS[found.severity],
            "code": found.code,
            "source": "lotus-ls",
            "message": words(found.message, found.hint, self._locale),
        }
        if self._has_tags and found.code in UNNECESSARY:
            converted["tags"] = [_UNNECESSARY_TAG]
        if self._has_related and found.related:
            converted["relatedInformation"] = [
                {
                    "location": {"uri": document.uri, "range": document.range(label.start, label.end)},
                    "message": words(label.message, None, self._locale),
                }
                for label in found.related
            ]
        return converted


def _words(text: Message, hint: Message | None, locale: str) -> str:
    return " ".join(render(each, locale) for each in (text, hint) if each)


_remembered_words = lru_cache(maxsize=1024)(_words)
