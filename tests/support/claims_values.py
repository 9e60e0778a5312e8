"""Checks what the lints say of values and of functions.

Where something is said to make no difference, the program is run again without it.
"""

from math import isnan

from lotus_lang.flow.forms import unconverted
from lotus_lang.program import typed
from support.claims import agree


def zero_product(claim, run):
    """A factor that has grown to infinity makes NaN, which is no better a product."""
    products = run.values_of(claim.marked(typed.Assign).value)
    assert all(not product or isnan(product) for product in products), products
    return bool(products)


def broken_swap(claim, run):
    first, second = claim.marked(typed.Assign, claim.label), claim.marked(typed.Assign)
    kept, put_back = run.values_of(unconverted(first.value)), run.values_of(second.value)
    assert agree(kept, put_back) and agree(kept, run.values_of(first.value))
    return bool(put_back)


def overwritten_value(claim, run):
    lost = claim.marked(typed.Assign)
    other = claim.tracer.run(run.seed, altered=lost)
    assert [event.comparable() for event in other.events] == [event.comparable() for event in run.events]
    return run.has("value", lost.value)


def _does_nothing(claim, run, statement):
    assert not any(event.kind == "print" for stay in run.stays_in(statement) for event in stay.events)
    assert agree(run.outside(statement), claim.tracer.run(run.seed, skipped=statement).outside(statement))
    return any(stay.has_ended for stay in run.stays_in(statement))


def self_assignment(claim, run):
    return _does_nothing(claim, run, claim.marked(typed.Assign))


def unused_result(claim, run):
    return _does_nothing(claim, run, claim.marked(typed.Evaluate))


def read_before_set(claim, run):
    if claim.variant != "in-call":
        assert not run.has("value", claim.marked(typed.Load))
        return claim.stopped(run)
    calls = [*run.stays_in(claim.marked(typed.Evaluate))]
    assert not any(stay.has_ended for stay in calls)
    return bool(calls and run.failure)


def endless_recursion(claim, run):
    """An argument that moves the wrong way does get there if it wraps around."""
    if claim.variant == "no-nearer":
        assert run.has_overflowed or not run.has("value", claim.marked(typed.Call))
    else:
        assert not run.has("return", claim.marked(typed.Function))
    return run.was_cut_short and run.has("start", claim.marked(typed.Statement))


def unused_function(claim, run):
    assert not run.has("call", claim.marked(typed.Function))
    return run.events[-1].kind == "end"


def result_never_set(claim, run):
    function = claim.marked(typed.Function)
    results = [event.value for event in run.events if event.node is function and event.kind == "return"]
    assert not any(results)
    return bool(results)


def lost_change(claim, run):
    function, change = claim.marked(typed.Function), claim.marked(typed.Assign | typed.Evaluate)
    # In `n = resize(v, 2)` the value stored is not the change.
    if isinstance(change, typed.Assign) and typed.variable_of(change.target).name != claim.arguments["name"]:
        return False
    tampering = {"altered" if isinstance(change, typed.Assign) else "skipped": change}
    assert agree(run.outside(function), claim.tracer.run(run.seed, **tampering).outside(function))
    return run.has("start", change) and run.has("return", function)


CHECKS = (
    zero_product,
    broken_swap,
    overwritten_value,
    self_assignment,
    unused_result,
    read_before_set,
    endless_recursion,
    unused_function,
    result_never_set,
    lost_change,
)
