import pytest

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.runtime.execution import compile_program, execute
from lotus_lang.values import numbers
from lotus_lang.values.console import Console
from support.running import analysed, run

HIGHEST, LOWEST = 2**31 - 1, -(2**31)
# Each has `big`, `low` and `minus`, which are the highest integer, the lowest and -1.
FRAMES = {
    "lotus": "let big = 2147483647: int; let low = -big - 1: int; let minus = -1: int; print(${}$);",
    "isengard": "Funct Int Main() Begin Int big = 2147483647, low = ~big - 1, minus = ~1; Output({}); End",
    "fiattipo": "Funcao Inteiro Principal() Inicio Inteiro big = 2147483647, low = -big - 1, minus = -1;"
    " Imprimir({}); Fim",
    "yapl": "set big <- 2147483647; set low <- -big - 1; set minus <- -1; dspl {};",
}
YAPL_MIXED = "set big <- 0.5; set low <- 0.5; set minus <- 0.5; " + FRAMES["yapl"]


def overflows(language, source, dialect="spec", stdin=""):
    """Gives each note as the text that it marks, the true value and the result."""
    notes = run(language, source, stdin, dialect).notes
    assert {note.code for note in notes} <= {"integer-overflow"}
    return [(source[note.start : note.end], *dict(note.message.arguments).values()) for note in notes]


@pytest.mark.parametrize(("language", "frame"), [*FRAMES.items(), ("yapl", YAPL_MIXED)])
@pytest.mark.parametrize(
    ("expression", "exact", "result"),
    [
        ("big + 1", 2**31, LOWEST),
        ("low - 1", LOWEST - 1, HIGHEST),
        ("big * big", HIGHEST**2, 1),
        ("-low", 2**31, LOWEST),
        ("low / minus", 2**31, LOWEST),
        ("2000000000 + 2000000000", 4_000_000_000, -294_967_296),
    ],
)
def test_each_operation_that_wraps(language, frame, expression, exact, result):
    expression = expression.replace("-low", "~low") if language == "isengard" else expression
    source = frame.format(expression)
    assert overflows(language, source) == [(expression, exact, result)]
    assert run(language, source).stdout.strip() == str(result)


@pytest.mark.parametrize("language", FRAMES)
@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("big + 0", []),
        ("low % minus", []),
        ("big + big - big", []),
        ("2000000000 + 2000000000 - 2000000000", []),
        ("big * 3 + 5", [("big * 3 + 5", 3 * HIGHEST + 5, numbers.wrap(3 * HIGHEST + 5))]),
        ("65536 * 65536 + minus", [("65536 * 65536 + minus", 2**32 - 1, -1)]),
        ("(big + big) / 2", [("(big + big)", 2 * HIGHEST, -2)]),
        ("(65536 * 65536) / 2", [("(65536 * 65536)", 2**32, 0)]),
        ("minus / (65536 * 65536 + 2)", [("(65536 * 65536 + 2)", 2**32 + 2, 2)]),
    ],
)
def test_a_chain_is_one_place_and_its_true_value_is_that_of_the_whole(language, expression, expected):
    assert overflows(language, FRAMES[language].format(expression)) == expected


@pytest.mark.parametrize(
    ("expression", "dialect", "expected"),
    [
        ("2 ^ 30", "spec", []),
        ("(-2) ^ 31", "spec", []),
        ("minus ^ big", "spec", []),
        ("2 ^ minus", "original", []),
        ("2 ^ 32", "spec", [("2 ^ 32", 2**32, 0)]),
        ("2 ^ 32", "original", [("2 ^ 32", 2**32, HIGHEST)]),
        ("2 ^ (minus + 41)", "spec", [("2 ^ (minus + 41)", 2**40, 0)]),
        ("(-2) ^ big", "spec", [("(-2) ^ big", "(-2) ^ 2147483647", 0)]),
        ("(-2) ^ big", "original", [("(-2) ^ big", "(-2) ^ 2147483647", LOWEST)]),
    ],
)
def test_the_power_of_lotus(expression, dialect, expected):
    assert overflows("lotus", FRAMES["lotus"].format(expression), dialect) == expected


def test_a_float_that_is_too_large_to_convert():
    lotus = "let d = 3000000000.5: double; let n = d: int; n = d * d; n = d - 852516353;"
    assert overflows("lotus", lotus) == [("d", 3 * 10**9, HIGHEST), ("d * d", "9.000000003E18", HIGHEST)]
    wrapped = 3 * 10**9, -1_294_967_296
    assert overflows("yapl", "set x <- 3000000000.0; dspl x % 7;") == [("x", *wrapped)]
    assert overflows("yapl", "set x <- 1; x <- 3000000000.0; dspl x % 7;") == [("x % 7", *wrapped)]


@pytest.mark.parametrize("typed", ["99999999999", "1e999"])
def test_a_typed_number_that_is_too_large(typed):
    assert overflows("lotus", "let n: int; scan(n);", stdin=typed) == [("n", typed, HIGHEST)]


def test_integers_without_a_range_get_no_note():
    assert overflows("yail", "main() bool { write(2000000000 * 2000000000); }") == []
    assert overflows("yapl", "dspl 2000000000 * 2000000000;", "original") == []


def test_a_constant_is_noted_only_if_the_run_gets_to_it():
    source = "let n: int; if (n > 0) { n = 65536 * 65536; } print($false && 65536 * 65536 > 0$);"
    assert overflows("lotus", source) == []


def test_a_counter_that_passes_the_highest_integer():
    source = """Funct Int Main() Begin
        For (Int i = 2147483000, 2147483647, 600) Begin If (i < 0) Begin Return 0; End End
    End"""
    assert overflows("isengard", source) == [("600", 2_147_484_200, -2_147_483_096)]


def test_a_position_that_overflows_is_noted_before_it_fails():
    source = "Funct Int Main() Begin Int v[2], i; Input(i); Output(v[i + 1]); End"
    assert overflows("isengard", source, stdin=str(HIGHEST)) == [("i + 1", 2**31, LOWEST)]
    assert overflows("isengard", source, stdin="1") == []
    assert run("isengard", source, str(HIGHEST)).failure.diagnostic.code == "index-out-of-range"


def test_a_very_long_true_value_is_given_by_its_length():
    source = "let n = 1000000000: int; print($" + " * ".join("n" * 8) + "$);"
    (note,) = run("lotus", source).notes
    assert "a number of 73 digits does not fit" in render(note.message)


@pytest.mark.parametrize(
    ("language", "source"),
    [
        ("lotus", "let h = 7: int; let i: int; for (i = 0; i < 99; i = i + 1) { h = h * 31 + i; }"),
        ("yapl", "set h <- 0.5; h <- 7; set i <- 0; loop i < 99 ^ i <- i + 1: @b h <- h * 31; @e"),
    ],
)
def test_each_run_pays_for_one_note_however_often_a_place_overflows(language, source, monkeypatch):
    worded, notes, overflow = [], [], numbers.overflow
    program = compile_program(analysed(language, source))
    monkeypatch.setattr(numbers, "overflow", lambda *values: worded.append(values) or overflow(*values))
    for runs in (1, 2):
        execute(program, Console(lambda: None, len, notes.append))
        assert (len(worded), len(notes)) == (runs, runs)
