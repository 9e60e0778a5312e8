import pytest

from support.marks import check

MAIN = "Funct Int Main() Begin Output(f(1)); End"


def test_a_path_with_no_return():
    words = check(
        "isengard",
        f"""
        Funct Int f(Int a) Begin If (a > 0) Begin Return a; End End
                  ^ missing-return
        {MAIN}
        """,
    )
    assert words == ["`f` can reach its end without returning a value. It then gives its type's default."]


def test_fiattipo_asks_for_it_even_with_no_value():
    words = check(
        "fiattipo",
        """
        Funcao Vazio Principal() Inicio Imprimir(1); Fim
                     ^^^^^^^^^ missing-return
        """,
    )
    assert words == [
        "`Principal` can reach its end without a return statement. The specification asks for one."
    ]


@pytest.mark.parametrize(
    "body",
    [
        "",
        "If (a > 0) Begin Output(a); End Else Begin Return a; End",
        "If (a > 0) Begin Return a; End Else Begin Output(a); End",
        "If (True) Begin Return a; End",
        "While (a > 0) Begin Return a; End",
        "While (False) Begin Return a; End",
        "For (Int i = 0, 3) Begin Return i; End",
    ],
)
def test_each_way_to_reach_the_end(body):
    check(
        "isengard",
        f"""
        Funct Int f(Int a) Begin {body} End
                  ^ missing-return
        {MAIN}
        """,
        ignoring=["single-pass-loop"],
    )


@pytest.mark.parametrize(
    "body",
    [
        "Return a;",
        "Return;",
        "If (a > 0) Begin Return a; End Else Begin Return 0; End",
        "If (a > 0) Begin Return a; End Return 0;",
        "While (True) Begin If (a > 0) Begin Return a; End End",
        "While (1 < 2) Begin Output(a); End",
    ],
)
def test_a_function_that_cannot_reach_its_end_is_left_alone(body):
    assert check("isengard", f"Funct Int f(Int a) Begin {body} End {MAIN}") == []


@pytest.mark.parametrize(
    ("language", "program"),
    [
        ("isengard", "Funct Void f() Begin End Funct Int Main() Begin f(); End"),
        ("yail", "main() bool { write(1); }"),
        ("yapl", "def start_point: @b dspl 1; @e"),
    ],
)
def test_a_function_that_needs_no_return_is_left_alone(language, program):
    assert check(language, program) == []


def test_a_result_type_with_an_error_is_one_mistake():
    check(
        "isengard",
        """
        Funct Nothing f() Begin End
              ^^^^^^^ syntax-error
        Funct Int Main() Begin f(); End
        """,
    )
