from support.running import problems
from support.snippets import cases, codes, found_by, said_by, yapl

CODE = "read-before-set"
UNSET = "warning: `{}` has no value yet when this runs, so the program stops here."
IN_CALL = "warning: `{}` reads `{}`, which has no value yet at this call, so the program stops there."


@cases(
    ("snippet", "words"),
    above_its_set=(yapl("set a <- «b» * 2; set b <- 3;"), UNSET.format("b")),
    in_its_own_set=(yapl("set a <- «a» + 1;"), UNSET.format("a")),
    on_the_first_pass=(
        yapl("set i; loop i < 3 ^ i <- i + 1: @b dspl «p»; set p <- i; @e"),
        UNSET.format("p"),
    ),
    in_the_entry_point=(yapl("def start_point: @b dspl «a»; !f; @e def f: @b set a; @e"), UNSET.format("a")),
    after_a_call_that_does_not_set_it=(yapl("def f: @b dspl 1; @e !f; dspl «a»; set a;"), UNSET.format("a")),
    only_setter=(yapl("def f: @b !g; set s <- «s» + 1; @e def g: @b dspl 1; @e !f;"), UNSET.format("s")),
    only_setter_at_once=(yapl("def f: @b set s <- «s» + 1; @e !f;"), UNSET.format("s")),
    only_setter_in_a_loop=(
        yapl("def f: n @b loop n > 0 ^ n <- n - 1: @b set s <- «s» + n; @e @e !f <- 2;"),
        UNSET.format("s"),
    ),
    in_a_call=(yapl("def f: @b dspl a; @e «!f;» !f; set a;"), IN_CALL.format("f", "a")),
    in_a_call_that_changes_it=(yapl("def f: @b a <- a + 1; @e «!f;» set a;"), IN_CALL.format("f", "a")),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    set_above=yapl("set a; dspl a;"),
    set_at_the_top_level_below_the_entry_point=yapl("def start_point: @b dspl a; @e set a;"),
    set_on_one_path=yapl("set c; check c: @b set a; @e dspl a;"),
    set_by_an_earlier_pass=yapl(
        "set i; loop i < 3 ^ i <- i + 1: @b check i > 0: @b dspl p; @e set p <- i; @e"
    ),
    set_by_a_call=yapl("def f: @b set a; @e !f; dspl a;"),
    set_as_a_parameter=yapl("def f: a @b dspl a; @e !f <- 1; dspl a;"),
    own_parameter=yapl("def f: a @b a <- a + 1; @e !f <- 1;"),
    set_by_the_caller=yapl("def f: @b a <- a + 1; @e set a; !f;"),
    parameter_of_the_caller=yapl("def f: @b set a <- a + 1; @e def g: a @b !f; @e !g <- 1;"),
    set_by_an_earlier_run=yapl("def f: n @b check n > 0: @b dspl p; @e set p <- n; @e !f <- 0; !f <- 1;"),
    set_by_an_earlier_call=yapl("def f: @b dspl a; @e def g: @b set a; @e !g; !f;"),
    set_by_a_call_of_the_procedure=yapl("def f: @b !g; dspl a; @e def g: @b set a; @e !f;"),
    set_by_the_procedure=yapl("def f: @b set a; dspl a; @e !f; set a;"),
    read_in_a_branch_of_the_procedure=yapl("def f: n @b check n: @b dspl a; @e @e !f <- 0; set a;"),
    called_after_an_earlier_pass=yapl(
        "def f: @b dspl p; @e set i; loop i < 3 ^ i <- i + 1: @b check i > 0: @b !f; @e set p; @e"
    ),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


def test_a_long_script_is_not_taken_to_start_at_each_cut():
    filler = "".join(f"dspl {number};\n" for number in range(600))
    assert problems("yapl", f"set a;\n{filler}dspl a;\nset a;\ndef start_point: @b dspl a; @e") == []


def test_code_with_an_error_may_set_it():
    assert CODE not in codes(yapl("def f: @b set a <- a + 1; @e def g: @b set a <- b; @e !g; !f;"))


def test_the_later_set_is_shown():
    (problem,) = found_by(yapl("set a <- «a»; set a;"), CODE)
    assert [label.start for label in problem.related] == [len("set a <- a; set ")]
