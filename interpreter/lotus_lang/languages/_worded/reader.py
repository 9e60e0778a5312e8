from typing import ClassVar

from tree_sitter import Node

from lotus_lang.syntax import nodes
from lotus_lang.syntax.expression_reader import field
from lotus_lang.syntax.reader import Reader

ORDER = ("<", "<=", ">", ">=")


class WordedReader(Reader):
    # Precedence levels whose operators do not chain.
    UNCHAINED: ClassVar[tuple[tuple[str, ...], ...]] = (ORDER,)

    def function(self, node: Node) -> nodes.Function:
        self.standard(node.children[0])
        return super().function(node)

    def block(self, node: Node) -> nodes.Block:
        self.standard(node.children[0])
        self.standard(node.children[-1])
        return super().block(node)

    def read_binary_expression(self, node: Node) -> nodes.Expression:
        read = super().read_binary_expression(node)
        if isinstance(read, nodes.Binary) and isinstance(read.left, nodes.Binary):
            names = read.operator.name, read.left.operator.name
            if any(names[0] in level and names[1] in level for level in self.UNCHAINED):
                return self._chain(node, read, read.left)
        return read

    def _chain(self, node: Node, outer: nodes.Binary, inner: nodes.Binary) -> nodes.Expression:
        """Reports `a < b < c`, and reads it as what it meant."""
        conjunction = next(word for word, name in self.BINARY.items() if name == "and")
        span = self.text.source_span(*field(field(node, "left"), "right").byte_range)
        middle = self.text.source[slice(*span)].decode("utf-8", "replace")
        operator = field(node, "operator")
        self.reject(operator, "reading.chained", f"{conjunction} {middle} {self.spelling(operator)}")
        start, end = outer.operator.start, outer.operator.end
        second = outer._replace(left=nodes.Name(start, start, ""))
        return outer._replace(operator=nodes.Operator(end, end, "and"), left=inner, right=second)
