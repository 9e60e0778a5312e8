import re
from collections.abc import Mapping
from typing import ClassVar

from tree_sitter import Node

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.syntax import nodes
from lotus_lang.syntax.expression_reader import field
from lotus_lang.syntax.reader import Reader

# For each dialect: the other one's words, and its own for each.
_FOREIGN = {
    "spec": {"if": "check", "exec": "!", "<>": "!=", "~": ":"},
    "original": {"check": "if", "!": "exec "},
}
# The token that leaves a line unfinished, then the name that starts the next.
_LINE_ABOVE = re.compile(rb"(<-|[-+*/%,]|\bdspl)[ \t]*[\r\n]\s*\w+[ \t]*\Z")


class YaplReader(Reader):
    BINARY: ClassVar[Mapping[str, str]] = {"<>": "!="}

    def _own_word(self, node: Node) -> None:
        if instead := _FOREIGN[self.dialect].get(node.type):
            self.reject(node, f"yapl.not-in-{self.dialect}", instead)

    def unescape(self, content: str) -> str:
        return content.replace("%n", "\n") if self.dialect == "original" else content

    def operator(self, node: Node, names: Mapping[str, str]) -> nodes.Operator:
        self._own_word(node)
        if node.type == "<" and self.text.data.startswith(b"<- ", node.start_byte):
            self._reject_second_arrow(node)
        return super().operator(node, names)

    def _reject_second_arrow(self, less: Node) -> None:
        """`x <-` above `y <- 1;` parses, as `x <- y < -1;`. Nobody means that."""
        before = _LINE_ABOVE.search(self.text.data, max(0, less.start_byte - 200), less.start_byte)
        if before:
            end = self.start_of(less) - (less.start_byte - before.end(1))
            start, after = max(0, end - len(before[1])), before[1].decode()
            said = message("syntax.unfinished", after=after)
            self.diagnostics.append(Diagnostic("syntax-error", start, end, said))

    def read_print_statement(self, node: Node) -> nodes.Statement:
        value = self.expression(field(node, "value"))
        return nodes.Call(*self.span(node), self.read_identifier(node.children[0]), (value,))

    def read_call_statement(self, node: Node) -> nodes.Statement:
        self._own_word(node.children[0])
        return self.read_call_expression(node)

    def read_if_statement(self, node: Node) -> nodes.Statement:
        word, mark = (child for child in node.children if not child.is_named)
        otherwise = node.child_by_field_name("alternative")
        self._own_word(word)
        self._own_word(mark)
        if self.dialect == "original" and word.type == "if" and (mark.type == "~") != (otherwise is not None):
            self.reject(mark, "yapl.branch-mark", "~" if otherwise else ":")
        if otherwise:
            self._otherwise_words([child for child in otherwise.children if not child.is_named])
        return super().read_if_statement(node)

    def _otherwise_words(self, words: list[Node]) -> None:
        if self.dialect == "spec" and words[0].type == "else":
            self.reject(words[0], "yapl.not-in-spec", "nottrue" if len(words) == 2 else "nottrue:")
        elif self.dialect == "original" and words[0].type == "nottrue":
            self.reject(words[0], "yapl.not-in-original", "else")


READER = YaplReader
