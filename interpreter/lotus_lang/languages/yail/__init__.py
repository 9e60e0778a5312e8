"""Describes YAIL, Yet Another Invented Language."""

from lotus_lang.language import Language

LANGUAGE = Language(
    id="yail",
    title="YAIL",
    extensions=(".yail",),
    comment="#",
    block_open="{",
    block_close="}",
    statement_end=";",
    assignment_sign="=",
    quotes=('"',),
    keywords=("structs", "const", "global", "local", "if", "else", "while", "for", "and", "or", "not"),
    type_names=("int", "float", "bool"),
    literals=("true", "false"),
    signs=(
        r"\bmain\s*\(\s*\)\s*(?:bool|int|float)\b",
        r"\)\s*(?:bool|int|float)\s*\{",
        r"\b(?:structs|const|global|local)\s*\{",
        r"\b(?:write_all|write_string|read_all|read_string|square_root)\s*\(",
        r"(?<![.\w])write\s*\([^\r\n]{0,200}\)\s*;",
    ),
    wording="vector",
)
