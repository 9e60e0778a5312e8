"""Describes Lotus, by Acácia dos Campos da Terra, Gabriel Batista Galli and Vladimir Belinski."""

from lotus_lang.language import Language

LANGUAGE = Language(
    id="lotus",
    title="Lotus",
    extensions=(".lt",),
    comment="--",
    block_open="{",
    block_close="}",
    statement_end=";",
    assignment_sign="=",
    quotes=('"',),
    keywords=(
        *("let", "if", "elsif", "else", "while", "for", "break", "continue"),
        *("print", "println", "scan", "scanln"),
    ),
    type_names=("int", "double", "string", "bool"),
    literals=("true", "false"),
    signs=(
        r"\blet\s[^;:]{1,200}:\s*(?:int|double|string|bool)\b",
        r"(?<![.\w])println\s*\(",
        r"(?<![.\w])print\s*\([^\r\n]{0,200}\)\s*;",
        r"(?<![.\w])scan(?:ln)?\s*\(",
        r"\belsif\s*\(",
    ),
    dialects=("spec", "original"),
)
