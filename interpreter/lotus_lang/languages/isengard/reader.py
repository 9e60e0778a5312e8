from collections.abc import Mapping
from typing import ClassVar

from tree_sitter import Node

from lotus_lang.languages._worded.reader import ORDER, WordedReader
from lotus_lang.syntax import nodes
from lotus_lang.syntax.expression_reader import field


class IsengardReader(WordedReader):
    BINARY: ClassVar[Mapping[str, str]] = {"And": "and", "Or": "or", "&": "join"}
    UNARY: ClassVar[Mapping[str, str]] = {"~": "negate", "-": "negate", "Not": "not", "@": "size"}
    SPELLINGS: ClassVar[Mapping[str, str]] = {"Func": "Funct"}
    UNCHAINED = (ORDER, ("==", "!="))

    def read_unary_expression(self, node: Node) -> nodes.Expression:
        operator = field(node, "operator")
        if operator.type == "-":
            self.reject(operator, "isengard.minus", "~")
        return super().read_unary_expression(node)

    def read_character(self, node: Node) -> nodes.Expression:
        content = self.spelling(node)[1:-1]
        if len(content) == 1 or content == "\\0":
            # The null character prints and joins as nothing, and orders first: it is empty text.
            return nodes.Literal(*self.span(node), "char", "" if content == "\\0" else content)
        self.reject(node, "isengard.character", None if '"' in content else f'"{content}"')
        return nodes.Name(*self.span(node), "")


READER = IsengardReader
