"""Checks what the lints say of loops."""

from lotus_lang.program import typed
from support.claims import always


def _tests(run, loop):
    """Yields each run of a loop, with the outcomes of its condition."""
    for stay in run.stays_in(loop):
        yield stay, [bool(value) for value in stay.values_of(loop.condition)]


def _never_ends(claim, run, is_caught=lambda stay, tests: True in tests):
    """A counter that wraps around may end it, billions of passes later than the student meant."""
    caught = [stay for stay, tests in _tests(run, claim.marked(typed.Loop)) if is_caught(stay, tests)]
    assert run.has_overflowed or not any(stay.has_ended for stay in caught)
    return bool(caught) and run.was_cut_short


def unchanging_condition(claim, run):
    if claim.variant == "after-first":
        return _never_ends(claim, run, lambda _, tests: tests.count(True) > 1)
    if not claim.variant.startswith("skipped"):
        return _never_ends(claim, run)
    choice = next(node for node in claim.marked(typed.Loop).body if isinstance(node, typed.If | typed.Loop))
    test = choice.branches[0][0] if isinstance(choice, typed.If) else choice.condition
    outcome = claim.variant == "skipped-if-true"

    def is_skipped(stay, _):
        """An inner loop's test counts only as the pass comes to it."""
        own = [event for event in stay.events if event.depth == stay.events[0].depth]
        arrivals = (index for index, event in enumerate(own) if event.node is choice)
        firsts = (next((event for event in own[index:] if event.node is test), None) for index in arrivals)
        return any(first and bool(first.value) is outcome for first in firsts)

    return _never_ends(claim, run, is_skipped)


def runaway_counter(claim, run):
    return _never_ends(claim, run)


def float_equality(claim, run):
    return claim.variant == "message" and _never_ends(claim, run)


def loop_never_runs(claim, run):
    return not claim.variant.startswith("maybe") and always(run, claim.marked(typed.Loop).condition, False)


def spent_counter(claim, run):
    loop, *around = claim.around(typed.Loop)
    if claim.variant != "nested":
        return always(run, loop.condition, False)
    later = []
    for stay in run.stays_in(around[0]):
        passes = 0
        for event in (event for event in stay.events if event.depth == stay.events[0].depth):
            passes += event.node is around[0].condition
            if passes > 1 and event.node is loop.condition:
                later.append(event.value)
    assert not any(later)
    return bool(later)


def _runs_once_at_most(run, loop):
    passes = [tests.count(True) for _, tests in _tests(run, loop)]
    assert max(passes, default=0) <= 1
    return 1 in passes


def swapped_step(claim, run):
    return claim.variant == "message" and _runs_once_at_most(run, claim.marked(typed.Loop))


def single_pass_loop(claim, run):
    return _runs_once_at_most(run, claim.marked(typed.Loop, claim.label))


def index_overrun(claim, run):
    """A jump may leave the loop in time, but the pass that is named cannot come to its end."""
    is_first = claim.arguments["when"].key.endswith("first")
    for _, tests in _tests(run, claim.marked(typed.Loop, claim.label)):
        assert len(tests) < 2 or (tests[-1] and not is_first)
    if not (claim.stopped(run) and run.failure.diagnostic.code == "index-out-of-range"):
        return False
    real = dict(run.failure.diagnostic.message.arguments)
    if "last" in real and "last" in claim.arguments and run.failure.diagnostic.end == claim.diagnostic.end:
        assert real["last"] == claim.arguments["last"]
    return real.get("position") == claim.arguments.get("position", real.get("position"))


CHECKS = (
    unchanging_condition,
    runaway_counter,
    float_equality,
    loop_never_runs,
    spent_counter,
    swapped_step,
    single_pass_loop,
    index_overrun,
)
