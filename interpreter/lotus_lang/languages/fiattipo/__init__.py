"""Describes FiatTipo, by Matheus Gomes de Oliveira."""

from lotus_lang.language import Language

LANGUAGE = Language(
    id="fiattipo",
    title="FiatTipo",
    extensions=(".fiat",),
    comment="#",
    block_open="Inicio",
    block_close="Fim",
    statement_end=";",
    assignment_sign="=",
    quotes=('"', "'"),
    keywords=("Funcao", "Inicio", "Fim", "Se", "Porem", "Enquanto", "Repita", "Devolve", "E", "Ou"),
    type_names=("Inteiro", "Flutuante", "Booleano", "Caracter", "ConjuntoDePalavras", "Vazio"),
    literals=("Verdade", "Mentira", "Nada"),
    signs=(
        r"\bFuncao\s+(?:Inteiro|Flutuante|Booleano|Caracter|Conjuntos?DePalavras|Vazio)\b",
        r"\)\s*(?:Inicio|INICIO|Início)\b",
        r"\b(?:Imprimir|Imprimirnl|Imprima|Entrada)\s*\(",
        r"\bPrincipal\s*\(",
    ),
    dialects=("spec", "inclusive"),
)
