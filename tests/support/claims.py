"""A diagnostic as a claim about runs: the nodes that it speaks of, and the ways to put it to the test.

A check is given a claim and a run. It asserts the claim, and tells whether the run exercised it.
"""

from lotus_lang.program import typed


class Claim:
    def __init__(self, diagnostic, tracer):
        self.diagnostic, self.tracer = diagnostic, tracer
        self.variant = diagnostic.message.key.partition(".")[2]
        self.arguments = dict(diagnostic.message.arguments)
        self._placed = [(start, node) for start, root in tracer.code for node in typed.walk(root)]

    def around(self, kind, at=None):
        """Gives the nodes of a kind that hold what is marked, from the innermost."""
        at = at or self.diagnostic
        found = [
            node
            for base, node in self._placed
            if isinstance(node, kind) and base + node.start <= at.start and at.end <= base + node.end
        ]
        # A conversion is as long as its operand, and is walked first.
        return sorted(found, key=lambda node: node.start - node.end)[::-1]

    def marked(self, kind, at=None):
        return self.around(kind, at)[0]

    @property
    def label(self):
        return self.diagnostic.related[0]

    def text_of(self, node):
        base = next(base for base, other in self._placed if other is node)
        return self.tracer.analysis.text.slice(base + node.start, base + node.end)

    def stopped(self, run, at=None):
        """Tells whether a run failed at what is marked."""
        at, found = at or self.diagnostic, run.failure and run.failure.diagnostic
        return bool(found) and at.start <= found.start and found.end <= at.end


def always(run, node, truth):
    values = run.values_of(node)
    assert all(bool(value) is truth for value in values), values
    return bool(values)


def agree(first, second):
    """Tells whether two runs are the same for as long as both go on. The step limit may cut one sooner."""
    return all(one == other for one, other in zip(first, second, strict=False))
