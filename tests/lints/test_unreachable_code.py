import pytest

from support.marks import LOGIC_CODES, check, fixed

CODE = "unreachable-code"


def test_all_that_follows_a_return_is_one_stretch():
    program = """
        Funct Int Main() Begin
            Return 0;
            Output(1);
            ^^^^^^^^^^ unreachable-code (+2 lines)
            If (True) Begin Return 1; Output(2); End
            Output(3);
        End
        """
    words = check("isengard", program)
    assert words == ["This code never runs, because the program cannot get past the statement before it."]
    assert fixed("isengard", program, CODE) == "Funct Int Main() Begin\n    Return 0;\n    \nEnd"


def test_after_an_if_whose_every_branch_returns():
    check(
        "isengard",
        """
        Funct Int Main() Begin
            If (1 < 2) Begin Return 1; Output(1); End Else Begin Return 2; End
                                       ^^^^^^^^^^ unreachable-code
            Int a, b = 1; Output(a, b);
            ^^^^^^^^^^^^^^^^^^^^^^^^^^^ unreachable-code
        End
        """,
    )


def test_after_a_jump_where_the_code_is_not_removed():
    program = """
        let n: int;
        while (n < 3) {
            n = n + 1;
            if (n == 1) { continue; } elsif (n == 2) { break; } else { break; }
            let late = 1: int;
            ^^^^^^^^^^^^^^^^^^ unreachable-code
        }
        println($late$);
        """
    check("lotus", program)
    assert fixed("lotus", program, CODE) is None


def test_after_a_loop_that_never_ends():
    check(
        "yail",
        """
        main() bool { while (true) { write(1); } write(2); }
                                                 ^^^^^^^^^ unreachable-code
        """,
    )


def test_the_break_of_an_inner_loop_does_not_end_the_outer():
    check(
        "lotus",
        """
        while (true) { while (true) { break; } }
        println(a);
        ^^^^^^^^^^^ unreachable-code (+2 lines)
        while (true) {}
        println(b);
        """,
        ignoring=LOGIC_CODES,
    )


def test_a_dead_break_is_the_one_mistake():
    check(
        "lotus",
        """
        while (true) { continue; break; }
                                 ^^^^^^ unreachable-code
        println(a);
        """,
    )


def test_a_break_in_a_dead_loop_revives_nothing():
    check(
        "lotus",
        """
        if (true) { while (true) {} while (true) { break; } } else { while (true) {} }
                                    ^^^^^^^^^^^^^^^^^^^^^^^ unreachable-code
        println(a);
        ^^^^^^^^^^^ unreachable-code
        """,
        ignoring=LOGIC_CODES,
    )


def test_at_the_top_level_definitions_are_not_code():
    check(
        "yapl",
        """
        loop 1: @b dspl 0; @e
        def f: @b @e
        !f; dspl 1;
        ^^^^^^^^^^^ unreachable-code
        def g: @b @e
        !g;
        """,
    )


def test_a_jump_outside_a_loop_is_the_one_mistake():
    check(
        "lotus",
        """
        if (true) { break; println(a); }
                    ^^^^^^ syntax-error
        """,
    )


@pytest.mark.parametrize(
    "code",
    [
        "while (true) { break; }",
        "while (true) { if (n > 0) { break; } }",
        "while (true) { if (n > 0) { continue; } else { break; } }",
        "while (true) { while (n > 0) { n = n - 1; } break; }",
        "while (true) { if (n > 0) { break; } while (n > 0) { n = n - 1; } }",
        "while (n < 3) { continue; }",
        "while (false) { println(off); }",
        "if (false) { println(off); }",
        "if (n > 0) { while (true) {} }",
        "if (n > 0) { println(a); } elsif (n < 0) { while (true) {} } else { while (true) {} }",
        "if (n > 0) { while (true) {} } elsif (n < 0) { println(a); } else { while (true) {} }",
    ],
)
@pytest.mark.parametrize("place", ["{}", "if (n == 0) {{ {} }}"])
def test_what_follows_code_with_a_way_through_is_left_alone(code, place):
    program = "let n: int; scan(n); " + place.format(f"{code} println($n$);")
    assert check("lotus", program, ignoring=LOGIC_CODES) == []


@pytest.mark.parametrize(
    "code",
    [
        "If (n > 0) Begin Output(1); End Else Begin Return 1; End",
        "If (n > 0) Begin Return 1; End Else Begin Output(1); End",
        "If (n > 0) Begin End Else Begin Return 1; End",
        "If (n > 0) Begin Return 1; End",
        "If (True) Begin Return 1; End",
        "While (n > 0) Begin Return 1; End",
        "For (Int i = 0, n) Begin Return i; End",
    ],
)
def test_what_follows_a_return_on_some_paths_is_left_alone(code):
    program = f"Funct Int Main() Begin Int n; Input(n); {code} Output(n); End"
    assert check("isengard", program, ignoring=LOGIC_CODES) == []


def test_a_function_that_never_ends_does_not_stop_the_top_level():
    assert check("yapl", "def f: @b loop 1: @b dspl 0; @e @e dspl 1; !f;") == []
