"""Finds the bodies, steps and variables of a small program by their text."""

from lotus_lang.flow.graph import StepKind
from support.running import analysed


class Flowed:
    """Looks at one function, or at the last body of the file."""

    def __init__(self, language, source, function=None):
        self.analysis = analysis = analysed(language, source)
        self.summaries = analysis.flow.summaries
        self.body, self.values = [
            (body, values)
            for body, values in analysis.flow.all_values()
            if function is None or (body.function and body.function.symbol.name == function)
        ][-1]
        self.graph = self.body.graph
        (self._item,) = (item for item in analysis.results.all if self.body in item.bodies)

    def text(self, step):
        if step.kind not in (StepKind.ACTION, StepKind.TEST):
            return str(step.kind)
        return self._item.syntax.source[step.node.start : step.node.end].decode()

    def step(self, text):
        (step,) = (step for step in self.graph.steps if self.text(step) == text)
        return step

    def symbol(self, name):
        """Prefers what this body means by the name."""
        everyone = [self._item.facts, *self.analysis.facts]
        return next(use.symbol for facts in everyone for use in facts.occurrences if use.symbol.name == name)
