from lotus_lang.flow.loops import LoopFacts
from lotus_lang.program.opcodes import Opcode
from support.flow import Flowed
from support.snippets import cases, lotus, yail


def outermost(snippet):
    flowed = Flowed(snippet.language, snippet.source)
    return flowed, LoopFacts(flowed.body, flowed.summaries, flowed.graph.loops[-1])


def in_lotus(loop):
    return lotus(f"let i, k, n: int; {loop}")


@cases(
    "snippet, comparison, by",
    plain=(in_lotus("while (i < n) { i = i + 2; }"), Opcode.LESS, 2),
    mirrored=(in_lotus("while (n <= i) { i = i - 1; }"), Opcode.AT_LEAST, -1),
    negated=(in_lotus("while (!(i == n)) { i = 1 + i; }"), Opcode.UNEQUAL, 1),
    on_some_passes=(in_lotus("while (i < n) { if (k > 0) { i = i + 1; } }"), Opcode.LESS, None),
    twice=(in_lotus("while (i < n) { i = i + 1; i = i + 1; }"), Opcode.LESS, None),
    known_direction=(yail("int i, by = -2;", "for (i, 9, 1, by) { write(i); }"), Opcode.AT_LEAST, -2),
    unknown_direction=(
        yail("int i, by;", "by = read(); for (i, 9, 1, by) { write(i); }"),
        Opcode.TOWARD,
        None,
    ),
)
def test_a_counter(snippet, comparison, by):
    counter = outermost(snippet)[1].counter
    assert (counter.variable.symbol.name, counter.comparison, counter.by) == ("i", comparison, by)


@cases(
    "loop",
    no_move="while (i < n) { k = k + 1; }",
    other_write="while (i < n) { i = i + 1; scan(i); }",
    limit_moves="while (i < n) { i = i + 1; n = n - 1; }",
    two_parts="while (i < n && k < n) { i = i + 1; }",
)
def test_no_counter(loop):
    assert outermost(in_lotus(loop))[1].counter is None


@cases(
    "loop, expected",
    plain=("while (n > 0) { k = 1; }", True),
    under_an_if=("while (n > 0) { if (i > 0) { k = 1; } }", False),
    in_an_inner_loop=("while (n > 0) { while (i > 0) { k = 1; } }", False),
    after_a_break=("while (n > 0) { if (i > 0) { break; } k = 1; }", True),
    after_an_inner_break=("while (n > 0) { while (i > 0) { break; } k = 1; }", True),
    before_a_continue=("while (n > 0) { k = 1; if (i > 0) { continue; } }", True),
    after_a_continue=("while (n > 0) { if (i > 0) { continue; } k = 1; }", False),
    after_a_continue_to_a_step=("for (i = 0; i < 3; i = i + 1) { if (i > 0) { continue; } k = 1; }", False),
    step_after_a_continue=("for (i = 0; i < 3; k = 1) { if (i > 0) { continue; } scan(i); }", True),
)
def test_whether_a_step_is_on_every_pass(loop, expected):
    flowed, facts = outermost(in_lotus(loop))
    (step,) = (step for step in facts.steps if flowed.text(step).startswith("k = 1"))
    assert facts.is_on_every_pass(step) is expected


@cases(
    "loop, expected",
    parts=("while (i < 3 && n > 0) { scan(i); }", [("i < 3", False), ("n > 0", False)]),
    jump=(
        "while (true) { if (i > 0) { scan(i); } elsif (n > 0) { break; } }",
        [("n > 0", True), ("i > 0", False)],
    ),
    flag=("while (k == 0) { if (n > 0) { k = 1; } }", [("n > 0", True)]),
    no_flag_but_a_value=("while (k == 0) { if (n > 0) { k = i; } }", [("k == 0", False)]),
    no_flag_but_a_limit=("while (k < i) { if (n > 0) { k = 1; } }", [("k < i", False)]),
)
def test_what_ends_it(loop, expected):
    _, facts = outermost(in_lotus(loop))
    assert [(loop[test.start : test.end], holds) for test, holds in facts.endings] == expected
