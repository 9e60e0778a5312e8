"""Holds each diagnostic of a program to what it says, on several inputs."""

from collections import Counter

from lotus_lang.diagnostics.catalogue import render
from support import claims_conditions, claims_loops, claims_values
from support.claims import Claim
from support.tracing import Tracer

# Each is named for the code that it checks.
CHECKS = {
    check.__name__.replace("_", "-"): check
    for module in (claims_loops, claims_conditions, claims_values)
    for check in module.CHECKS
}
INPUTS = range(4)


class Trial:
    """Counts the programs that it has run, and by message the claims that were made and exercised."""

    def __init__(self):
        self.programs = self.runs = 0
        self.made, self.exercised = Counter(), Counter()

    def hold(self, analysis):
        claimed = [found for found in analysis.diagnostics if found.code in CHECKS]
        if not claimed or analysis.blockers({}):
            return
        tracer = Tracer(analysis)
        runs = [tracer.run(seed) for seed in INPUTS]
        self.programs += 1
        self.runs += len(runs)
        for found in claimed:
            claim = Claim(found, tracer)
            try:
                outcomes = [CHECKS[found.code](claim, run) for run in runs]
            except AssertionError as error:
                line = analysis.text.line_of(found.start) + 1
                error.add_note(f"Line {line}, {found.message.key}: {render(found.message)}")
                error.add_note(analysis.text.data.decode())
                raise
            self.made[found.message.key] += 1
            self.exercised[found.message.key] += any(outcomes)
