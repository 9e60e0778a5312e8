from collections.abc import Mapping
from typing import ClassVar

from tree_sitter import Node

from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.languages._worded.reader import WordedReader
from lotus_lang.syntax import nodes
from lotus_lang.syntax.expression_reader import field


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

    def read_binary_expression(self, node: Node) -> nodes.Expression:
        """Reports `||` beside a text, where it is SQL's way to join, and reads it as that."""
        operator = field(node, "operator")
        if operator.type != "||" or not _has_text(node):
            return super().read_binary_expression(node)
        left = self.expression(field(node, "left"))
        start, end = self.span(operator)
        fix = replacement(start, end, "&")
        said = message("foreign.join", language=self.language.title, found="||", right="&")
        found = Diagnostic("type-mismatch", start, end, said, fixes=(fix,))
        if (
            self.diagnostics
            and self.diagnostics[-1].message == said
            and self.diagnostics[-1].start > left.start
        ):
            # The whole run is one mistake.
            first = self.diagnostics.pop()
            found = first._replace(fixes=(fix._replace(edits=(*first.fixes[0].edits, *fix.edits)),))
        self.diagnostics.append(found)
        right = self.expression(field(node, "right"))
        return nodes.Binary(left.start, right.end, nodes.Operator(start, end, "join"), left, right)

    def read_string(self, node: Node) -> nodes.Expression:
        written = self.spelling(node)
        kind = "letter" if len(written) == 3 and written[0] == "'" else "string"
        return nodes.Literal(*self.span(node), kind, written[1:-1])


def _has_text(node: Node) -> bool:
    """Says whether a text is one of the operands in a run of `||`."""
    while node.type == "binary_expression" and field(node, "operator").type == "||":
        if field(node, "right").type == "string":
            return True
        node = field(node, "left")
    return node.type == "string"


READER = FiatTipoReader
