from support.flow import Flowed


def edges(language, source):
    """Gives the steps that follow each. Of a test's two, the first is taken when it holds."""
    flowed = Flowed(language, source)
    return {flowed.text(step): [*map(flowed.text, flowed.graph.after(step))] for step in flowed.graph.steps}


def test_branches_meet_again_and_a_return_skips_the_closing_word():
    source = "Funct Int Main() Begin Int n; If (n > 0) Begin Return 1; End Else Begin n = 2; End n = 3; End"
    assert edges("isengard", source) == {
        "start": ["Int n;"],
        "Int n;": ["n > 0"],
        "n > 0": ["Return 1;", "n = 2;"],
        "Return 1;": ["end"],
        "n = 2;": ["n = 3;"],
        "n = 3;": ["close"],
        "close": ["end"],
        "end": [],
    }


def test_each_test_of_a_chain_leads_to_the_next_and_an_empty_branch_leads_on():
    assert edges("lotus", "let n: int; if (n > 0) {} elsif (n < 0) { n = 1; }") == {
        "start": ["n > 0"],
        "n > 0": ["close", "n < 0"],
        "n < 0": ["n = 1;", "close"],
        "n = 1;": ["close"],
        "close": ["end"],
        "end": [],
    }


def test_continue_takes_the_step_and_break_does_not():
    source = "let n: int; for (n = 0; n < 9; n = n + 1) { if (n == 2) { continue; } if (n == 5) { break; } }"
    assert edges("lotus", source) == {
        "start": ["n = 0"],
        "n = 0": ["n < 9"],
        "n < 9": ["n == 2", "close"],
        "n == 2": ["continue;", "n == 5"],
        "continue;": ["n = n + 1"],
        "n == 5": ["break;", "n = n + 1"],
        "break;": ["close"],
        "n = n + 1": ["n < 9"],
        "close": ["end"],
        "end": [],
    }


def test_a_jump_belongs_to_the_innermost_loop_around_it():
    source = "let n: int; while (n < 9) { if (n == 1) { break; } while (n < 5) { n = 7; } continue; }"
    found = edges("lotus", source)
    assert (found["break;"], found["continue;"], found["n = 7;"]) == (["close"], ["n < 9"], ["n < 5"])


def test_only_a_constantly_true_loop_lacks_its_way_out():
    found = edges("lotus", "if (1 < 2) { while (true) { print(a); } while (false) { print(b); } }")
    assert found["1 < 2"] == ["true", "close"]
    assert found["true"] == ["print(a);"]
    assert found["false"] == ["print(b);", "close"]


def test_a_loop_knows_the_steps_that_repeat():
    flowed = Flowed("lotus", "let n: int; for (n = 0; n < 9; n = n + 1) { while (n > 3) { print(a); } }")
    steps = flowed.graph.steps
    assert [[flowed.text(steps[number]) for number in loop.numbers] for loop in flowed.graph.loops] == [
        ["n > 3", "print(a);"],
        ["n < 9", "n > 3", "print(a);", "n = n + 1"],
    ]


def test_a_step_that_cannot_be_reached_leads_to_nothing():
    flowed = Flowed("isengard", "Funct Int Main() Begin Return 0; Output(1); End")
    assert [*map(flowed.text, flowed.graph.before(flowed.graph.end))] == ["Return 0;"]
