"""Checks what the lints say of conditions and branches."""

from lotus_lang.program import typed
from lotus_lang.program.opcodes import SHORT_CIRCUITS
from support.claims import always


def constant_condition(claim, run):
    return always(run, claim.marked(typed.Apply), claim.variant.endswith("true"))


def self_comparison(claim, run):
    return constant_condition(claim, run)


def chained_comparison(claim, run):
    return claim.variant.startswith("always") and constant_condition(claim, run)


def bare_alternative(claim, run):
    if claim.variant == "grouped":
        return False
    whole = next(node for node in claim.around(typed.Apply) if node.operation.opcode in SHORT_CIRCUITS)
    if claim.variant != "ignored":
        return always(run, whole, claim.variant == "always-true")
    values = run.values_of(whole)
    assert [*map(bool, values)] == [*map(bool, run.values_of(whole.operands[0]))]
    return bool(values)


def covered_branch(claim, run):
    tests = [test for test, _ in claim.marked(typed.If).branches]
    (marked,) = (node for node in claim.around(typed.Expression) if any(node is test for test in tests))
    return always(run, marked, False)


def unreachable_code(claim, run):
    first = claim.diagnostic._replace(end=claim.diagnostic.start + 1)
    assert not run.has("start", claim.marked(typed.Statement, first))
    functions = claim.around(typed.Function)
    return not functions or run.has("call", functions[0])


CHECKS = (
    constant_condition,
    self_comparison,
    chained_comparison,
    bare_alternative,
    covered_branch,
    unreachable_code,
)
