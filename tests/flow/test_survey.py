from lotus_lang.flow.survey import Survey
from lotus_lang.program.opcodes import Opcode
from support.flow import Flowed


def surveyed(language, source):
    flowed = Flowed(language, source)
    return flowed, Survey(flowed.body, flowed.summaries)


def test_reads_and_writes_are_listed_in_order():
    flowed, survey = surveyed("yail", "main() bool { local { int v[2]; } v[0] = 1; v[1] += 2; write(v[0]); }")
    key = flowed.symbol("v").key
    assert list(map(flowed.text, survey.reads[key])) == ["v[1] += 2;", "write(v[0]);"]
    assert list(map(flowed.text, survey.writes[key]))[1:] == ["v[0] = 1;", "v[1] += 2;"]
    assert [(bool(found.variable), found.is_update) for found in survey.assignments_to[key]] == [
        (True, False),
        (False, False),
        (False, True),
    ]


def test_what_cannot_be_reached_is_left_out():
    source = "Funct Int Main() Begin Int n; Return n; While (n < 3) Begin n = n * Main(); End End"
    _, survey = surveyed("isengard", source)
    assert (survey.loops, survey.tests, survey.calls, survey.operations[Opcode.MULTIPLY]) == ([], [], [], [])


def test_the_loop_around_a_step_is_the_innermost():
    source = (
        "main() bool { local { int i, j; } for (i, 1, 3, 1) { while (j < i) { j++; } write(j); } write(i); }"
    )
    flowed, survey = surveyed("yail", source)
    inner, outer = survey.loops
    around = [survey.loop_around(flowed.step(text)) for text in ("j++;", "write(j);", "write(i);")]
    assert around == [inner, outer, None]
    assert survey.loop_around(flowed.step("j++;"), but_for=inner) is outer


def test_a_row_of_assignments_ends_at_its_limit_and_with_its_block():
    source = "main() bool { local { int a; } if (a < 1) { a = 1; a = 2; a = 3; } a = 4; write(a); a = 5; }"
    flowed, survey = surveyed("yail", source)

    def row(first, most):
        return [flowed.text(found.step) for found in survey.in_a_row(flowed.step(first), most)]

    assert row("a = 1;", 1) == ["a = 2;"]
    assert row("a = 1;", 9) == ["a = 2;", "a = 3;"]
    assert row("a = 4;", 9) == []
