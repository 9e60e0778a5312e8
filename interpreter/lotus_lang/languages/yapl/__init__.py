"""Describes YAPL, Yet Another Programming Language, by Paweł Piecyk."""

import re

from lotus_lang.language import Language

# These make a cheap first test: most files hold none of these, and then need not be split into tokens.
_ORIGINAL_HINTS = (b"if", b"exec", b"<>", b"%n")
_TOKEN = rb'#[^\r\n]*|"[^"\r\n]*"|<>|!(?=\s*[\w\x80-\xff])|(?<![\w\x80-\xff])%b(?![\w\x80-\xff])'
_WORDS = rb"(?:if|exec|check|nottrue|start_point)"


def _detect_dialect(text: bytes) -> str | None:
    if not any(hint in text for hint in _ORIGINAL_HINTS):
        return None
    dialect = None
    for found in re.finditer(_TOKEN % _WORDS, text):
        token = found.group()
        if token in (b"check", b"nottrue", b"start_point", b"!"):
            return None
        if token in _ORIGINAL_HINTS or (token.startswith(b'"') and b"%n" in token):
            dialect = "original"
    return dialect


LANGUAGE = Language(
    id="yapl",
    title="YAPL",
    extensions=(".ypl", ".yapl"),
    comment="#",
    block_open="@b",
    block_close="@e",
    statement_end=";",
    assignment_sign="<-",
    quotes=('"',),
    keywords=("set", "def", "dspl", "loop", "check", "nottrue"),
    type_names=(),
    literals=(),
    signs=(r"@b\b", r"\bdspl\b", r"\bset\s+\w+\s*<-", r"\bstart_point\b"),
    dialects=("spec", "original"),
    detect_dialect=_detect_dialect,
    code_page="cp1250",
)
