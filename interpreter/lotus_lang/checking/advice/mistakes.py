"""What an adviser is shown, and what it answers."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeAlias

from lotus_lang.checking.advice.outline import Node, Outline
from lotus_lang.checking.advice.suppositions import Typing
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Message, message
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import BOOL, CHAR, LETTER, STRING, UNKNOWN, Type
from lotus_lang.source.spans import Located
from lotus_lang.syntax import nodes

TEXTS = (STRING, CHAR, LETTER)


class Advice(NamedTuple):
    """Without a `cause`, the error keeps the checker's message."""

    cause: Message | None
    hint: Message | None = None
    fix: Fix | None = None
    # The stretch in which any later error is this same mistake.
    covers: Located | None = None
    # A variable or function, and the type that it should have been declared with.
    blames: tuple[Symbol, Type] | None = None


class Mistake(NamedTuple):
    problem: Diagnostic
    # What the error marks. For an operator this is its operation, but for `v += 1` the side that is wrong.
    node: nodes.Expression
    rules: Rules
    outline: Outline
    types: Typing

    @property
    def outer(self) -> Node | None:
        return self.outline.parent(self.node)

    @property
    def found(self) -> Type:
        return self.types.of(self.node)

    @property
    def wanted(self) -> Type:
        return self.types.wanted(self.node) or UNKNOWN

    def quote(self, at: Located, *edits: Edit) -> str:
        return self.outline.quote(at, *edits)

    def type_name(self, node: nodes.Expression) -> str:
        return self.rules.type_name(self.types.of(node))

    def would_hold(self, held: Type, *changed: nodes.Expression) -> bool:
        """Tells whether the code would be right if these parts of one expression had that type."""
        return held is not UNKNOWN and all(map(self.types.supposing(held, changed).adds_no_error, changed))

    def fix(self, shown: Located, *edits: Edit, is_guess: bool = False) -> Fix:
        """Makes a fix whose title shows how a stretch will read."""
        title = message("fix.replace", text=self.quote(shown, *edits))
        return Fix(title, tuple(map(self.outline.spaced, edits)), is_guess=is_guess)

    def write(
        self,
        cause: Message | None,
        shown: Located,
        *edits: Edit,
        is_guess: bool = False,
        is_safe: bool = True,
    ) -> Advice:
        """Advises to write a stretch anew, with a fix if that `is_safe`."""
        hint = message("advice.perhaps" if is_guess else "advice.write", right=self.quote(shown, *edits))
        return Advice(cause, hint, self.fix(shown, *edits, is_guess=is_guess) if is_safe else None)

    def truth(self, value: bool) -> str:
        true, false, *_ = self.rules.language.literals
        return true if value else false

    @property
    def has_truth_values(self) -> bool:
        return BOOL in self.rules.TYPES.values()


Adviser: TypeAlias = Callable[[Mistake], Advice | None]
# By the key of the checker's message, the advisers to try in order.
Advisers: TypeAlias = Mapping[str, tuple[Adviser, ...]]


def operands(node: Node | None) -> tuple[nodes.Expression, ...]:
    if isinstance(node, nodes.Binary):
        return node.left, node.right
    return (node.operand,) if isinstance(node, nodes.Unary) else ()


def before(at: Located, text: str) -> Edit:
    return Edit(at.start, at.start, text)


def after(at: Located, text: str) -> Edit:
    return Edit(at.end, at.end, text)


def instead(at: Located, text: str) -> Edit:
    return Edit(at.start, at.end, text)


def parenthesized(at: Located) -> tuple[Edit, Edit]:
    return before(at, "("), after(at, ")")
