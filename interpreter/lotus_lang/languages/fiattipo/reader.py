from collections.abc import Mapping
from typing import ClassVar

from tree_sitter import Node

from lotus_lang.languages._worded.reader import WordedReader
from lotus_lang.syntax import nodes


class FiatTipoReader(WordedReader):
    BINARY: ClassVar[Mapping[str, str]] = {"E": "and", "Ou": "or", "&": "join"}
    UNARY: ClassVar[Mapping[str, str]] = {"~": "negate", "-": "negate", "!": "not"}
    SPELLINGS: ClassVar[Mapping[str, str]] = {
        "INICIO": "Inicio",
        "Início": "Inicio",
        "FIM": "Fim",
        "Main": "Principal",
        "Imprima": "Imprimir",
        "ConjuntosDePalavras": "ConjuntoDePalavras",
        "&&": "E",
        "||": "Ou",
    }

    def read_string(self, node: Node) -> nodes.Expression:
        written = self.spelling(node)
        kind = "letter" if len(written) == 3 and written[0] == "'" else "string"
        return nodes.Literal(*self.span(node), kind, written[1:-1])


READER = FiatTipoReader
