"""Drives the debugger's core in this process."""

from lotus_lang.runtime.debugger.control import Debugger
from lotus_lang.values.lines import lines_of


class Scripted:
    """A host whose user is a generator: it gives a command, and yields until the next stop."""

    def __init__(self, analysis, stdin, script):
        self.written, self.notes = [], []
        self.warn = self.notes.append
        self.write, self.next_line = self.written.append, lines_of(stdin)
        self.debugger = Debugger(analysis, self)
        self._script = script(self.debugger)

    def run(self):
        """What was printed, and the error that it ended in."""
        failure = self.debugger.run(stops_on_entry=True)
        return "".join(self.written), failure

    def serve(self, waits):
        if waits and next(self._script, "over") == "over":
            self.debugger.resume()
        return waits

    def reopen_input(self):
        return False

    def note(self, *_):
        pass

    failed = stopped = note


def state(debugger):
    """Every call's place and variables."""
    inspector = debugger.inspector
    return [
        (
            inspector.site(depth),
            [(each.name, inspector.display.text(each)) for each in values],
        )
        for depth in range(inspector.depth, -1, -1)[:5]
        for values in (inspector.locals(depth), inspector.globals(depth))
    ]
