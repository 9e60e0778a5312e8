"""Diagnostics in the protocol's form."""

from functools import lru_cache

from lsprotocol import types

from lotus_lang.codes import tags_of
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Diagnostic, Message, Severity, Tag
from lotus_ls.lsp.capabilities import EditorCapabilities
from lotus_ls.lsp.document import Document
from lotus_ls.lsp.topics import Topic

_SEVERITIES: dict[Severity, types.DiagnosticSeverity] = {
    "error": types.DiagnosticSeverity.Error,
    "warning": types.DiagnosticSeverity.Warning,
    "information": types.DiagnosticSeverity.Information,
    "hint": types.DiagnosticSeverity.Hint,
}


def convert_diagnostic(
    found: Diagnostic, document: Document, editor: EditorCapabilities, locale: str
) -> types.Diagnostic:
    # A setting's message may quote a list, which cannot be the key of a cache.
    words = _words if found.code == "bad-setting" else _remembered_words
    converted = types.Diagnostic(
        range=document.range(found.start, found.end),
        severity=_SEVERITIES[found.severity],
        code=found.code,
        source="lotus-ls",
        message=words(found.message, found.hint, locale),
    )
    # An editor that cannot ask the server for the page would hand the link to a browser.
    if editor.takes_code_links and editor.reads_server_documents and document.language:
        converted.code_description = types.CodeDescription(Topic(found.code, document.language, locale).uri)
    if editor.takes_tags and Tag.UNNECESSARY in tags_of(found.code):
        converted.tags = [types.DiagnosticTag.Unnecessary]
    if editor.takes_related_information and found.related:
        converted.related_information = [
            types.DiagnosticRelatedInformation(
                document.location(label.start, label.end), words(label.message, None, locale)
            )
            for label in found.related
        ]
    return converted


def _words(text: Message, hint: Message | None, locale: str) -> str:
    return " ".join(render(sentence, locale) for sentence in (text, hint) if sentence)


_remembered_words = lru_cache(maxsize=1024)(_words)
