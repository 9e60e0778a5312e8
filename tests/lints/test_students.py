"""First-year exercises, as a whole: the wrong ones get a diagnostic, and the right ones get none.

A case in `students/` has a `right` program. It may also have a `wrong` one, with its `mistake`, and the
`lines` where a diagnostic would make sense. `missed` marks a mistake that no lint finds yet.
"""

import pytest

from lotus_lang import loading
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.languages import all_languages
from support.students import FOLDER, exercises


def remarks(language, program):
    source = loading.from_bytes(program.encode(), str(FOLDER / "program"), language)
    found = (problem for problem in source.diagnostics(source.analyse()) if problem.code != "identifier-case")
    return [(source.text.line_of(problem.start) + 1, problem) for problem in found]


@pytest.mark.parametrize("language", all_languages())
def test_right_programs_get_no_diagnostic(language):
    programs = exercises(language)
    alarms = {
        name: render(problem.message)
        for name, case in programs.items()
        for _, problem in remarks(language, case["right"])
    }
    assert programs
    assert alarms == {}


@pytest.mark.parametrize("language", all_languages())
def test_wrong_programs_get_a_warning_where_the_mistake_is(language):
    def is_found(case):
        found = remarks(language, case["wrong"])
        assert all(problem.severity != "error" for _, problem in found)
        return any(line in case["lines"] and problem.code != "unused-variable" for line, problem in found)

    wrong = {name: case for name, case in exercises(language).items() if "wrong" in case}
    assert wrong
    assert [name for name, case in wrong.items() if not is_found(case)] == [
        name for name, case in wrong.items() if case.get("missed")
    ]
