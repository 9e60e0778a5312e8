"""A certain fault is an error, but only a warning where a constant condition keeps it from running."""

import pytest

from lotus_lang.lints import lint_codes
from support.running import analysed

FAULT = "n = 1 / 0;"
FAULTY_TEST = "1 / 0 > 0"


@pytest.mark.parametrize(
    ("code", "severity"),
    [
        (FAULT, "error"),
        (f"if (n > 0) {{ {FAULT} }}", "error"),
        (f"if (true) {{ {FAULT} }}", "error"),
        (f"if (false) {{ {FAULT} }}", "warning"),
        (f"if (false) {{ if (true) {{ {FAULT} }} }}", "warning"),
        (f"if (false) {{}} {FAULT}", "error"),
        (f"if (true) {{}} else {{ {FAULT} }}", "warning"),
        (f"if (false) {{}} else {{ {FAULT} }}", "error"),
        (f"if (n > 0) {{}} else {{ {FAULT} }}", "error"),
        (f"if (true) {{}} elsif (n > 0) {{ {FAULT} }}", "warning"),
        (f"if (false) {{}} elsif (n > 0) {{ {FAULT} }}", "error"),
        (f"if (true) {{}} elsif (n > 0) {{}} else {{ {FAULT} }}", "warning"),
        (f"if (true) {{}} elsif ({FAULTY_TEST}) {{}}", "warning"),
        (f"if (false) {{}} elsif ({FAULTY_TEST}) {{}}", "error"),
        (f"while (false) {{ {FAULT} }}", "warning"),
        (f"while (n > 0) {{ {FAULT} }}", "error"),
        (f"if (false && {FAULTY_TEST}) {{}}", "warning"),
        (f"if (true && {FAULTY_TEST}) {{}}", "error"),
        (f"if (true || {FAULTY_TEST}) {{}}", "warning"),
        (f"if (false || {FAULTY_TEST}) {{}}", "error"),
    ],
)
def test_the_severity_of_a_certain_fault(code, severity):
    diagnostics = analysed("lotus", f"let n: int; if (n == 0) {{ {code} }}").diagnostics
    found = [problem for problem in diagnostics if problem.code not in lint_codes()]
    assert [(problem.code, problem.severity) for problem in found] == [("division-by-zero", severity)]


@pytest.mark.parametrize(
    ("code", "severities"),
    [
        ("if (parts != 0) { n = 9 / parts; }", []),
        ("if (parts > 0) { n = 9 % (2 * parts); }", []),
        ("if (parts == 0) {} else { n /= parts; }", []),
        ("if (parts != 0 and 9 / parts > n) {}", []),
        ("if (n > 0 and parts != 0) { n = 9 / parts; }", []),
        ("if (n > 0 and parts != 0 and 9 / parts > n) {}", []),
        ("if (parts == 0 or n > 0) {} else { n = 9 / parts; }", []),
        ("if (not (parts == 0 or n > 0)) { n = 9 / parts; }", []),
        ("while (parts > 0) { n = v[parts - 1]; }", []),
        ("for (n, 1, parts, 1) { write(9 / parts); }", []),
        ("for (n, 0, parts, 1) { write(9 / parts); }", ["error"]),
        ("for (n, 1, parts, -1) { write(9 / parts); }", ["error"]),
        ("if (parts != 0) { n = 9 / 0; }", ["warning"]),
        ("if (parts != 0 or n > 0) { n = 9 / parts; }", ["error"]),
        ("if (parts == 0 and n > 0) {} else { n = 9 / parts; }", ["error"]),
        ("if (parts != 0) {} n = 9 / parts;", ["error"]),
    ],
)
def test_a_named_constant_behind_a_guard_is_no_mistake(code, severities):
    program = f"const {{ int parts = 0; }} main() bool {{ local {{ int n, v[2]; }} n = read(); {code} }}"
    diagnostics = analysed("yail", program).diagnostics
    assert [problem.severity for problem in diagnostics if problem.code not in lint_codes()] == severities
