import pytest

from lotus_lang.flow.reaching import writes_reaching
from support.flow import Flowed


@pytest.mark.parametrize(
    ("code", "name", "expected"),
    [
        ("HERE", "p", ["start"]),
        ("p = 1; p = 2; HERE p = 3;", "p", ["p = 2;"]),
        ("If (g > 0) Begin p = 1; End HERE", "p", ["start", "p = 1;"]),
        ("If (g > 0) Begin p = 1; End Else Begin p = 2; End HERE", "p", ["p = 1;", "p = 2;"]),
        ("p = 1; If (g > 0) Begin p = 2; Return; End HERE", "p", ["p = 1;"]),
        ("p = 1; If (g > 0) Begin Return; p = 2; End HERE", "p", ["p = 1;"]),
        ("p = 1; While (g > 0) Begin HERE p = 2; End", "p", ["p = 1;", "p = 2;"]),
        ("p = 1; sets(p); looks(p); HERE", "p", ["p = 1;", "sets(p);"]),
        ("g = 1; sets(p); looks(p); HERE", "g", ["g = 1;", "looks(p);"]),
        ("Int v[2]; v[0] = 1; v[1] = 2; HERE", "v", ["Int v[2];", "v[0] = 1;", "v[1] = 2;"]),
    ],
)
def test_the_writes_that_may_be_in_a_variable(code, name, expected):
    source = f"""Int g; Funct Void sets(Int n) Begin n = 1; End Funct Void looks(Int n) Begin g = n; End
        Funct Void f(Int p) Begin {code.replace("HERE", "Output(0);")} End"""
    flowed = Flowed("isengard", source, "f")
    found = writes_reaching(flowed.body, flowed.summaries, flowed.step("Output(0);"), flowed.symbol(name))
    assert [*map(flowed.text, found)] == expected
