import re
from typing import ClassVar

from tree_sitter import Node

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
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
        if isinstance(read, nodes.Binary) and isinstance(read.left, nodes.Binary) and self._continues(node):
            return self._chain(node, read, read.left)
        return read

    def _continues(self, node: Node) -> bool:
        """Tells whether it is a comparison whose left side is another that it cannot be chained to."""
        left = field(node, "left") if node.type == "binary_expression" else node
        if left.type != "binary_expression":
            return False
        signs = {field(node, "operator").type, field(left, "operator").type}
        return any(signs <= {*level} for level in self.UNCHAINED)

    def _chain(self, node: Node, outer: nodes.Binary, inner: nodes.Binary) -> nodes.Expression:
        """Reports `a < b < c`, and reads it as what it meant."""
        if not (node.parent and self._continues(node.parent) and field(node.parent, "left") == node):
            self._reject_chain(node)
        start, end = outer.operator.start, outer.operator.end
        second = outer._replace(left=nodes.Name(start, start, ""))
        return outer._replace(operator=nodes.Operator(end, end, "and"), left=inner, right=second)

    def _reject_chain(self, chain: Node) -> None:
        conjunction = next(word for word, name in self.BINARY.items() if name == "and")
        edits: list[Edit] = []
        link, is_safe = chain, field(chain, "right").type != "boolean"
        while self._continues(link):
            operator, link = field(link, "operator"), field(link, "left")
            if not self.is_written(field(link, "right")):
                # A repair joined the two comparisons, and has its own error.
                return
            middle = self.spelling(field(link, "right"))
            instead = f"{conjunction} {middle} {self.spelling(operator)}"
            edits.insert(0, Edit(*self.span(operator), instead))
            # A call would be made twice.
            is_safe &= not re.search(r"\w\s*\(", middle)
        first, outer = edits[0], chain.parent
        if outer and outer.type == "binary_expression" and field(outer, "operator").type != conjunction:
            start, end = self.span(chain)
            edits += [Edit(start, start, "("), Edit(end, end, ")")]
        fixes = (Fix(message("fix.replace", text=first.text), tuple(edits)),) if is_safe else ()
        text = message("reading.chained", instead=first.text)
        self.diagnostics.append(Diagnostic("syntax-error", first.start, first.end, text, fixes=fixes))
