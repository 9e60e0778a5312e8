"""Describes Isengard++, by Márcio Henrique Vieira de Oliveira and Michael Miller Rodrigues Cardoso."""

from lotus_lang.language import Language

LANGUAGE = Language(
    id="isengard",
    title="Isengard++",
    extensions=(".isg",),
    comment="#",
    block_open="Begin",
    block_close="End",
    statement_end=";",
    assignment_sign="=",
    quotes=('"', "'"),
    keywords=("Funct", "Begin", "End", "If", "Else", "For", "While", "Return", "And", "Or", "Not"),
    type_names=("Int", "Float", "Bool", "Char", "Str", "Void"),
    literals=("True", "False", "Null"),
    signs=(
        r"\bFunct?\s+(?:Int|Float|Bool|Char|Str|Void)\b",
        r"\)\s*Begin\b",
        r"\b(?:Output|Outputln|Input)\s*\(",
        r"\bInt\s+Main\b",
    ),
)
