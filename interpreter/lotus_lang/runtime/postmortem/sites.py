"""Finds, for a place that a call has got to, the typed code that is there."""

from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.flow.bodies import Body, bodies_of
from lotus_lang.flow.graph import Step
from lotus_lang.program import typed
from lotus_lang.program.symbols import Occurrence
from lotus_lang.source.spans import Located, Span, encloses


class Site(NamedTuple):
    # Where its item starts in the file. Every other offset here counts from that.
    base: int
    at: Span
    body: Body
    step: Step
    # Those of the whole item.
    occurrences: list[Occurrence]

    @property
    def loops(self) -> list[typed.Loop]:
        """Gives the loops that repeat this step, innermost first."""
        return [loop.node for loop in self.body.graph.loops if self.step.number in loop.numbers]

    def in_file(self, node: Located) -> Span:
        return Span(self.base + node.start, self.base + node.end)


def is_at(node: Located, at: Located) -> bool:
    return (node.start, node.end) == (at.start, at.end)


class Sites:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self._bodies: dict[int, list[Body]] = {}
        self._found: dict[Span, Site | None] = {}

    def at(self, span: Span) -> Site | None:
        if span not in self._found:
            self._found[span] = self._find(span)
        return self._found[span]

    def _find(self, span: Span) -> Site | None:
        index = self._analysis.index_at(span.start)
        if index is None:
            return None
        base, facts = self._analysis.starts[index], self._analysis.facts[index]
        if index not in self._bodies:
            self._bodies[index] = bodies_of(facts.code)
        at = Span(span.start - base, span.end - base)
        for body in self._bodies[index]:
            if (body.function is None or encloses(body.function, at)) and (step := _step_at(body, at)):
                return Site(base, at, body, step, facts.occurrences)
        return None


def _step_at(body: Body, at: Span) -> Step | None:
    """Steps may overlap, as those of one declaration do, so the one with a node just there comes first."""
    graph = body.graph
    for step in graph.steps:
        if step.node and any(is_at(node, at) for node in typed.walk(step.node)):
            return step
    around = [node for node in typed.walk(*body.statements) if encloses(node, at)]
    statements = (node for node in around if isinstance(node, typed.Statement))
    nearest = min(statements, key=lambda node: node.end - node.start, default=None)
    if nearest is None:
        return graph.close if body.function else None
    return graph.step_of(nearest.condition if isinstance(nearest, typed.Loop) else nearest)
