"""Lists the variables, elements, fields and constants that some code names."""

from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import VARYING
from lotus_lang.runtime.postmortem.calls import Variables
from lotus_lang.runtime.postmortem.recall import recalled
from lotus_lang.runtime.postmortem.sites import Site


class Mention(NamedTuple):
    """Something that the source names, and the code that gives its value."""

    name: str
    node: typed.Expression


class Mentions:
    def __init__(self, analysis: Analysis, site: Site, variables: Variables) -> None:
        self._text = analysis.text
        self._site = site
        self._variables = variables
        self._target: typed.Expression | None = None

    def of_step(self, node: typed.Statement | typed.Expression) -> Iterator[Mention]:
        if isinstance(node, typed.Assign):
            self._target = node.target
            # What the target holds is about to be lost, so it matters only if it is not there.
            yield from self._inside_place(node.target)
            yield from self.of(node.value)
        elif isinstance(node, typed.Expression):
            yield from self.of(node)
        elif isinstance(node, (typed.Evaluate, typed.Return)) and node.value:
            yield from self.of(node.value)

    def of(self, node: typed.Expression) -> Iterator[Mention]:
        match node:
            case typed.Constant():
                yield from self._constants_in(node)
            case typed.Current() if self._target:
                yield from self.of(self._target)
            case typed.Load() | typed.Element() | typed.Member():
                if name := self._name(node):
                    yield Mention(name, node)
                yield from self._inside_place(node)
            case typed.Apply() if (
                node.operation.opcode is Opcode.LENGTH and node.operands[0].type.is_container
            ):
                # An array that is cut short would not tell its length.
                yield Mention(self._written(node), node)
                yield from self._inside_place(node.operands[0])
            case _:
                for operand in typed.operands(node):
                    yield from self.of(operand)

    def _inside_place(self, place: typed.Expression) -> Iterator[Mention]:
        """Lists a place's positions, and its array if the element cannot be shown."""
        if isinstance(place, typed.Element):
            yield from self.of(place.position)
            is_missing = recalled(place, self._variables) is VARYING
            yield from self.of(place.container) if is_missing else self._inside_place(place.container)
        elif isinstance(place, typed.Member):
            yield from self._inside_place(place.container)

    def _constants_in(self, node: typed.Constant) -> Iterator[Mention]:
        """The checker has put their values in their place."""
        for start, end, symbol, role in self._site.occurrences:
            if role == "read" and symbol.value is not None and node.start <= start and end <= node.end:
                yield Mention(symbol.name, typed.Constant(start, end, symbol.type, symbol.value))

    def _name(self, place: typed.Expression) -> str:
        """Gives no name for a hidden variable."""
        if isinstance(place, typed.Element):
            return f"{self._name(place.container)}[{self._written(place.position)}]"
        if isinstance(place, typed.Member):
            return f"{self._name(place.container)}.{place.symbol.name}"
        return place.symbol.name if isinstance(place, typed.Load) else self._written(place)

    def _written(self, node: typed.Expression) -> str:
        return " ".join(self._text.slice(*self._site.in_file(node)).split())
