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
