import pytest

from lotus_lang.diagnostics.catalogue import render
from support.running import run

# A language, a dialect, and a program that reads into `age` and prints it.
READS = {
    "scan int": ("lotus", "spec", "let age: int; scan(age); print($age$);"),
    "scan double": ("lotus", "spec", "let age: double; scan(age); print($age$);"),
    "scan bool": ("lotus", "spec", "let age: bool; scan(age); print($age$);"),
    "scan string": ("lotus", "spec", "let age: string; scan(age); print($age$);"),
    "scanln int": ("lotus", "spec", "let age: int; scanln(age); print($age$);"),
    "original scan int": ("lotus", "original", "let age: int; scan(age); print($age$);"),
    "original scanln int": ("lotus", "original", "let age: int; scanln(age); print($age$);"),
    "original scanln double": ("lotus", "original", "let age: double; scanln(age); print($age$);"),
    "read int": ("yail", "spec", "main() bool { local { int age; } age = read(); write(age); }"),
    "read float": ("yail", "spec", "main() bool { local { float age = read(); } write(age); }"),
    "read bool": ("yail", "spec", "main() bool { local { bool age = read(); } write(age); }"),
}
MISREAD = [
    *((read, "vinte") for read in READS if not read.endswith(("bool", "string"))),
    *((read, "12,5") for read in ("scan int", "scan double", "read int", "read float")),
    *((read, typed) for read in ("scanln int", "read int") for typed in ("300 20", "", "1.75", "R$ 5")),
    *(("read int", typed) for typed in ("1/2", "1.000.000", "1,000", "-0.5", "trueish")),
    ("original scanln int", "123"),
]
AS_MEANT = [
    *(
        (read, typed)
        for read in ("scan int", "read int")
        for typed in ("20", " -7 ", "+3", "4.0", "1e3", "true")
    ),
    *((read, typed) for read in ("scan double", "read float") for typed in ("2", "2.5", ".5", "1e999")),
    *(("read int", typed) for typed in ("20 anos", "50%", "12,00", "5 m2", "9" * 400)),
    *((read, "sim") for read in ("scan bool", "scan string", "read bool")),
    ("scan int", "300 20"),
    ("original scanln int", "1"),
    ("original scanln double", "123"),
]


def outcome(read, stdin):
    language, dialect, source = READS[read]
    return run(language, source, stdin, dialect)


def test_a_note_has_what_was_typed_and_what_the_variable_became(snapshot):
    said = []
    for read, typed in MISREAD:
        stdout, failure, (note,) = outcome(read, typed + "\n")
        text = render(note.message)
        assert (failure, note.code) == (None, "input-not-a-number")
        assert typed in text and text.endswith(f"`age` was read as {stdout.strip()}.")
        said.append(f"{read}: {text} {render(note.hint) if note.hint else ''}".strip())
    assert "\n".join(said) == snapshot


@pytest.mark.parametrize(("read", "typed"), AS_MEANT)
def test_input_that_is_read_as_it_was_meant_gets_none(read, typed):
    assert outcome(read, typed + "\n").notes == []


def test_the_end_of_input_is_no_mistake_in_yail():
    assert outcome("read int", "") == ("0\n", None, [])


def test_each_place_is_noted_once():
    source = "let a, b, i: int; for (i = 0; i < 3; i = i + 1) { scan(a, b); }"
    notes = run("lotus", source, "1 two three four five six").notes
    assert [(source[note.start : note.end], dict(note.message.arguments)["typed"]) for note in notes] == [
        ("b", "two"),
        ("a", "three"),
    ]


def test_read_all_names_the_element():
    (note,) = run("yail", "main() bool { local { int v[3]; } v = read_all(); }", "1\ntwo\nthree\n").notes
    assert render(note.message) == "The input `two` is not a number, so `v[1]` was read as 0."


def test_a_long_line_is_cut_short():
    (note,) = outcome("scanln int", "x" * 5000).notes
    assert render(note.message) == f"The input `{'x' * 60}…` is not a number, so `age` was read as 5000."
