"""YAIL's declarations are moved into a section only where that keeps the program's meaning."""

import pytest

from support.repairs import after_its_fix, repaired, within


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("x = 1; int a, v[3];", "local { int a, v[3]; }\nx = 1; "),
        ("x = 1; int a = f(1, 2);", "local { int a; }\nx = 1; a = f(1, 2);"),
        ("local {\n  int a;\n}\na = 1; int b;", "local {\n  int a;\n  int b;\n}\na = 1; "),
        ("int b; local { int a; }", " local { int b; int a; }"),
        ("x = 1; int a = 1, b = a;", "local { int a, b; }\nx = 1; a = 1;\nb = a;"),
        ("x = 1; int v[2] = {1, 2};", "local { int v[2] = {1, 2}; }\nx = 1; "),
        ("if (a) { int b; }", "local { int b; }\nif (a) {  }"),
    ],
)
def test_a_declaration_moves_to_the_top_of_its_function(wrong, right):
    assert after_its_fix("yail", within("yail", wrong), "needs-section") == within("yail", right)


@pytest.mark.parametrize(
    "code",
    [
        "local { int a; }\nx = 1; float a;",
        "while (x) { int v[2]; v[x] = 1; }",
        "x = 1; int v[x] = {1, 2};",
    ],
)
def test_no_fix_is_offered_that_would_make_another_mistake(code):
    (error,) = repaired("yail", within("yail", code)).diagnostics
    assert (error.message.key, error.fixes) == ("syntax.needs-section", ())


@pytest.mark.parametrize(("section", "is_excused"), [("local { }", True), ("local { int i; }", False)])
def test_a_counter_that_only_the_fix_declares_is_not_called_undefined(section, is_excused):
    source = within("yail", f"{section}\nfor (int i = 0, 9, 1) {{ }}")
    assert ("i" in repaired("yail", source).dropped_words) == is_excused
