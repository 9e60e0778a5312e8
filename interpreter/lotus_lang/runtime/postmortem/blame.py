"""Decides what kept a stopped program busy: one of the loops that it was in, its recursion, or neither."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol
from lotus_lang.runtime.postmortem.calls import Call, VariablesOf
from lotus_lang.runtime.postmortem.outlook import Outlook, outlook_of
from lotus_lang.runtime.postmortem.sites import Site, Sites
from lotus_lang.source.spans import Span

# The innermost loops and the outermost are looked at, up to so many.
_MOST_LOOPS = 24
# A recursion that branches, and is this deep, makes about a million calls or more.
_COSTLY_DEPTH = 20


class ActiveLoop(NamedTuple):
    node: typed.Loop
    site: Site
    call: Call
    outlook: Outlook

    @property
    def span(self) -> Span:
        return self.site.in_file(self.node)


class Recursion(NamedTuple):
    function: Symbol
    # The innermost call that leads back to it.
    at: Span
    is_costly: bool


def active_loops(
    calls: Sequence[Call], sites: Sites, variables_of: VariablesOf, summaries: Summaries
) -> list[ActiveLoop]:
    """Gives them innermost first. A loop that several calls are in counts once, for the innermost of them."""
    found: dict[int, tuple[typed.Loop, Site, Call]] = {}
    innermost = {call.at: call for call in calls}
    for at in dict.fromkeys(call.at for call in reversed(calls)):
        if site := sites.at(at):
            for loop in site.loops:
                found.setdefault(id(loop), (loop, site, innermost[at]))
    loops = [*found.values()]
    del loops[_MOST_LOOPS // 2 : -_MOST_LOOPS // 2]
    return [
        ActiveLoop(loop, site, call, outlook_of(loop, variables_of(call), summaries))
        for loop, site, call in loops
    ]


def recursion_in(calls: Sequence[Call]) -> Recursion | None:
    """Finds the function that has most calls in progress, if it has more than one."""
    depths = Counter(call.function.name for call in calls if call.function)
    name, depth = depths.most_common(1)[0] if depths else ("", 0)
    own = [call for call in calls if call.function and call.function.name == name]
    if depth < 2 or (function := own[0].function) is None:
        return None
    branches = len({call.at for call in own[:-1]}) > 1
    return Recursion(function, own[-2].at, is_costly=branches and depth >= _COSTLY_DEPTH)


def culprit(loops: Sequence[ActiveLoop], recursion: Recursion | None) -> ActiveLoop | Recursion | None:
    """An endless loop never leaves the loops around it, so of equally likely ones the innermost is chosen."""
    likeliest = max(loops, key=lambda loop: loop.outlook, default=None)
    if likeliest is None:
        return recursion
    if likeliest.outlook is Outlook.GOES_ON:
        return likeliest
    if recursion and (recursion.is_costly or likeliest.outlook is Outlook.ENDS_SOON):
        return recursion
    # Where all of them end, the outermost shows how far the work had got.
    return likeliest if likeliest.outlook is Outlook.UNKNOWN else loops[-1]
